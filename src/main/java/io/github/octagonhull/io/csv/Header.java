package io.github.octagonhull.io.csv;

import io.github.octagonhull.record.ReadOptions;
import io.github.octagonhull.record.location.LocationNames;
import java.util.ArrayList;
import java.util.List;

/** A line read as the names of the columns. */
record Header(Dialect dialect, List<String> names, LocationNames columns, ReadOptions options) {
  static Header of(Dialect dialect, List<String> names, ReadOptions options) {
    return new Header(dialect, names, new LocationNames(names, options), options);
  }

  Header withRowNames() {
    List<String> more = new ArrayList<>(names);
    more.add(0, "");
    return of(dialect, more, options);
  }

  Header withoutFirstName() {
    return of(dialect, names.subList(1, names.size()), options);
  }

  boolean hasLocation() {
    return columns.isFound();
  }

  /** The likeliest columns, if it {@link #hasLocation}. */
  LocationNames.Pair location() {
    return columns.candidates().get(0);
  }

  /** False if any column of a row may hold its neighbour's value. */
  boolean isAligned(Row row) {
    return isAligned(row.size(), row.filled() > names.size());
  }

  /** The same for a row of so many cells, which may have text past the header's last. */
  boolean isAligned(int size, boolean hasMoreText) {
    return dialect.separator() == Dialect.SPACES
        ? size == names.size()
        : !hasMoreText || !dialect.hasHeader();
  }

  /** The number of columns that have a name. */
  long width() {
    return names.stream().filter(name -> !name.isEmpty()).count();
  }

  boolean hasNumbers(int least) {
    return names.stream().filter(LocationNames::startsWithNumber).count() >= least;
  }
}
