package io.github.octagonhull.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.HexFormat;

/** The text of a binary format that promises UTF-8. */
public final class StoredText {
  private StoredText() {}

  /** If the bytes are not UTF-8, those past ASCII become {@code \xNN}, so no two groups merge. */
  public static String of(byte[] bytes, int from, int to) {
    String text = new String(bytes, from, to - from, UTF_8);
    if (text.indexOf('\uFFFD') < 0
        || Arrays.equals(text.getBytes(UTF_8), Arrays.copyOfRange(bytes, from, to))) {
      return text;
    }
    HexFormat hex = HexFormat.of().withUpperCase();
    StringBuilder escaped = new StringBuilder();
    for (int i = from; i < to; i++) {
      if (bytes[i] < 0) {
        hex.toHexDigits(escaped.append("\\x"), bytes[i]);
      } else {
        escaped.append((char) bytes[i]);
      }
    }
    return escaped.toString();
  }
}
