package io.github.octagonhull.io.parquet;

import static io.github.octagonhull.io.parquet.ParquetFaults.require;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A place in a range of bytes, past whose end lies a damaged file. */
final class ByteCursor {
  /** Every array ends in so many spare bytes, so that a word can be loaded from any place. */
  static final int PADDING = 16;

  final byte[] bytes;
  private final ByteBuffer words;
  private final int end;
  private int at;

  ByteCursor(byte[] bytes, int from, int to) {
    this.bytes = bytes;
    this.words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    this.at = from;
    this.end = to;
  }

  /** An array with room for a length: the old one, if it will do. */
  static byte[] room(byte[] old, int length) {
    return old.length >= length + PADDING ? old : new byte[length + length / 16 + PADDING];
  }

  int position() {
    return at;
  }

  int remaining() {
    return end - at;
  }

  /** Steps over some bytes, and returns where they start. */
  int take(long length) {
    require(length >= 0 && length <= end - at);
    int start = at;
    at += (int) length;
    return start;
  }

  ByteCursor slice(long length) {
    int start = take(length);
    return new ByteCursor(bytes, start, at);
  }

  ByteCursor copy() {
    return new ByteCursor(bytes, at, end);
  }

  int nextByte() {
    return bytes[take(1)] & 0xFF;
  }

  int nextInt() {
    return words.getInt(take(Integer.BYTES));
  }

  void nextLongs(long[] out, int count) {
    words.position(take((long) count * Long.BYTES)).asLongBuffer().get(out, 0, count);
  }

  long nextVarint() {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      int next = nextByte();
      require(shift < Long.SIZE);
      value |= (long) (next & 0x7F) << shift;
      if (next < 0x80) {
        return value;
      }
    }
  }

  long nextZigzag() {
    long value = nextVarint();
    return value >>> 1 ^ -(value & 1);
  }

  /** Up to 56 bits, at a bit's index in the whole array. */
  long bits(long index, int width) {
    return words.getLong((int) (index >>> 3)) >>> (index & 7) & (1L << width) - 1;
  }
}
