package io.github.octagonhull.io.text;

import io.github.octagonhull.layer.DataException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * Inflates every member of a gzip stream (RFC 1952). The JDK's stream ends in silence where a pipe
 * pauses between members, or where a later member's header is cut or damaged.
 */
final class GzipMembers extends BlockStream {
  private static final int SIGNATURE_AND_DEFLATE = 0x088B1F;
  private static final int HAS_HEADER_CHECKSUM = 2;
  private static final int HAS_EXTRA = 4;
  private static final int HAS_NAME = 8;
  private static final int HAS_COMMENT = 16;

  private final String name;
  private final InputStream in;
  private final ByteBuffer packed = ByteBuffer.allocate(1 << 16).flip();
  private final Inflater inflater = new Inflater(true);
  private final CRC32 checksum = new CRC32();
  private boolean isInMember;

  GzipMembers(String name, InputStream in) {
    this.name = name;
    this.in = in;
  }

  static boolean isSignature(byte[] start) {
    return start.length >= 2 && start[0] == 0x1F && start[1] == (byte) 0x8B;
  }

  @Override
  protected int readSome(byte[] into, int offset, int length) throws IOException {
    while (isInMember || beginMember()) {
      int count = inflate(into, offset, length);
      checksum.update(into, offset, count);
      if (inflater.finished()) {
        endMember();
      }
      if (count > 0) {
        return count;
      }
    }
    return -1;
  }

  private int inflate(byte[] into, int offset, int length) throws IOException {
    requireInput();
    inflater.setInput(packed);
    try {
      return inflater.inflate(into, offset, length);
    } catch (DataFormatException e) {
      throw damaged("its gzip data cannot be unpacked");
    }
  }

  private boolean beginMember() throws IOException {
    // Tapes and some tools pad with zeros.
    while (hasInput() && packed.get(packed.position()) == 0) {
      packed.get();
    }
    if (!hasInput()) {
      return false;
    }
    if (number(3) != SIGNATURE_AND_DEFLATE) {
      throw damaged("it has other bytes where gzip data should begin");
    }
    int flags = number(1);
    pass(6);
    pass((flags & HAS_EXTRA) == 0 ? 0 : number(2));
    for (int texts = Integer.bitCount(flags & (HAS_NAME | HAS_COMMENT)); texts > 0; ) {
      texts -= number(1) == 0 ? 1 : 0;
    }
    pass((flags & HAS_HEADER_CHECKSUM) == 0 ? 0 : 2);
    inflater.reset();
    checksum.reset();
    isInMember = true;
    return true;
  }

  private void endMember() throws IOException {
    if (number(4) != (int) checksum.getValue() || number(4) != (int) inflater.getBytesWritten()) {
      throw damaged("its gzip checksum is wrong");
    }
    isInMember = false;
  }

  private void pass(int bytes) throws IOException {
    for (int i = 0; i < bytes; i++) {
      number(1);
    }
  }

  private int number(int bytes) throws IOException {
    int value = 0;
    for (int i = 0; i < bytes; i++) {
      requireInput();
      value |= (packed.get() & 0xFF) << (8 * i);
    }
    return value;
  }

  private void requireInput() throws IOException {
    if (!hasInput()) {
      throw DataException.in(name, "is cut short: its gzip data ends early; get or make it again");
    }
  }

  private boolean hasInput() throws IOException {
    if (!packed.hasRemaining()) {
      packed.clear().limit(Math.max(0, in.read(packed.array())));
    }
    return packed.hasRemaining();
  }

  private DataException damaged(String how) {
    return DataException.in(name, "is damaged: " + how + "; get or make it again");
  }

  @Override
  public void close() throws IOException {
    inflater.end();
    in.close();
  }
}
