package io.github.octagonhull.io.csv;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Both axes of a table of points, and the doubts that their columns raise about a row. */
final class AxisPair {
  private static final int NONE = -1;

  /** A quadrant may be the globe's, a plot's or a town's, so it is never applied. */
  private static final Pattern GIVES_SIGNS =
      Pattern.compile(
          ".*(h[eé]misph[eè]re|emisf[eé]r(io|o)|[qc]uadrante?|octant)s?(code)?|is(south|west)(ern)?");

  private static final Pattern NORTH_EAST = Pattern.compile("(?i)N[ /]?E|");

  final Axis east;
  final Axis north;

  /** A column that seems to hold the signs which the degrees lack, and that neither axis reads. */
  private final int unread;

  AxisPair(Header header, List<Row> preview) {
    ColumnNames columns = header.columns();
    east = new Axis(columns, header.location(), true, preview);
    north = new Axis(columns, header.location(), false, preview);
    unread = columns.areDegrees(header.location()) ? findUnread(columns, preview) : NONE;
  }

  static boolean mayGiveSigns(ColumnNames columns, int column) {
    return GIVES_SIGNS.matcher(columns.plain(column)).matches();
  }

  private int findUnread(ColumnNames columns, List<Row> preview) {
    // Names first: few files have such a column, and the others need no pass over their rows.
    for (int column = 0; column < columns.size(); column++) {
      boolean seemsToBeIt =
          (mayGiveSigns(columns, column) && east.isUnsigned(preview) && north.isUnsigned(preview))
              || (east.isSuggestedBy(column, preview) && east.isUnsigned(preview))
              || (north.isSuggestedBy(column, preview) && north.isUnsigned(preview));
      if (seemsToBeIt && !variesInOnePlace(column, preview)) {
        return column;
      }
    }
    return NONE;
  }

  /** As the quadrants of a plot do, within one square degree. */
  private boolean variesInOnePlace(int column, List<Row> preview) {
    Map<List<Double>, String> firstAt = new HashMap<>();
    int others = 0;
    for (Row row : preview) {
      List<Double> place =
          List.of(Math.floor(east.read(row, Double.NaN)), Math.floor(north.read(row, Double.NaN)));
      String first = row.isEmpty(column) ? null : firstAt.putIfAbsent(place, row.text(column));
      others += first == null || first.equals(row.text(column)) ? 0 : 1;
    }
    return others > preview.size() / 4;
  }

  /** Whether a row with two plain numbers needs no other cell. */
  boolean areOneColumnEach() {
    return east.isOneColumn() && north.isOneColumn() && unread == NONE;
  }

  @Nullable Doubt doubtOfCells(Row row) {
    if (east.lacksPart(row) || north.lacksPart(row)) {
      return Doubt.PART_MISSING;
    }
    return unread == NONE || NORTH_EAST.matcher(row.text(unread)).matches()
        ? null
        : Doubt.UNREAD_SIGNS;
  }

  @Nullable Doubt doubtOfPlace(double x, double y) {
    return east.contradictsHeader(x) || north.contradictsHeader(y) ? Doubt.OTHER_HEMISPHERE : null;
  }
}
