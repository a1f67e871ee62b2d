package io.github.octagonhull.record.location;

import static io.github.octagonhull.record.location.AxisSearch.NONE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Finds a column that seems to hold the signs which the degrees lack, but cannot be applied. */
final class UnreadSigns {
  /** A quadrant is never read as a hemisphere, because it often names part of a plot or a town. */
  private static final Pattern GIVES_SIGNS =
      Pattern.compile(
          ".*(h[eé]misph[eè]re|emisf[eé]r(io|o)|[qc]uadrante?|octant)s?(code)?|is(south|west)(ern)?");

  private static final Pattern SIGN_OR_HEMISPHERE = Pattern.compile(Signs.WORD + "|hem");
  private static final Pattern NORTH_EAST = Pattern.compile("(?i)N[ /]?E|");

  private UnreadSigns() {}

  /** The column, or {@link AxisSearch#NONE}. */
  static int find(LocationNames names, AxisReader east, AxisReader north, FirstRecords first) {
    // Names first: few files have such a column, and the others need no pass over their records.
    for (int column = 0; column < names.size(); column++) {
      boolean seemsToBeIt =
          (GIVES_SIGNS.matcher(names.plain(column)).matches()
                  && east.isUnsigned(first)
                  && north.isUnsigned(first))
              || (isAbout(east, names, column, first) && east.isUnsigned(first))
              || (isAbout(north, names, column, first) && north.isUnsigned(first));
      if (seemsToBeIt && !variesInOnePlace(column, east, north, first)) {
        return column;
      }
    }
    return NONE;
  }

  /** Whether a cell of that column agrees with degrees that have no sign. */
  static boolean isHarmless(String cell) {
    return NORTH_EAST.matcher(cell).matches();
  }

  /** Whether a column seems to be about the sign of an axis, whatever its code. */
  private static boolean isAbout(
      AxisReader axis, LocationNames names, int column, FirstRecords first) {
    AxisName its = names.axisName(column, axis.letters().equals("EW"));
    boolean isItsOwn =
        its.isHemisphere()
            && (its.stem().equals(axis.name().stem()) || its.stem().matches("(gps)? ?(code)?"));
    return (isItsOwn && SIGN_OR_HEMISPHERE.matcher(names.plain(column)).find())
        || ((isItsOwn || names.plain(column).equalsIgnoreCase(axis.letters()))
            && first.count(column, cell -> cell.length() > 1 && Signs.of(cell) < 0) > 0);
  }

  /** As the quadrants of a plot do, within one square degree. */
  private static boolean variesInOnePlace(
      int column, AxisReader east, AxisReader north, FirstRecords first) {
    Map<List<Double>, String> firstAt = new HashMap<>();
    int others = 0;
    for (RecordCells row : first.all()) {
      List<Double> place =
          List.of(Math.floor(east.read(row, Double.NaN)), Math.floor(north.read(row, Double.NaN)));
      String earlier = row.isEmpty(column) ? null : firstAt.putIfAbsent(place, row.text(column));
      others += earlier == null || earlier.equals(row.text(column)) ? 0 : 1;
    }
    return others > first.all().size() / 4;
  }
}
