package io.github.octagonhull.io.shapefile;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * One thread's view of a file of any size: {@link #fetch} some bytes, then read them at the index
 * it gave. Unlike a mapped file, it lets go of the file on closing and survives its being
 * truncated.
 */
final class FileWindow {
  /** Holds the widest dBASE row, and stays in the second-level cache. */
  static final int CAPACITY = 1 << 17;

  /** What is read after a jump. It doubles for as long as reading goes forwards. */
  private static final int FIRST_STEP = 1 << 10;

  private final OpenFile file;
  private final ByteBuffer bytes;
  private long start;
  private long end;
  private int step = FIRST_STEP;

  FileWindow(OpenFile file) {
    this.file = file;
    // The spare word lets a row's last field be read in whole words.
    int capacity = (int) Math.min(CAPACITY, file.size()) + Long.BYTES;
    this.bytes = ByteBuffer.allocateDirect(capacity).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** The index of the byte at a position. It and the next ones are valid until the next fetch. */
  int fetch(long position, int length) throws IOException {
    if (position < start || position + length > end) {
      load(position, length);
    }
    return (int) (position - start);
  }

  private void load(long position, int length) throws IOException {
    boolean onwards = position >= start && position <= end + step;
    step = onwards ? Math.min(2 * step, CAPACITY) : FIRST_STEP;
    bytes.clear().limit(Math.min(Math.max(step, length), bytes.capacity() - Long.BYTES));
    int read = 0;
    while (read >= 0 && bytes.hasRemaining()) {
      read = file.channel().read(bytes, position + bytes.position());
    }
    start = position;
    end = position + bytes.position();
    bytes.clear();
    if (end < position + length) {
      throw file.fault("became shorter while it was read; try again when nothing is writing to it");
    }
  }

  int unsignedByte(int index) {
    return Byte.toUnsignedInt(bytes.get(index));
  }

  int unsignedShort(int index) {
    return Short.toUnsignedInt(bytes.getShort(index));
  }

  long unsignedInt(int index) {
    return Integer.toUnsignedLong(bytes.getInt(index));
  }

  long bigEndianInt(int index) {
    return Integer.toUnsignedLong(Integer.reverseBytes(bytes.getInt(index)));
  }

  /** In bytes, an offset or a length that the file gives in 16-bit words. */
  long extent(int index) {
    return 2 * bigEndianInt(index);
  }

  long word(int index) {
    return bytes.getLong(index);
  }

  double real(int index) {
    return bytes.getDouble(index);
  }

  byte[] copy(int index, int length) {
    byte[] copy = new byte[length];
    bytes.get(index, copy);
    return copy;
  }
}
