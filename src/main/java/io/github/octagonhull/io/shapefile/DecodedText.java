package io.github.octagonhull.io.shapefile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * Bytes decoded without losing any: one that is no character becomes an escape such as {@code
 * \x81}.
 *
 * @param stump the escaped bytes of a last character that the field's width cut, or nothing
 * @param damaged whether {@code text} holds an escape
 */
record DecodedText(String text, String stump, boolean damaged) {
  private static final int ESCAPE_LENGTH = 4;

  /** What most undeclared text that is not UTF-8 is in. */
  static Charset fallback() {
    return Charset.forName("windows-1252");
  }

  static DecodedText of(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(ESCAPE_LENGTH * bytes.length);
    boolean damaged = false;
    while (decoder.decode(in, out, false).isError()) {
      out.put(escape(in.get()));
      damaged = true;
    }
    StringBuilder stump = new StringBuilder();
    while (in.hasRemaining()) {
      stump.append(escape(in.get()));
    }
    return new DecodedText(out.flip().toString().strip(), stump.toString(), damaged);
  }

  /** A field's name, in the declared encoding or else in the likelier one. */
  static String ofName(byte[] bytes, @Nullable Charset declared) {
    DecodedText name = of(bytes, declared == null ? UTF_8 : declared);
    return declared != null || name.isWhole() || (!name.damaged && name.hasWideCharacter())
        ? name.text
        : of(bytes, fallback()).text;
  }

  static boolean isAscii(byte[] bytes, int from, int to) {
    for (int i = from; i < to; i++) {
      if (bytes[i] < 0) {
        return false;
      }
    }
    return true;
  }

  boolean isWhole() {
    return !damaged && stump.isEmpty();
  }

  boolean hasWideCharacter() {
    return text.getBytes(UTF_8).length > text.length();
  }

  private static String escape(byte unknown) {
    return "\\x" + HexFormat.of().withUpperCase().toHexDigits(unknown);
  }
}
