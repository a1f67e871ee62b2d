package io.github.octagonhull.message;

/** Numbers as messages write them. */
public final class Words {
  private Words() {}

  /** With thousands separators. */
  public static String count(long count) {
    // String.format would load the locales, which takes a tenth of a small run.
    StringBuilder text = new StringBuilder(Long.toString(count));
    for (int at = text.length() - 3; at > (count < 0 ? 1 : 0); at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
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
