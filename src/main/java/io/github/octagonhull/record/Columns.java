package io.github.octagonhull.record;

import org.jspecify.annotations.Nullable;

/**
 * The attributes of a batch's records. A column is a position in {@link BatchReader#fields}, and a
 * record is a position in the batch. Records may be asked for in any order until the batch is
 * handed on. A failure to read is an {@link java.io.UncheckedIOException}.
 */
public interface Columns {
  /** The value of one cell, as its {@link FieldType} describes it. */
  @Nullable Object value(int column, int record);

  /**
   * A short cut past {@link #value}: the number in a cell that plainly holds one of at most 15
   * digits, or a double. NaN only means that the value must be looked at.
   */
  default double number(int column, int record) {
    return Double.NaN;
  }

  /**
   * A short cut for a whole column, which makes no objects: its text as UTF-8, or its whole
   * numbers.
   *
   * @param count the number of records, from the batch's first
   * @return false if the values must be asked for one by one
   */
  default boolean raw(int column, int count, RawColumn into) {
    return false;
  }

  /**
   * The same for a column that stores dates or times as numbers: the day that each value falls on,
   * counted from 1970-01-01.
   */
  default boolean days(int column, int count, RawColumn into) {
    return false;
  }
}
