package io.github.octagonhull.io.csv;

import io.github.octagonhull.message.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Counts the rows that share a problem, and remembers the line numbers of the first. */
final class LineTally {
  private static final int SHOWN = 5;

  private final List<Long> first = new ArrayList<>();
  private long count;

  void add(long line) {
    if (++count <= SHOWN) {
      first.add(line);
    }
  }

  /** Adds the tally of rows that came after so many lines. */
  void append(LineTally later, long lines) {
    for (long line : later.first) {
      add(lines + line);
    }
    count += later.count - later.first.size();
  }

  long count() {
    return count;
  }

  /** Such as: 2 rows without a name (lines 4, 9). */
  String describe(String problem) {
    String numbers = first.stream().map(String::valueOf).collect(Collectors.joining(", "));
    String lines = (count == 1 ? "line " : "lines ") + numbers + (count > SHOWN ? ", ..." : "");
    return Words.count(count, "row") + " " + problem + " (" + lines + ")";
  }
}
