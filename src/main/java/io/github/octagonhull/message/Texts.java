package io.github.octagonhull.message;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;

/** Spells values for files and messages, the same in every locale and on every Java. */
public final class Texts {
  private static final int QUOTED_CHARS = 40;

  private static final Set<String> NO_VALUE =
      Set.of("", "na", "n/a", "nan", "nat", "null", "none", "\\n", "-");

  private Texts() {}

  /** Whether a stripped cell is what programs write for a missing number or date, such as NA. */
  public static boolean meansNoValue(String text) {
    return NO_VALUE.contains(text.toLowerCase(Locale.ROOT));
  }

  /** The shortest decimal that reads back as the same double, with no exponent unless extreme. */
  public static String exact(double value) {
    String text = NumberOutput.toString(value, true);
    if (text.endsWith(".0")) {
      return text.substring(0, text.length() - 2);
    }
    boolean spellOut = text.indexOf('E') >= 0 && Math.abs(value) >= 1e-9 && Math.abs(value) < 1e21;
    return spellOut ? new BigDecimal(text).stripTrailingZeros().toPlainString() : text;
  }

  /** Any attribute value, with numbers as {@link #exact} has them. */
  public static String of(Object value) {
    if (value instanceof Double number) {
      return exact(number);
    }
    return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
  }

  /** Text with one spelling for what Unicode has several of, such as an accented letter. */
  public static String composed(String text) {
    for (int i = 0; i < text.length(); i++) {
      // Loading the tables is spared for ASCII.
      if (text.charAt(i) > 0x7F) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC);
      }
    }
    return text;
  }

  /** Whether two names differ at most in letter case, padding and Unicode's spellings. */
  public static boolean areAlike(String first, String second) {
    return composed(first).strip().equalsIgnoreCase(composed(second).strip());
  }

  /** A file's own text for a one-line message: short, in quotes, and safe for a terminal. */
  public static String quoted(String text) {
    return '"' + oneLine(text, QUOTED_CHARS) + '"';
  }

  /** Text without control characters, cut to a number of characters. */
  public static String oneLine(String text, int most) {
    int end = Math.min(text.length(), most);
    StringBuilder line = new StringBuilder(end);
    for (int i = 0; i < end; ) {
      // The cut may fall between the halves of a pair.
      int letter = i + 1 < end ? text.codePointAt(i) : text.charAt(i);
      line.appendCodePoint(isPrintable(letter) ? letter : ' ');
      i += Character.charCount(letter);
    }
    return end < text.length() ? line + "..." : line.toString();
  }

  private static boolean isPrintable(int letter) {
    return switch (Character.getType(letter)) {
      case Character.CONTROL,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      default -> letter != 0xFFFE && letter != 0xFFFF;
    };
  }
}
