package io.github.octagonhull.record.select;

import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.Columns;
import io.github.octagonhull.record.RowTally;
import io.github.octagonhull.record.date.DateOrder;
import io.github.octagonhull.record.date.DateSpan;
import io.github.octagonhull.record.select.CellValues.DecimalMark;
import org.jspecify.annotations.Nullable;

/** The record that one thread's filter is at, and what the filter has met in its cells so far. */
@SuppressWarnings("EnumOrdinal")
final class FilterRow {
  static final int NO_BLANK = -1;

  /** The first column since the last reset in which the filter met a blank cell. */
  int blank = NO_BLANK;

  private final FieldNames names;
  private final FieldHabits habits;
  private final @Nullable RowTally[][] tallies = new RowTally[FilterFinding.values().length][];
  private Columns columns = (column, record) -> null;
  private int record;
  private long index;

  /** While it asks whether blanks have decided, the filter may see cells that it had ruled out. */
  private boolean isAskingAgain;

  FilterRow(FieldNames names, FieldHabits habits) {
    this.names = names;
    this.habits = habits;
    for (int finding = 0; finding < tallies.length; finding++) {
      tallies[finding] = new RowTally[names.fields.size()];
    }
  }

  /** Whether a record passes the filter. */
  @SuppressWarnings("ReferenceEquality") // Storing a reference costs more than comparing it.
  boolean passes(Condition filter, Batch batch, int position) {
    if (columns != batch.columns()) {
      columns = batch.columns();
    }
    record = position;
    index = batch.index(position);
    blank = NO_BLANK;
    boolean passes = filter.holds(this);
    if (blank != NO_BLANK) {
      isAskingAgain = true;
      int column = filter.withBlanksUnknown(this);
      isAskingAgain = false;
      if (column >= 0) {
        note(passes ? FilterFinding.BLANK_KEPT : FilterFinding.BLANK_DROPPED, column, null);
      }
    }
    return passes;
  }

  /** How many records of this part came before. */
  long index() {
    return index;
  }

  /** Null for a blank cell. */
  @Nullable Object value(int column) {
    Object value = columns.value(column, record);
    if (value != null && !(value instanceof String text && text.isBlank())) {
      return value;
    }
    if (blank == NO_BLANK && !names.testedForNull.get(column)) {
      blank = column;
    }
    return null;
  }

  /** A cell's number, or NaN. */
  double number(int column) {
    double number = columns.number(column, record);
    return Double.isNaN(number) ? numberInText(column) : number;
  }

  boolean isNull(int column) {
    return Double.isNaN(columns.number(column, record)) && value(column) == null;
  }

  /**
   * The field shows what the mark of 2,500 or 2.500 is. Failing that, the record's other cells
   * decide about a comma. They only cast doubt on a point, since three decimals are ordinary.
   */
  private double numberInText(int column) {
    Object value = value(column);
    if (!(value instanceof String text && CellValues.mayHaveThousands(text))) {
      return CellValues.number(value);
    }
    DecimalMark mark = habits.decimalMark(column);
    if (mark != DecimalMark.UNKNOWN) {
      return CellValues.number(text, mark);
    }
    for (int other = 0; mark == DecimalMark.UNKNOWN && other < names.fields.size(); other++) {
      mark = DecimalMark.of(columns.value(other, record));
    }
    boolean hasComma = text.indexOf(',') >= 0;
    if (mark == (hasComma ? DecimalMark.UNKNOWN : DecimalMark.COMMA)) {
      note(FilterFinding.UNCLEAR_MARK, column, text);
    }
    return CellValues.number(text, hasComma ? mark : DecimalMark.POINT);
  }

  /** A cell's date, or null. */
  @Nullable TimeReading time(int column) {
    Object value = value(column);
    TimeReading time = TimeReading.of(value, DateOrder.UNKNOWN);
    return time != null && time.other() != null
        ? TimeReading.of(value, habits.dateOrder(column))
        : time;
  }

  /** Other dates with dots are read with the day first, which 03.25.2021 shows to be wrong. */
  void checkDottedDate(int column) {
    if (!isAskingAgain
        && value(column) instanceof String text
        && DateSpan.readings(text, DateOrder.UNKNOWN).isEmpty()
        && !DateSpan.readings(text, DateOrder.MDY).isEmpty()
        && text.matches("(?s)\\D*\\d+\\. ?\\d+\\. ?\\d{4}.*")) {
      throw DataException.in(
          names.file,
          ("the field " + names.written(column) + " has '" + text.strip() + "', whose order must")
              + (" be stated, as in dateParse('MM.dd.yyyy', " + names.written(column) + ")"));
    }
  }

  void note(FilterFinding finding, int column, @Nullable Object value) {
    if (!isAskingAgain) {
      tally(finding, column).add(index, value);
    }
  }

  RowTally tally(FilterFinding finding, int column) {
    RowTally tally = tallies[finding.ordinal()][column];
    if (tally == null) {
      tally = new RowTally();
      tallies[finding.ordinal()][column] = tally;
    }
    return tally;
  }
}
