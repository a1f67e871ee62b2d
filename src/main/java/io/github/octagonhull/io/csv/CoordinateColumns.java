package io.github.octagonhull.io.csv;

import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.record.ReadOptions;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The columns that hold the location in a table of another format, found as in a CSV's header. */
public final class CoordinateColumns {
  private final Header header;

  private CoordinateColumns(Header header) {
    this.header = header;
  }

  /** If it cannot find them, the error starts with the file's name. */
  public static CoordinateColumns find(Object file, List<String> names, ReadOptions options) {
    return new CoordinateColumns(
        Header.of(new Dialect(',', '"', 0, false), names, options).requireLocation(file));
  }

  /** The same x and y, in a table that has more columns at its end. */
  public CoordinateColumns with(Object file, Collection<String> more) {
    List<String> own = header.names();
    List<String> all = Stream.concat(own.stream(), more.stream()).toList();
    return more.isEmpty()
        ? this
        : find(file, all, new ReadOptions(null, own.get(x()), own.get(y()), null));
  }

  /** The same as {@link #y} if one column holds a geometry. */
  public int x() {
    return header.location().x();
  }

  public int y() {
    return header.location().y();
  }

  public boolean isNamedAsDegrees() {
    return header.columns().areDegrees(header.location());
  }

  /** Whether a name says that the values count westwards or southwards. */
  public boolean countsBackwards() {
    ColumnNames columns = header.columns();
    return columns.axisName(x(), true).countsBackwards()
        || columns.axisName(y(), false).countsBackwards();
  }

  /** X, y, and the columns whose names suggest minutes, seconds or a hemisphere. */
  public int[] parts() {
    ColumnNames columns = header.columns();
    return IntStream.range(0, columns.size())
        .filter(
            at ->
                at == x()
                    || at == y()
                    || (isNamedAsDegrees() && Axis.mayBePart(columns, header.location(), at)))
        .toArray();
  }

  /** Says what was guessed from the names. */
  public void explain(Object file, Warnings warnings) {
    if (x() != y()) {
      header.explainPair(text -> file + ": " + text, warnings);
    }
  }

  Header header() {
    return header;
  }
}
