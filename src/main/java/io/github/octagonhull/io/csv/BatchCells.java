package io.github.octagonhull.io.csv;

import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.Columns;
import io.github.octagonhull.record.RawColumn;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a batch's rows, by their place in the row. Those of a plain line stay in the buffer
 * until they are asked for, and any other row comes from the parser.
 */
final class BatchCells implements Columns {
  private final CsvTable table;
  private final PlainLines plain;
  private final Row[] parsed = new Row[Batch.CAPACITY];
  private boolean isUtf8;

  BatchCells(CsvTable table, PlainLines plain) {
    this.table = table;
    this.plain = plain;
  }

  /** Says whether the bytes of the plain lines are all sound UTF-8. */
  void setUtf8(boolean isSound) {
    isUtf8 = isSound;
  }

  void setParsed(int record, Row row) {
    plain.omit(record);
    parsed[record] = row.copy();
  }

  /** Lets go of the parsed rows, which may be large. */
  void clear() {
    Arrays.fill(parsed, null);
  }

  int size(int record) {
    return plain.size(record) < 0 ? parsed[record].size() : plain.size(record);
  }

  /** Whether any cell from this one on holds anything. */
  boolean hasTextFrom(int record, int first) {
    if (plain.size(record) < 0) {
      return parsed[record].filled() > first;
    }
    for (int cell = first; cell < plain.size(record); cell++) {
      int start = plain.start(record, cell);
      if (start < plain.end(record, cell) && (isOrdinary(start) || !text(record, cell).isEmpty())) {
        return true;
      }
    }
    return false;
  }

  /** The text of a cell, as a {@link Row} has it. */
  String text(int record, int cell) {
    if (cell >= plain.size(record)) {
      return plain.size(record) < 0 ? parsed[record].text(cell) : "";
    }
    int start = plain.start(record, cell);
    int end = plain.end(record, cell);
    if (plain.bytes()[start] != plain.quote()) {
      return start == end ? "" : Row.withoutPadding(decode(start, end));
    }
    String quote = Character.toString(plain.quote());
    return decode(start + 1, end - 1).replace(quote.concat(quote), quote);
  }

  private String decode(int from, int to) {
    try {
      // The buffer has already refused bytes that do not fit, so no message needs their offset.
      return table.text().decode(plain.bytes(), from, to, 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public @Nullable Object value(int cell, int record) {
    return table.value(text(record, cell));
  }

  @Override
  public double number(int cell, int record) {
    return cell < plain.size(record)
        ? PlainNumbers.read(plain.bytes(), plain.start(record, cell), plain.end(record, cell), null)
        : Double.NaN;
  }

  @Override
  public boolean raw(int cell, int count, RawColumn into) {
    into.isText = true;
    into.bytes = plain.bytes();
    plain.locate(cell, count, into);
    for (int record = 0; record < count; record++) {
      int start = into.starts[record];
      int end = into.ends[record];
      if (start >= 0
          && !(start < end && isUtf8 && isOrdinary(start) && into.bytes[end - 1] > ' ')) {
        locateUnusual(record, start, end, into);
      }
    }
    return true;
  }

  /** Whether a cell's first byte surely is its text's too: no padding, quote or apostrophe. */
  private boolean isOrdinary(int start) {
    byte first = plain.bytes()[start];
    return first > '\'' && first != plain.quote();
  }

  private void locateUnusual(int record, int start, int end, RawColumn into) {
    byte[] bytes = plain.bytes();
    int quotes = bytes[start] == plain.quote() ? 1 : 0;
    int from = start + quotes;
    int to = end - quotes;
    boolean isVerbatim = from == to || (bytes[from] != '\'' && (quotes > 0 || !isPadded(from, to)));
    for (int at = from; at < to && isVerbatim; at++) {
      isVerbatim = bytes[at] != plain.quote() && (isUtf8 || bytes[at] >= 0);
    }
    into.starts[record] = from == to ? RawColumn.NULL : isVerbatim ? from : RawColumn.DECODE;
    into.ends[record] = to;
  }

  /** Whether the first or the last character may be one that {@link Row#isPadding} takes off. */
  private boolean isPadded(int from, int to) {
    byte[] bytes = plain.bytes();
    int last = to - 1;
    while (last > from && (bytes[last] & 0xC0) == 0x80) {
      last--;
    }
    return mayBePadding(bytes[from] & 0xFF) || mayBePadding(bytes[last] & 0xFF);
  }

  private static boolean mayBePadding(int firstByte) {
    return firstByte <= ' ' || firstByte == 0xC2 || firstByte == 0xE2 || firstByte == 0xEF;
  }

  /** Whether a plain cell has a point before its last three digits, be it quoted or not. */
  private boolean hasThousandsPoint(int cell, int record) {
    if (cell >= plain.size(record) || plain.end(record, cell) - plain.start(record, cell) < 5) {
      return false;
    }
    int end = plain.end(record, cell);
    return plain.bytes()[plain.bytes()[end - 1] == '"' ? end - 5 : end - 4] == '.';
  }

  /** The same by the positions of the table's fields. */
  Columns asFields() {
    return new Columns() {
      @Override
      public @Nullable Object value(int field, int record) {
        return BatchCells.this.value(table.cellOf(field), record);
      }

      @Override
      public double number(int field, int record) {
        int cell = table.cellOf(field);
        return table.mayHaveDecimalCommas && hasThousandsPoint(cell, record)
            ? Double.NaN
            : BatchCells.this.number(cell, record);
      }

      @Override
      public boolean raw(int field, int count, RawColumn into) {
        return BatchCells.this.raw(table.cellOf(field), count, into);
      }
    };
  }
}
