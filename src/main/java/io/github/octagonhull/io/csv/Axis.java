package io.github.octagonhull.io.csv;

import io.github.octagonhull.io.csv.AxisName.Role;
import java.util.List;
import java.util.function.Predicate;

/**
 * The columns that make up one coordinate: its value, and for degrees perhaps minutes, seconds and
 * a hemisphere. Their names propose them, and the first rows must agree.
 */
final class Axis {
  private static final int NONE = -1;

  private final ColumnNames columns;
  private final AxisName name;
  private final boolean isEast;
  private final String letters;
  private final int column;
  private final int minutes;
  private final int seconds;
  private final int hemisphere;
  private final boolean hasMinus;

  /** Under "°W", values that are all negative have their sign already. */
  private final double sign;

  private final boolean isBackwards;

  Axis(ColumnNames columns, ColumnNames.Pair pair, boolean isEast, List<Row> preview) {
    this.columns = columns;
    this.isEast = isEast;
    this.letters = isEast ? "EW" : "NS";
    this.column = isEast ? pair.x() : pair.y();
    this.name = columns.axisName(column, isEast);
    int withMinutes = columns.areDegrees(pair) ? companion(Role.MINUTES, column) : NONE;
    this.minutes = withMinutes != NONE && holdsMinutes(withMinutes, preview) ? withMinutes : NONE;
    this.seconds = minutes == NONE ? NONE : companion(Role.SECONDS, minutes);
    this.hasMinus = any(preview, column, cell -> cell.startsWith("-") || cell.startsWith("\u2212"));
    this.hemisphere = findHemisphere(pair, preview);
    this.isBackwards = name.countsBackwards() && hemisphere == NONE;
    this.sign = isBackwards && (!hasMinus || any(preview, column, this::isUnsigned)) ? -1 : 1;
  }

  /** The column that is named for this axis and a role, or for the role alone if it comes next. */
  private int companion(Role role, int after) {
    int found = NONE;
    for (int other = 0; other < columns.size(); other++) {
      AxisName its = columns.axisName(other, isEast);
      if (other != column && its.isInDegrees()) {
        // lat_min beside lat_max is a bound.
        if (role == Role.MINUTES && its.stem().matches("(.* )?max(imum)?( .*)?")) {
          return NONE;
        }
        found =
            found == NONE && its.role() == role && its.stem().equals(name.stem()) ? other : found;
      }
    }
    boolean isNext =
        after + 1 < columns.size() && AxisName.roleAlone(columns.name(after + 1)) == role;
    boolean isBound = after + 2 < columns.size() && columns.plain(after + 2).startsWith("max");
    return found == NONE && isNext && !isBound ? after + 1 : found;
  }

  /** Beside decimal degrees, minutes are a second spelling, or something else. */
  private boolean holdsMinutes(int other, List<Row> preview) {
    long whole = 0;
    long fractional = 0;
    for (Row row : preview) {
      double degrees = angle(row.text(column));
      if (!row.isEmpty(other) && !Double.isNaN(degrees)) {
        whole += degrees == Math.rint(degrees) ? 1 : 0;
        fractional += degrees == Math.rint(degrees) ? 0 : 1;
      }
    }
    return fractional <= whole / 10;
  }

  private int findHemisphere(ColumnNames.Pair pair, List<Row> preview) {
    int last = Math.max(column, Math.max(minutes, seconds));
    if (last + 1 < columns.size() && columns.plain(last + 1).equalsIgnoreCase(letters)) {
      return last + 1;
    }
    int found = NONE;
    for (int other = 0; other < columns.size() && columns.areDegrees(pair); other++) {
      AxisName its = columns.axisName(other, isEast);
      String plain = columns.plain(other);
      boolean isOwn = its.isInDegrees() && its.stem().equals(name.stem());
      // A column of another name may be about anything, and signs make it needless.
      boolean isLoose =
          !hasMinus
              && (its.isInDegrees()
                  || plain.contains("hemis")
                  || plain.matches("(ns|ew|we|nors|eorw|northsouth|eastwest)(indicator)?")
                  || (other == last + 1
                      && AxisName.roleAlone(columns.name(other)) == Role.HEMISPHERE
                      && !plain.startsWith("dir"))
                  || (other == last + 1 && plain.isEmpty())
                  || (other == last + 1
                      && plain.startsWith("dir")
                      && holdsOnlySides(other, preview)));
      if (other != column
          && (isOwn || (isLoose && found == NONE))
          && any(preview, other, this::isSide)) {
        found = other;
      }
    }
    return found;
  }

  private boolean holdsOnlySides(int other, List<Row> preview) {
    return !any(preview, other, cell -> !cell.isEmpty() && !isSide(cell));
  }

  private boolean isSide(String cell) {
    return letters.indexOf(Angles.side(cell, name.meaningOfO())) >= 0
        || (isEast && cell.equalsIgnoreCase("O"));
  }

  private boolean isUnsigned(String cell) {
    return angle(cell) > 0 && !Angles.hasLetter(cell);
  }

  private static boolean any(List<Row> rows, int column, Predicate<String> test) {
    for (Row row : rows) {
      if (test.test(row.text(column))) {
        return true;
      }
    }
    return false;
  }

  int column() {
    return column;
  }

  boolean isOneColumn() {
    return minutes == NONE && hemisphere == NONE;
  }

  /** The coordinate in a row, or NaN. */
  double read(Row row, Numbers numbers) {
    double value = numbers.read(row, column);
    boolean hasLetter = false;
    if (Double.isNaN(value) && !row.isEmpty(column)) {
      value = angle(row.text(column));
      hasLetter = Angles.hasLetter(row.text(column));
    }
    if (minutes != NONE && !row.isEmpty(minutes)) {
      value = withMinutes(value, part(row, minutes), seconds == NONE ? 0 : part(row, seconds));
    }
    if (hemisphere == NONE || row.isEmpty(hemisphere)) {
      return hasLetter ? value : signed(value);
    }
    char side = Angles.side(row.text(hemisphere), name.meaningOfO());
    // 290 in the west is counted eastwards.
    return side == 'W' && value > 180 && value <= 360 ? value : Angles.on(side, letters, value);
  }

  private double part(Row row, int other) {
    return row.isEmpty(other) ? 0 : angle(row.text(other).replaceAll("['′’\"″”]", ""));
  }

  /** The sign may be on any part, as 0 degrees cannot carry one in a spreadsheet. */
  private static double withMinutes(double degrees, double minutes, double seconds) {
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

  private double angle(String cell) {
    return Angles.read(cell, letters, name.meaningOfO());
  }

  /** A bare number, counted the way that the header says. */
  double signed(double value) {
    return sign * value;
  }

  boolean contradictsHeader(double coordinate) {
    return isBackwards && coordinate > 0;
  }

  boolean lacksPart(Row row) {
    return (minutes != NONE && row.isEmpty(minutes) && !row.text(column).matches(".*[.,].*"))
        || (hemisphere != NONE && row.isEmpty(hemisphere) && !hasMinus);
  }
}
