package io.github.octagonhull.io.csv;

import io.github.octagonhull.io.ReadOptions;
import java.util.List;

/**
 * The positions of the columns that hold a table's location, found by their names. One column for
 * both holds a geometry.
 *
 * @param xSign -1 if the name says that the values count westwards, otherwise 1
 * @param ySign the same for southwards
 */
public record CoordinateColumns(int x, int y, int xSign, int ySign, boolean isNamedAsDegrees) {
  /** Finds them as in a CSV's header. If it cannot, the error starts with the file's name. */
  public static CoordinateColumns find(Object file, List<String> names, ReadOptions options) {
    Header header =
        Header.of(new Dialect(',', '"', 0, false), names, options).requireLocation(file);
    ColumnNames columns = header.columns();
    ColumnNames.Pair pair = header.location();
    return new CoordinateColumns(
        pair.x(),
        pair.y(),
        columns.axisName(pair.x(), true).countsBackwards() ? -1 : 1,
        columns.axisName(pair.y(), false).countsBackwards() ? -1 : 1,
        columns.areDegrees(pair));
  }
}
