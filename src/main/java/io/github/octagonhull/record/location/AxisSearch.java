package io.github.octagonhull.record.location;

import io.github.octagonhull.record.location.AxisName.Role;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds the columns that complete a longitude or a latitude: minutes, seconds and a hemisphere.
 * Their names propose them, and the first records must agree.
 */
final class AxisSearch {
  static final int NONE = -1;
  private static final Pattern HEMISPHERE =
      Pattern.compile(".*hemis.*|(ns|ew|we|nors|eorw|northsouth|eastwest)(indicator)?");

  private static final Set<String> NO_VALUE = Set.of("NA", "N/A", "NULL", "null", "-");

  private final LocationNames names;
  private final FirstRecords first;
  private final boolean isEast;
  private final boolean isInDegrees;
  private final String letters;
  private final AxisName name;
  private final int column;
  private final int otherAxis;

  AxisSearch(LocationNames names, LocationNames.Pair pair, boolean isEast, FirstRecords first) {
    this.names = names;
    this.first = first;
    this.isEast = isEast;
    this.isInDegrees = names.areDegrees(pair);
    this.letters = isEast ? "EW" : "NS";
    this.column = isEast ? pair.x() : pair.y();
    this.otherAxis = isEast ? pair.y() : pair.x();
    this.name = names.axisName(column, isEast);
  }

  /** The reader of this coordinate. */
  AxisReader reader() {
    AxisReader alone = AxisReader.of(name, letters, isInDegrees, column, first);
    int named = isInDegrees ? companion(Role.MINUTES, column) : NONE;
    int minutes = named != NONE && holdsMinutes(named, alone) ? named : NONE;
    named = minutes == NONE ? NONE : companion(Role.SECONDS, minutes);
    int seconds = holdsSides(named, letters) ? NONE : named;
    int next = Math.max(column, Math.max(minutes, seconds)) + 1;
    int sides = findHemisphere(next, alone);
    int hemisphere = sides == NONE && isInDegrees ? findSigns(next) : sides;
    return alone.with(minutes, seconds, hemisphere, hemisphere != sides, first);
  }

  /** The column that is named for this axis and a role, or for the role alone if it comes next. */
  private int companion(Role role, int after) {
    int found = NONE;
    for (int other = 0; other < names.size(); other++) {
      AxisName its = names.axisName(other, isEast);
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
    boolean isBound = after + 2 < names.size() && names.plain(after + 2).startsWith("max");
    return found == NONE && !isBound && followsBoth(after + 1, role) ? after + 1 : found;
  }

  /** After one axis only, "minute" is a time and "direction" a heading. */
  private boolean followsBoth(int other, Role role) {
    return hasRoleAlone(other, role) && hasRoleAlone(otherAxis + other - column, role);
  }

  /** A spreadsheet's heading that spans several columns names only the first. */
  private boolean hasRoleAlone(int other, Role role) {
    return other >= 0
        && other < names.size()
        && (names.name(other).isEmpty() || AxisName.roleAlone(names.name(other)) == role);
  }

  /** Beside decimal degrees, minutes are a second spelling; and {@code lat_m} may be metres. */
  private boolean holdsMinutes(int other, AxisReader axis) {
    int agree = 0;
    int disagree = 0;
    for (RecordCells row : first.all()) {
      if (!row.isEmpty(other) && !row.isEmpty(column)) {
        double degrees = axis.angle(row.text(column));
        agree += Double.isNaN(AxisReader.withMinutes(degrees, axis.part(row, other), 0)) ? 0 : 1;
        disagree += Math.abs(degrees % 1) > 0 ? 1 : 0;
      }
    }
    return agree > 0
        && disagree <= agree / 10
        && agree >= first.count(other, LocationNames::startsWithNumber) / 2;
  }

  private int findHemisphere(int next, AxisReader alone) {
    if (next < names.size() && names.plain(next).equalsIgnoreCase(letters)) {
      return next;
    }
    int found = NONE;
    for (int other = 0; isInDegrees && other < names.size(); other++) {
      AxisName its = names.axisName(other, isEast);
      if (other != column
          && its.isInDegrees()
          && its.stem().equals(name.stem())
          && holdsSides(other, letters)) {
        return other;
      }
      // A column of a looser name may be about anything, and signs make it needless.
      boolean mayBeIt =
          its.isHemisphere()
              || HEMISPHERE.matcher(names.plain(other)).matches()
              || (other == next && followsBoth(next, Role.HEMISPHERE))
              || ((other == next || other == column - 1) && hasTwinBeside(other));
      if (found == NONE
          && other != column
          && (mayBeIt || its.isInDegrees())
          && !alone.hasMinus(first)
          && holdsSides(other, letters)
          && (mayBeIt || hasTwinOfSides(its))) {
        found = other;
      }
    }
    return found;
  }

  /** Much else is counted as 1 and -1, so the name must be that of this axis's sign. */
  private int findSigns(int next) {
    for (int other = 0; other < names.size(); other++) {
      AxisName its = names.axisName(other, isEast);
      boolean isItsOwn =
          (its.isHemisphere() && its.stem().equals(name.stem()))
              || (other == next && followsBoth(other, Role.HEMISPHERE));
      if (isItsOwn && Signs.areIn(names, other, column, first)) {
        return other;
      }
    }
    return NONE;
  }

  /** Whether the column in the same place beside the other axis holds that axis's sides. */
  private boolean hasTwinBeside(int other) {
    int twin = otherAxis + other - column;
    String sides = isEast ? "NS" : "EW";
    // Nearly every table has such a column, and few need a pass over all their first records.
    return twin >= 0
        && twin < names.size()
        && twin != column
        && other != otherAxis
        && !first.startsWithout(twin, cell -> isSide(cell, sides) || NO_VALUE.contains(cell))
        && holdsSides(twin, sides);
  }

  private static boolean isSide(String cell, String sides) {
    return sides.indexOf(AxisReader.side(cell, sides, 'E')) >= 0;
  }

  /** As {@code lat_code} has in {@code lon_code}, but {@code latrine} has not. */
  private boolean hasTwinOfSides(AxisName its) {
    return IntStream.range(0, names.size())
        .filter(twin -> names.axisName(twin, !isEast).isInDegrees())
        .filter(twin -> names.axisName(twin, !isEast).stem().equals(its.stem()))
        .limit(1)
        .anyMatch(twin -> holdsSides(twin, isEast ? "NS" : "EW"));
  }

  private boolean holdsSides(int other, String sides) {
    return other >= 0 && other < names.size() && first.mostly(other, cell -> isSide(cell, sides));
  }
}
