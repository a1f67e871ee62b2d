package io.github.octagonhull.io.select;

import io.github.octagonhull.record.Cells;
import org.jspecify.annotations.Nullable;

/** The record that one thread's filter is at, and the cells so far that it could not compare. */
final class FilterRow {
  final Cells cells;
  final DayMonthOrders orders;

  private final @Nullable RowTally[] incomparable;

  FilterRow(Cells cells, int columns, DayMonthOrders orders) {
    this.orders = orders;
    this.cells = cells;
    this.incomparable = new RowTally[columns];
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
