package io.github.octagonhull.record.location;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads degrees as people and loggers write them: {@code 016.3727E}, {@code 48°12'25"N}. */
final class Angles {
  private static final int MOST_CHARS = 60;
  private static final String NUMBER = "(\\d+(?:\\.\\d+)?)";
  private static final String SECONDS = NUMBER + " *(?:[\"″”]|['′’]{2})?";
  private static final String MINUTES = NUMBER + "(?:(?: *['′’´:] *| +)(?:" + SECONDS + ")?)?";
  private static final Pattern ANGLE =
      Pattern.compile(
          ("([-+NSEWO]?) *" + NUMBER)
              + ("(?:(?: *(?:[°º˚:D]|DEG) *| +)(?:" + MINUTES + ")?)?")
              + " *([NSEWO]?)");
  private static final Pattern LETTER = Pattern.compile("(?i)^ *[NSEWO]|[NSEWO] *$");
  private static final Pattern WORD = Pattern.compile("\\p{L}{3,}");
  private static final Pattern UNIT_LETTERS = Pattern.compile("(?<=\\d) ?m(?: ?([\\d.,]+) ?s)?");

  /** Without a hemisphere this may be a date, and 48-49N is a range. */
  private static final Pattern HYPHENS =
      Pattern.compile("(?=.*[NSEWO])[NSEWO ]*\\d+-\\d+[-.,][\\d.,]+[NSEWO ]*");

  private static final Map<String, Character> SIDES = new HashMap<>();

  static {
    for (String words :
        List.of(
            "N north northern nord norte noord nordliche",
            "S south southern sud süd sur sul zuid sudliche",
            "E east eastern est este leste ost oost ostliche",
            "W west western ouest oeste ovest westliche")) {
      for (String word : words.split(" ", -1)) {
        SIDES.put(word.toLowerCase(Locale.ROOT), words.charAt(0));
      }
    }
  }

  private Angles() {}

  /**
   * The angle in a cell, or NaN.
   *
   * @param letters the axis's positive and negative hemisphere: EW or NS
   * @param meaningOfO as for {@link #side}
   */
  static double read(String cell, String letters, char meaningOfO) {
    if (cell.length() > MOST_CHARS || !RecordCells.hasDigit(cell)) {
      return Double.NaN;
    }
    double angle = readUsual(cell, letters, meaningOfO);
    return Double.isNaN(angle) ? readUsual(inUsualForm(cell), letters, meaningOfO) : angle;
  }

  /** Rewrites {@code 48.5 South}, {@code 48d12m25s} and {@code 48-12-25N}. */
  private static String inUsualForm(String cell) {
    String text =
        WORD.matcher(cell)
            .replaceAll(
                word -> side(word.group(), '\0') == 0 ? "$0" : "" + side(word.group(), '\0'));
    text = UNIT_LETTERS.matcher(text).replaceFirst("'$1");
    return HYPHENS.matcher(text).matches() ? text.replace('-', ' ') : text;
  }

  private static double readUsual(String cell, String letters, char meaningOfO) {
    String text =
        cell.toUpperCase(Locale.ROOT)
            .replace(',', '.')
            .replace('\u2212', '-')
            .replace('\u00A0', ' ');
    Matcher angle = ANGLE.matcher(text.strip());
    if (!angle.matches()) {
      return Double.NaN;
    }
    double minutes = angle.group(3) == null ? 0 : Double.parseDouble(angle.group(3));
    double seconds = angle.group(4) == null ? 0 : Double.parseDouble(angle.group(4));
    double whole = Double.parseDouble(angle.group(2));
    double degrees = whole + (minutes + seconds / 60) / 60;
    // "48.2 16.4" is two numbers, and more than 360 most likely NMEA's degrees and minutes in one.
    boolean isTwo =
        (minutes > 0 && whole != Math.rint(whole))
            || (seconds > 0 && minutes != Math.rint(minutes));
    if (isTwo || minutes >= 60 || seconds > 60 || degrees > 360) {
      return Double.NaN;
    }
    String side = angle.group(1) + angle.group(5);
    if (side.isEmpty() || side.equals("+")) {
      return degrees;
    }
    boolean hasMinus = side.startsWith("-");
    double signed = hasMinus ? -degrees : degrees;
    return side.equals("-")
        ? signed
        : on(side(side.substring(hasMinus ? 1 : 0), meaningOfO), letters, signed);
  }

  /** Whether an angle names its own hemisphere. */
  static boolean hasLetter(String cell) {
    return LETTER
        .matcher(cell.chars().anyMatch(Character::isLowerCase) ? inUsualForm(cell) : cell)
        .find();
  }

  /**
   * N, S, E or W for a hemisphere's letter or name, otherwise 0.
   *
   * @param meaningOfO what to give for the letter O, which is Ost in German but Oeste in Spanish
   */
  static char side(String word, char meaningOfO) {
    return word.equalsIgnoreCase("O")
        ? meaningOfO
        : SIDES.getOrDefault(word.toLowerCase(Locale.ROOT), '\0');
  }

  /** An angle on a side, or NaN. Some loggers give the sign as well. */
  static double on(char side, String letters, double degrees) {
    if (side == letters.charAt(0) && degrees >= 0) {
      return degrees;
    }
    return side == letters.charAt(1) ? -Math.abs(degrees) : Double.NaN;
  }
}
