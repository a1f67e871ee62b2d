package io.github.octagonhull.io.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.octagonhull.io.text.TextFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A text as bytes among which ASCII stands for itself, so that cells can be found without decoding.
 * UTF-8 and single-byte encodings are left as they are, and any other becomes UTF-8.
 */
final class ByteText {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long HIGH_BITS = 0x8080808080808080L;

  /** Checked in a call of its own, which is compiled long before a loop over a whole buffer. */
  private static final int ASCII_BLOCK = 256;

  private final TextFile file;
  private final boolean isTranscoded;
  private final @Nullable Path path;
  private final long size;

  ByteText(TextFile file) throws IOException {
    this.file = file;
    this.isTranscoded = !keepsAscii(file.charset());
    this.path = isTranscoded ? null : file.plainFile();
    this.size = path == null ? -1 : Files.size(path) - file.markLength();
  }

  private static boolean keepsAscii(Charset charset) {
    byte[] ascii = new byte[128];
    for (int i = 0; i < ascii.length; i++) {
      ascii[i] = (byte) i;
    }
    return charset.equals(UTF_8)
        || (charset.canEncode()
            && charset.newEncoder().maxBytesPerChar() == 1
            && new String(ascii, charset).equals(new String(ascii, UTF_8)));
  }

  /** Eight bytes, the first in the lowest bits. */
  static long word(byte[] bytes, int at) {
    return (long) WORDS.get(bytes, at);
  }

  TextFile file() {
    return file;
  }

  /** The number of bytes, or -1 if they can only be read from the start. */
  long size() {
    return size;
  }

  InputStream from(long offset) throws IOException {
    if (path == null) {
      return isTranscoded ? new Utf8Bytes(file.reader()) : file.bytes();
    }
    return Channels.newInputStream(Files.newByteChannel(path).position(file.markLength() + offset));
  }

  /** Decodes whole characters, the first of which is at this offset of the text. */
  String decode(byte[] bytes, int from, int to, long offset) throws IOException {
    return isTranscoded
        ? new String(bytes, from, to - from, UTF_8)
        : file.decode(bytes, from, to, offset);
  }

  /**
   * Lets the file refuse or doubt what is not in its encoding, in cells that are never read too.
   *
   * @return whether the bytes are the UTF-8 of their text
   */
  boolean check(byte[] bytes, int from, int to, long offset) throws IOException {
    boolean isUtf8 = true;
    for (int start = pastAscii(bytes, from, to); start < to; ) {
      int end = start;
      while (end < to && bytes[end] < 0) {
        end++;
      }
      byte[] asUtf8 = decode(bytes, start, end, offset + start - from).getBytes(UTF_8);
      isUtf8 &= Arrays.equals(bytes, start, end, asUtf8, 0, asUtf8.length);
      start = pastAscii(bytes, end, to);
    }
    return isUtf8;
  }

  private static int pastAscii(byte[] bytes, int from, int to) {
    int at = from;
    while (at <= to - ASCII_BLOCK && isAscii(bytes, at)) {
      at += ASCII_BLOCK;
    }
    while (at <= to - Long.BYTES && (word(bytes, at) & HIGH_BITS) == 0) {
      at += Long.BYTES;
    }
    while (at < to && bytes[at] >= 0) {
      at++;
    }
    return at;
  }

  private static boolean isAscii(byte[] bytes, int from) {
    long all = 0;
    for (int at = 0; at < ASCII_BLOCK; at += Long.BYTES) {
      all |= word(bytes, from + at);
    }
    return (all & HIGH_BITS) == 0;
  }

  private static final class Utf8Bytes extends InputStream {
    private final Reader text;
    private final char[] chars = new char[1 << 14];
    private InputStream encoded = InputStream.nullInputStream();

    Utf8Bytes(Reader text) {
      this.text = text;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      return hasMore() ? encoded.read(into, offset, length) : -1;
    }

    @Override
    public int read() throws IOException {
      return hasMore() ? encoded.read() : -1;
    }

    private boolean hasMore() throws IOException {
      if (encoded.available() == 0) {
        int count = Math.max(0, text.read(chars, 0, chars.length - 1));
        if (count > 0 && Character.isHighSurrogate(chars[count - 1])) {
          count += Math.max(0, text.read(chars, count, 1));
        }
        encoded = new ByteArrayInputStream(new String(chars, 0, count).getBytes(UTF_8));
      }
      return encoded.available() > 0;
    }

    @Override
    public void close() throws IOException {
      text.close();
    }
  }
}
