package io.github.octagonhull.io.csv;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads degrees as people and loggers write them: {@code 016.3727E}, {@code 48°12'25"N}. */
final class Angles {
  private static final int MOST_CHARS = 60;
  private static final String NUMBER = "(\\d+(?:\\.\\d+)?)";
  private static final Pattern ANGLE =
      Pattern.compile(
          ("([-+NSEW]?) *" + NUMBER + " *")
              + ("(?:[°º] *(?:" + NUMBER + " *['′’] *(?:" + NUMBER + " *(?:[\"″”]|''))?)?)?")
              + " *([NSEW]?)");

  private Angles() {}

  /**
   * The angle in a cell, or NaN.
   *
   * @param letters the axis's positive and negative hemisphere: EW or NS
   */
  static double read(String cell, String letters) {
    if (cell.length() > MOST_CHARS) {
      return Double.NaN;
    }
    String text = cell.toUpperCase(Locale.ROOT).replace(',', '.').replace('\u2212', '-');
    Matcher angle = ANGLE.matcher(text.strip());
    if (!angle.matches()) {
      return Double.NaN;
    }
    String side = angle.group(1) + angle.group(5);
    double minutes = angle.group(3) == null ? 0 : Double.parseDouble(angle.group(3));
    double seconds = angle.group(4) == null ? 0 : Double.parseDouble(angle.group(4));
    double degrees = Double.parseDouble(angle.group(2)) + (minutes + seconds / 60) / 60;
    // More than 360 is no angle: most likely NMEA's degrees and minutes run together.
    if (minutes >= 60 || seconds > 60 || degrees > 360) {
      return Double.NaN;
    }
    return side.equals("-") ? -degrees : side.equals("+") ? degrees : on(side, letters, degrees);
  }

  /** An angle in the hemisphere that a letter names. Some loggers give the sign as well. */
  static double on(String letter, String letters, double degrees) {
    if (letter.isEmpty() || (letter.equalsIgnoreCase(letters.substring(0, 1)) && degrees >= 0)) {
      return degrees;
    }
    return letter.equalsIgnoreCase(letters.substring(1)) ? -Math.abs(degrees) : Double.NaN;
  }
}
