package io.github.octagonhull.io.csv;

import io.github.octagonhull.io.csv.AxisName.Role;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The columns that make up one coordinate: its value, and for degrees perhaps minutes, seconds and
 * a hemisphere. Their names propose them, and the first rows must agree.
 */
final class Axis {
  private static final int NONE = -1;
  private static final Pattern HEMISPHERE =
      Pattern.compile(".*hemis.*|(ns|ew|we|nors|eorw|northsouth|eastwest)(indicator)?");
  private static final Pattern BOTH_SIDES = Pattern.compile("[NS][ /]?[EW]");
  private static final Pattern SIGN_OR_HEMISPHERE = Pattern.compile(Signs.WORD + "|hem");

  /** A dash alone and a row of nines stand for no value. */
  private static final Pattern NEGATIVE = Pattern.compile("[-\u2212](?!9{3}).+");

  private static final Pattern BARE_PARTS = Pattern.compile("[-+]?[\\d.,]+[ :]+[\\d.,: ]+");

  private final ColumnNames columns;
  private final AxisName name;
  private final boolean isEast;
  private final String letters;
  private final int column;
  private final int otherAxis;
  private final boolean isInDegrees;
  private final int minutes;
  private final int seconds;
  private final int hemisphere;
  private final boolean hasSigns;
  private final boolean hasMinus;

  /** Under "°W", values that are all negative have their sign already. */
  private final double sign;

  private final boolean isBackwards;

  Axis(ColumnNames columns, ColumnNames.Pair pair, boolean isEast, List<Row> preview) {
    this.columns = columns;
    this.isEast = isEast;
    this.letters = isEast ? "EW" : "NS";
    this.column = isEast ? pair.x() : pair.y();
    this.otherAxis = isEast ? pair.y() : pair.x();
    this.name = columns.axisName(column, isEast);
    this.isInDegrees = columns.areDegrees(pair);
    int named = isInDegrees ? companion(Role.MINUTES, column) : NONE;
    this.minutes = named != NONE && holdsMinutes(named, preview) ? named : NONE;
    named = minutes == NONE ? NONE : companion(Role.SECONDS, minutes);
    this.seconds = named == NONE || holdsSides(named, preview, letters) ? NONE : named;
    this.hasMinus = count(preview, column, NEGATIVE.asMatchPredicate()) > 0;
    int sides = findHemisphere(preview);
    this.hemisphere = sides == NONE && isInDegrees ? findSigns(preview) : sides;
    this.hasSigns = hemisphere != sides;
    this.isBackwards = name.countsBackwards() && hemisphere == NONE;
    this.sign =
        isBackwards && (!hasMinus || count(preview, column, this::isBarePositive) > 0) ? -1 : 1;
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
        if (found == NONE && its.role() == role && its.stem().equals(name.stem())) {
          found = other;
        }
      }
    }
    boolean isBound = after + 2 < columns.size() && columns.plain(after + 2).startsWith("max");
    return found == NONE && !isBound && followsBoth(after + 1, role) ? after + 1 : found;
  }

  /** After one axis only, "minute" is a time and "direction" a heading. */
  private boolean followsBoth(int other, Role role) {
    return hasRoleAlone(other, role) && hasRoleAlone(otherAxis + other - column, role);
  }

  /** A spreadsheet's heading that spans several columns names only the first. */
  private boolean hasRoleAlone(int other, Role role) {
    return other >= 0
        && other < columns.size()
        && (columns.name(other).isEmpty() || AxisName.roleAlone(columns.name(other)) == role);
  }

  /** Whether a column's name alone lets it be a part of a pair of degrees. */
  static boolean mayBePart(ColumnNames columns, ColumnNames.Pair pair, int other) {
    return columns.axisName(other, true).isInDegrees()
        || columns.axisName(other, false).isInDegrees()
        || HEMISPHERE.matcher(columns.plain(other)).matches()
        || AxisPair.mayGiveSigns(columns, other)
        || IntStream.of(pair.x() + 1, pair.y() + 1, other)
            .allMatch(
                at -> at < columns.size() && AxisName.roleAlone(columns.name(at)) != Role.VALUE);
  }

  /** Beside decimal degrees, minutes are a second spelling; and {@code lat_m} may be metres. */
  private boolean holdsMinutes(int other, List<Row> preview) {
    int agree = 0;
    int disagree = 0;
    for (Row row : preview) {
      if (!row.isEmpty(other) && !row.isEmpty(column)) {
        double degrees = angle(row.text(column));
        agree += Double.isNaN(withMinutes(degrees, part(row, other), 0)) ? 0 : 1;
        disagree += Math.abs(degrees % 1) > 0 ? 1 : 0;
      }
    }
    return agree > 0
        && disagree <= agree / 10
        && agree >= count(preview, other, HeaderSearch::startsWithNumber) / 2;
  }

  private int findHemisphere(List<Row> preview) {
    int next = next();
    if (next < columns.size() && columns.plain(next).equalsIgnoreCase(letters)) {
      return next;
    }
    int found = NONE;
    for (int other = 0; isInDegrees && other < columns.size(); other++) {
      AxisName its = columns.axisName(other, isEast);
      if (other != column
          && its.isInDegrees()
          && its.stem().equals(name.stem())
          && holdsSides(other, preview, letters)) {
        return other;
      }
      // A column of a looser name may be about anything, and signs make it needless.
      boolean mayBeIt =
          its.isHemisphere()
              || HEMISPHERE.matcher(columns.plain(other)).matches()
              || (other == next && followsBoth(next, Role.HEMISPHERE))
              || ((other == next || other == column - 1)
                  && holdsSides(otherAxis + other - column, preview, isEast ? "NS" : "EW"));
      if (found == NONE
          && !hasMinus
          && (mayBeIt || its.isInDegrees())
          && holdsSides(other, preview, letters)
          && (mayBeIt || hasTwinOfSides(its, preview))) {
        found = other;
      }
    }
    return found;
  }

  /** Much else is counted as 1 and -1, so the name must be that of this axis's sign. */
  private int findSigns(List<Row> preview) {
    for (int other = 0; other < columns.size(); other++) {
      AxisName its = columns.axisName(other, isEast);
      boolean isItsOwn =
          (its.isHemisphere() && its.stem().equals(name.stem()))
              || (other == next() && followsBoth(other, Role.HEMISPHERE));
      if (isItsOwn && Signs.areIn(columns, other, column, preview)) {
        return other;
      }
    }
    return NONE;
  }

  private int next() {
    return Math.max(column, Math.max(minutes, seconds)) + 1;
  }

  /** As {@code lat_code} has in {@code lon_code}, but {@code latrine} has not. */
  private boolean hasTwinOfSides(AxisName its, List<Row> preview) {
    return IntStream.range(0, columns.size())
        .filter(twin -> columns.axisName(twin, !isEast).isInDegrees())
        .filter(twin -> columns.axisName(twin, !isEast).stem().equals(its.stem()))
        .limit(1)
        .anyMatch(twin -> holdsSides(twin, preview, isEast ? "NS" : "EW"));
  }

  private boolean holdsSides(int other, List<Row> preview, String sides) {
    return other >= 0
        && count(preview, other, cell -> sides.indexOf(side(cell, sides, 'E')) >= 0)
            > count(preview, other, cell -> !cell.isEmpty()) / 2;
  }

  /** One cell may serve both axes, as SW does. */
  private static char side(String cell, String sides, char meaningOfO) {
    if (cell.length() > 1 && BOTH_SIDES.matcher(cell).matches()) {
      return cell.charAt(sides.equals("NS") ? 0 : cell.length() - 1);
    }
    boolean isInFull = cell.toLowerCase(Locale.ROOT).endsWith(" hemisphere");
    return Angles.side(isInFull ? cell.substring(0, cell.indexOf(' ')) : cell, meaningOfO);
  }

  private boolean isBarePositive(String cell) {
    return angle(cell) > 0 && !Angles.hasLetter(cell);
  }

  private static int count(List<Row> rows, int column, Predicate<String> test) {
    int count = 0;
    for (Row row : rows) {
      count += test.test(row.text(column)) ? 1 : 0;
    }
    return count;
  }

  int column() {
    return column;
  }

  /** Whether nothing that is read could put one of the first points on the negative side. */
  boolean isUnsigned(List<Row> preview) {
    return !hasMinus
        && !isBackwards
        && hemisphere == NONE
        && count(preview, column, cell -> Angles.hasLetter(cell) && !Double.isNaN(angle(cell)))
            == 0;
  }

  /** Whether a column seems to be about this axis's sign, whatever its code. */
  boolean isSuggestedBy(int other, List<Row> preview) {
    AxisName its = columns.axisName(other, isEast);
    boolean isItsOwn =
        its.isHemisphere()
            && (its.stem().equals(name.stem()) || its.stem().matches("(gps)? ?(code)?"));
    return (isItsOwn && SIGN_OR_HEMISPHERE.matcher(columns.plain(other)).find())
        || ((isItsOwn || columns.plain(other).equalsIgnoreCase(letters))
            && count(preview, other, cell -> cell.length() > 1 && Signs.of(cell) < 0) > 0);
  }

  boolean isOneColumn() {
    return minutes == NONE && hemisphere == NONE;
  }

  /** The coordinate in a row, or NaN, given the axis's own cell as a number or NaN. */
  double read(Row row, double number) {
    double value = number;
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
    String cell = row.text(hemisphere);
    int given = hasSigns ? Signs.of(cell) : 0;
    char side =
        given == 0 ? side(cell, letters, name.meaningOfO()) : letters.charAt(given < 0 ? 1 : 0);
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
    // Under x or y, nothing says that "12 30" is an angle.
    boolean mayBeOne = isInDegrees || !BARE_PARTS.matcher(cell).matches();
    return mayBeOne ? Angles.read(cell, letters, name.meaningOfO()) : Double.NaN;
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
