package io.github.octagonhull.io.csv;

import io.github.octagonhull.message.Words;
import java.util.StringJoiner;

/** Counts the rows that share a problem, and remembers the line numbers of the first. */
final class LineTally {
  private static final int SHOWN = 5;

  private final StringJoiner first = new StringJoiner(", ");
  private long count;

  void add(Row row) {
    if (++count <= SHOWN) {
      first.add(Long.toString(row.line()));
    }
  }

  long count() {
    return count;
  }

  /** Such as: 2 rows without a name (lines 4, 9). */
  String describe(String problem) {
    String lines = (count == 1 ? "line " : "lines ") + first + (count > SHOWN ? ", ..." : "");
    return Words.count(count, "row") + " " + problem + " (" + lines + ")";
  }
}
