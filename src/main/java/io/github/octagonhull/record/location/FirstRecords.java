package io.github.octagonhull.record.location;

import io.github.octagonhull.record.Columns;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The first records of a table, whose values settle what the names of its columns leave open. */
public final class FirstRecords {
  /** How many a reader should give, if it has them. */
  public static final int MOST = 1000;

  private final List<RecordCells> records = new ArrayList<>();
  private final boolean areAll;

  /**
   * Cells are only read while the location is being found.
   *
   * @param areAll whether the table has no other record
   */
  public FirstRecords(Columns cells, int count, boolean areAll) {
    this.areAll = areAll;
    for (int record = 0; record < count; record++) {
      records.add(new RecordCells(cells, record, 0));
    }
  }

  List<RecordCells> all() {
    return records;
  }

  boolean areAll() {
    return areAll;
  }

  /** How many cells of a column pass a test. */
  int count(int column, Predicate<String> test) {
    int count = 0;
    for (RecordCells row : records) {
      count += test.test(row.text(column)) ? 1 : 0;
    }
    return count;
  }

  /** Whether more than half of a column's filled cells pass a test. */
  boolean mostly(int column, Predicate<String> test) {
    return count(column, test) > count(column, cell -> !cell.isEmpty()) / 2;
  }

  /** Whether some cell of a column holds more than a word for nothing, such as NA. */
  boolean hasValue(int column) {
    for (RecordCells row : records) {
      if (row.value(column) instanceof byte[] || RecordCells.hasDigit(row.text(column))) {
        return true;
      }
    }
    return false;
  }

  /** Whether the format stores a column as numbers, to judge by its first value. */
  boolean holdsNumbers(int column) {
    for (RecordCells row : records) {
      Object value = row.value(column);
      if (value != null) {
        return value instanceof Number;
      }
    }
    return false;
  }
}
