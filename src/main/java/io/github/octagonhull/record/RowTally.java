package io.github.octagonhull.record;

import io.github.octagonhull.message.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Counts rows of some kind, and remembers the first few for a message. */
public final class RowTally {
  private static final int LISTED = 3;

  private final long[] first = new long[LISTED];
  private long count;
  private long last = -1;
  private long rowsAppended;
  private @Nullable Object example;

  /** Counts a row, given by its index from 0, unless it was the last one counted. */
  public void add(long index) {
    if (index != last) {
      if (count < LISTED) {
        first[(int) count] = index;
      }
      count++;
      last = index;
    }
  }

  /** The same, with the value that is the reason. */
  public void add(long index, @Nullable Object value) {
    add(index);
    if (example == null) {
      example = value;
    }
  }

  /** Adds the tally of the file's next part, which had so many rows in all. */
  public void append(RowTally part, long rows) {
    long total = count + part.count;
    for (int i = 0; i < Math.min(part.count, LISTED); i++) {
      add(rowsAppended + part.first[i], part.example);
    }
    count = total;
    rowsAppended += rows;
  }

  /** How many rows were counted. */
  public long count() {
    return count;
  }

  /**
   * "row 3", "rows 3, 8" or "rows 3, 8, 21, ...", numbered from 1. Separators would read as more
   * rows.
   */
  public String rows() {
    StringJoiner rows = new StringJoiner(", ", count == 1 ? "row " : "rows ", "");
    for (int i = 0; i < Math.min(count, LISTED); i++) {
      rows.add(Long.toString(first[i] + 1));
    }
    return (count > LISTED ? rows.add("...") : rows).toString();
  }

  /** The first few rows, numbered from 1, as a diagnostic wants them. */
  public List<Long> firstRows() {
    List<Long> rows = new ArrayList<>();
    for (int i = 0; i < Math.min(count, LISTED); i++) {
      rows.add(first[i] + 1);
    }
    return rows;
  }

  /** The first value given. */
  public String example() {
    return example == null ? "" : Texts.of(example);
  }
}
