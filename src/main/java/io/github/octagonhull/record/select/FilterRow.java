package io.github.octagonhull.record.select;

import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.Columns;
import io.github.octagonhull.record.RowTally;
import org.jspecify.annotations.Nullable;

/** The record that one thread's filter is at, and the cells so far that it could not compare. */
final class FilterRow {
  final DayMonthOrders orders;

  private final @Nullable RowTally[] incomparable;
  private Columns columns = (column, record) -> null;
  private int record;
  private long index;

  FilterRow(int columns, DayMonthOrders orders) {
    this.orders = orders;
    this.incomparable = new RowTally[columns];
  }

  void moveTo(Batch batch, int position) {
    moveTo(batch.columns(), position, batch.index(position));
  }

  @SuppressWarnings("ReferenceEquality") // Storing a reference costs more than comparing it.
  void moveTo(Columns attributes, int position, long indexInPart) {
    if (columns != attributes) {
      columns = attributes;
    }
    record = position;
    index = indexInPart;
  }

  /** How many records of this part came before. */
  long index() {
    return index;
  }

  @Nullable Object value(int column) {
    return columns.value(column, record);
  }

  /** As {@link Columns#number}. */
  double number(int column) {
    return columns.number(column, record);
  }

  RowTally incomparable(int column) {
    RowTally tally = incomparable[column];
    if (tally == null) {
      tally = new RowTally();
      incomparable[column] = tally;
    }
    return tally;
  }
}
