package io.github.octagonhull.io.csv;

import java.util.regex.Pattern;

/** Keeps text from running as a formula in a spreadsheet, in a way that reading can undo. */
final class Formulas {
  /** Text that already starts with apostrophes gets one more, or it would read back without. */
  private static final Pattern FORMULA = Pattern.compile("'*+(?:[\\t\\r\\n]|\\s*+[-=+@＝＋－＠])");

  private static final Pattern NUMBER =
      Pattern.compile("-?(?:\\d++[.,]?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");

  private Formulas() {}

  static String guard(String text) {
    return looksLikeOne(text) ? "'" + text : text;
  }

  static String unguard(String text) {
    return text.startsWith("'") && looksLikeOne(text.substring(1)) ? text.substring(1) : text;
  }

  private static boolean looksLikeOne(String text) {
    boolean startsPlainly = text.isEmpty() || Character.isLetterOrDigit(text.charAt(0));
    return !startsPlainly && FORMULA.matcher(text).lookingAt() && !NUMBER.matcher(text).matches();
  }
}
