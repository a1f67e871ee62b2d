package io.github.octagonhull.record.location;

import static io.github.octagonhull.record.location.AxisSearch.NONE;

import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Reads one coordinate from its value, and perhaps minutes, seconds and a hemisphere. Immutable.
 */
record AxisReader(
    AxisName name,
    String letters,
    boolean isInDegrees,
    int column,
    int minutes,
    int seconds,
    int hemisphere,
    boolean hasSigns,
    boolean needsSides,
    boolean isNegated) {
  private static final Pattern BOTH_SIDES = Pattern.compile("[NS][ /]?[EW]");
  private static final Pattern BARE_PARTS = Pattern.compile("[-+]?[\\d.,]+[ :]+[\\d.,: ]+");

  /**
   * A coordinate in one column.
   *
   * @param letters the positive and the negative hemisphere: EW or NS
   */
  static AxisReader of(
      AxisName name, String letters, boolean isInDegrees, int column, FirstRecords first) {
    // Under "°W", values that are all negative have their sign already.
    boolean isNegated =
        name.countsBackwards()
            && (first.count(column, AxisReader::isNegative) == 0
                || first.count(
                        column,
                        cell ->
                            Angles.read(cell, letters, name.meaningOfO()) > 0
                                && !Angles.hasLetter(cell))
                    > 0);
    return new AxisReader(
        name, letters, isInDegrees, column, NONE, NONE, NONE, false, false, isNegated);
  }

  /** The same with more columns. With {@code isSigns}, the hemisphere is written as 1 or -1. */
  AxisReader with(
      int minuteColumn, int secondColumn, int sides, boolean isSigns, FirstRecords first) {
    return new AxisReader(
        name,
        letters,
        isInDegrees,
        column,
        minuteColumn,
        secondColumn,
        sides,
        isSigns,
        sides != NONE && !hasMinus(first),
        isNegated && sides == NONE);
  }

  boolean hasMinus(FirstRecords first) {
    return first.count(column, AxisReader::isNegative) > 0;
  }

  /** A dash alone and a row of nines stand for no value. */
  private static boolean isNegative(String cell) {
    return cell.length() > 1
        && (cell.charAt(0) == '-' || cell.charAt(0) == '\u2212')
        && !cell.startsWith("999", 1);
  }

  /** Whether the number in its own column is the coordinate, beyond doubt. */
  boolean isPlain() {
    return minutes == NONE && hemisphere == NONE && !name.countsBackwards();
  }

  /** Whether nothing that is read could put one of the first points on the negative side. */
  boolean isUnsigned(FirstRecords first) {
    return !hasMinus(first)
        && !name.countsBackwards()
        && hemisphere == NONE
        && first.count(column, cell -> Angles.hasLetter(cell) && !Double.isNaN(angle(cell))) == 0;
  }

  /** One cell may serve both axes, as SW does. */
  static char side(String cell, String sides, char meaningOfO) {
    if (cell.length() > 1 && BOTH_SIDES.matcher(cell).matches()) {
      return cell.charAt(sides.equals("NS") ? 0 : cell.length() - 1);
    }
    boolean isInFull = cell.toLowerCase(Locale.ROOT).endsWith(" hemisphere");
    return Angles.side(isInFull ? cell.substring(0, cell.indexOf(' ')) : cell, meaningOfO);
  }

  /** The coordinate in a row, or NaN, given the axis's own cell as a number or NaN. */
  double read(RecordCells row, double number) {
    double value = number;
    boolean hasLetter = false;
    if (Double.isNaN(value) && !row.isEmpty(column)) {
      value = angle(row.text(column));
      hasLetter = isNegated && Angles.hasLetter(row.text(column));
    }
    if (minutes != NONE && !row.isEmpty(minutes)) {
      value = withMinutes(value, part(row, minutes), seconds == NONE ? 0 : part(row, seconds));
    }
    if (hemisphere == NONE || row.isEmpty(hemisphere)) {
      return isNegated && !hasLetter ? -value : value;
    }
    String cell = row.text(hemisphere);
    int given = hasSigns ? Signs.of(cell) : 0;
    char side =
        given == 0 ? side(cell, letters, name.meaningOfO()) : letters.charAt(given < 0 ? 1 : 0);
    // A longitude above 180 is measured eastwards, so a W beside it does not change its sign.
    return side == 'W' && value > 180 && value <= 360 ? value : Angles.on(side, letters, value);
  }

  double part(RecordCells row, int other) {
    return row.isEmpty(other) ? 0 : angle(row.text(other).replaceAll("['′’\"″”]", ""));
  }

  /** The sign may be on any part, as 0 degrees cannot carry one in a spreadsheet. */
  static double withMinutes(double degrees, double minutes, double seconds) {
    if (degrees != Math.rint(degrees) || Math.abs(minutes) > 60 || Math.abs(seconds) > 60) {
      return Double.NaN;
    }
    double size = Math.abs(degrees) + (Math.abs(minutes) + Math.abs(seconds) / 60) / 60;
    return Math.copySign(1, degrees) < 0
            || Math.copySign(1, minutes) < 0
            || Math.copySign(1, seconds) < 0
        ? -size
        : size;
  }

  double angle(String cell) {
    // Under x or y, nothing says that "12 30" is an angle.
    boolean mayBeOne = isInDegrees || !BARE_PARTS.matcher(cell).matches();
    return mayBeOne ? Angles.read(cell, letters, name.meaningOfO()) : Double.NaN;
  }

  boolean contradictsHeader(double coordinate) {
    return name.countsBackwards() && hemisphere == NONE && coordinate > 0;
  }

  boolean lacksPart(RecordCells row) {
    return (minutes != NONE && row.isEmpty(minutes) && !row.text(column).matches(".*[.,].*"))
        || (needsSides && row.isEmpty(hemisphere));
  }
}
