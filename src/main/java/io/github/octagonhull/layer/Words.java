package io.github.octagonhull.layer;

import java.util.Locale;

/** Numbers as messages write them. */
final class Words {
  private Words() {}

  /** "1 group", "2 groups". */
  static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** Without the ".0" of a whole number. */
  static String number(double value) {
    String text = Double.toString(value);
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }
}
