package io.github.octagonhull.message;

import java.util.Locale;

/** Numbers as messages write them. */
public final class Words {
  private Words() {}

  /** With thousands separators. */
  public static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** "1 group", "2,000 groups". */
  public static String count(long count, String noun) {
    return count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Without the ".0" of a whole number. */
  public static String number(double value) {
    String text = Double.toString(value);
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }
}
