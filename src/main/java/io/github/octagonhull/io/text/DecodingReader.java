package io.github.octagonhull.io.text;

import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** Decodes without ever putting one replacement for different bytes, which would merge groups. */
final class DecodingReader extends Reader {
  static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final char[] WINDOWS_1252_CHARS = windows1252Chars();

  private final TextFile file;
  private final InputStream in;
  private final Decoding decoding;
  private final CharsetDecoder decoder;
  private final ByteBuffer bytes;
  private final CharBuffer chars;
  private boolean ended;
  private long bytesRead;

  DecodingReader(TextFile file, InputStream in, Decoding decoding, long offset, int bufferSize) {
    this.file = file;
    this.in = in;
    this.decoding = decoding;
    this.decoder = decoding.charset().newDecoder();
    this.bytes = ByteBuffer.allocate(bufferSize).flip();
    this.chars = CharBuffer.allocate(bufferSize).flip();
    this.bytesRead = offset;
  }

  /** The five bytes that the code page leaves undefined stand for themselves, as on Windows. */
  private static char[] windows1252Chars() {
    char[] table = new char[256];
    for (int b = 0; b < table.length; b++) {
      char c = new String(new byte[] {(byte) b}, WINDOWS_1252).charAt(0);
      table[b] = c == '\uFFFD' ? (char) b : c;
    }
    return table;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (ended && !bytes.hasRemaining()) {
        return -1;
      }
      fill();
      decode();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(into, offset, count);
    return count;
  }

  private void fill() throws IOException {
    bytes.compact();
    int wanted = bytes.remaining();
    int count = in.readNBytes(bytes.array(), bytes.position(), wanted);
    ended = count < wanted;
    bytes.limit(bytes.position() + count).position(0);
    bytesRead += count;
  }

  private void decode() {
    chars.clear();
    CoderResult result = decoder.decode(bytes, chars, ended);
    while (result.isError() && chars.hasRemaining()) {
      if (!decoding.lenient()) {
        throw file.error(
            "byte "
                + Words.count(bytesRead - bytes.remaining() + 1)
                + " is not valid "
                + decoding.charset()
                + "; the file is damaged, or needs another "
                + Option.ENCODING);
      }
      file.noteGuess();
      chars.put(WINDOWS_1252_CHARS[bytes.get() & 0xFF]);
      result = decoder.decode(bytes, chars, ended);
    }
    chars.flip();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
