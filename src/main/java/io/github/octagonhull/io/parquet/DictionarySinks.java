package io.github.octagonhull.io.parquet;

import io.github.octagonhull.layer.PointSink;
import io.github.octagonhull.record.Sinks;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the sinks of a row group by its dictionaries' ids, so that a key is decoded only once. */
final class DictionarySinks {
  private static final int MOST_SLOTS = 1 << 21;
  private static final PointSink[] NONE = {};

  private final RowGroupCells cells;
  private final int[] fields;
  private final Sinks sinks;
  private final ColumnCursor[] keys;
  private @Nullable PointSink @Nullable [] known;

  /**
   * Prepares for the row group that the cells are at.
   *
   * @param reuse whether rows with equal values share a sink without asking again
   */
  DictionarySinks(RowGroupCells cells, int[] fields, Sinks sinks, boolean reuse) {
    this.cells = cells;
    this.fields = fields;
    this.sinks = sinks;
    this.known = reuse ? null : NONE;
    this.keys =
        Arrays.stream(fields)
            .mapToObj(cells::cursor)
            .filter(Objects::nonNull)
            .toArray(ColumnCursor[]::new);
  }

  PointSink sinkOf(long row) {
    int slot = 0;
    for (ColumnCursor key : keys) {
      int index = key.seek(row);
      if (!key.hasIds()) {
        return ask(row);
      }
      slot = slot * key.idCount() + key.id(index);
    }
    @Nullable PointSink[] table = known != null ? known : newTable();
    if (table.length == 0) {
      return ask(row);
    }
    PointSink sink = table[slot];
    if (sink == null) {
      sink = ask(row);
      table[slot] = sink;
    }
    return sink;
  }

  /** A slot for every combination of ids, unless those are many more than the rows. */
  private @Nullable PointSink[] newTable() {
    double slots = 1;
    for (ColumnCursor key : keys) {
      slots *= key.idCount();
    }
    known = slots > Math.min(MOST_SLOTS, 4 * cells.rows()) ? NONE : new PointSink[(int) slots];
    return known;
  }

  private PointSink ask(long row) {
    @Nullable Object[] values = new Object[fields.length];
    for (int i = 0; i < fields.length; i++) {
      values[i] = cells.value(fields[i], row);
    }
    return sinks.sinkFor(Arrays.asList(values));
  }
}
