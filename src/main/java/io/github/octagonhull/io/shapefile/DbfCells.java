package io.github.octagonhull.io.shapefile;

import io.github.octagonhull.io.PlainCells;
import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.Columns;
import io.github.octagonhull.record.FieldType;
import io.github.octagonhull.record.RawColumn;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The rows of one batch, which lie in a window. A deleted row is no record of the batch. */
final class DbfCells implements Columns {
  private static final int NO_ROW = -1;
  private static final long ONES = 0x0101010101010101L;

  private final DbfRows rows;
  private final DbfColumn[] columns;
  private final @Nullable RecentValues[] recent;
  private final byte[][] copies;
  private final FileWindow window;

  /** For each record, the index of its row in the window. */
  private final int[] rowOf = new int[Batch.CAPACITY];

  private int firstRow;
  private int withRow;

  DbfCells(DbfTable table) {
    rows = table.rows();
    columns = table.columns().toArray(new DbfColumn[0]);
    recent = new RecentValues[columns.length];
    copies = new byte[columns.length][0];
    window = new FileWindow(rows.file());
  }

  /** Fetches the rows of some shapes, and returns how many are not deleted. */
  int moveTo(long first, int shapes) throws IOException {
    withRow = (int) Math.max(0, Math.min(shapes, rows.count() - first));
    firstRow = withRow == 0 ? 0 : rows.fetch(window, first, withRow);
    int kept = 0;
    for (int i = 0, row = firstRow; i < withRow; i++, row += rows.stride()) {
      rowOf[kept] = row;
      kept += DbfRows.isDeleted(window, row) ? 0 : 1;
    }
    Arrays.fill(rowOf, kept, kept + shapes - withRow, NO_ROW);
    return kept + shapes - withRow;
  }

  /** By a shape's position among those that were moved to. */
  boolean isDeleted(int shape) {
    return shape < withRow && DbfRows.isDeleted(window, firstRow + shape * rows.stride());
  }

  @Override
  public @Nullable Object value(int column, int record) {
    RecentValues values = recent[column];
    if (values == null) {
      values = new RecentValues(columns[column]);
      recent[column] = values;
    }
    try {
      return rowOf[record] == NO_ROW ? null : values.valueIn(window, rowOf[record]);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public double number(int column, int record) {
    int row = rowOf[record];
    return row == NO_ROW ? Double.NaN : columns[column].plainNumber(window, row);
  }

  @Override
  public boolean raw(int column, int count, RawColumn into) {
    FieldType type = columns[column].field.type();
    if (type == FieldType.INTEGER) {
      copy(column, count, into);
      PlainCells.asIntegers(into, count);
      return true;
    }
    return type == FieldType.TEXT
        && columns[column].text.keepPlain(into, count, copy(column, count, into));
  }

  @Override
  public boolean days(int column, int count, RawColumn into) {
    if (columns[column].field.type() != FieldType.DATE) {
      return false;
    }
    copy(column, count, into);
    PlainCells.asDays(into, count, false);
    return true;
  }

  /**
   * Gives each cell up to its first NUL, without the blanks around it. It works on eight bytes at a
   * time, as most of a wide field is padding.
   *
   * @return whether all is ASCII
   */
  private boolean copy(int column, int count, RawColumn into) {
    int width = columns[column].field.width();
    int offset = columns[column].offset;
    if (copies[column].length < count * width + Long.BYTES) {
      copies[column] = new byte[count * width + Long.BYTES];
    }
    into.bytes = copies[column];
    ByteBuffer copy = ByteBuffer.wrap(into.bytes).order(ByteOrder.LITTLE_ENDIAN);
    long all = 0;
    for (int record = 0, end = 0; record < count; record++) {
      int start = end;
      int left = rowOf[record] == NO_ROW ? 0 : width;
      for (int done = 0; left > 0; done += Long.BYTES, left -= Long.BYTES) {
        long word = window.word(rowOf[record] + offset + done);
        long inside = left < Long.BYTES ? (1L << (Byte.SIZE * left)) - 1 : -1;
        long nuls = (word - ONES) & ~word & (ONES << 7);
        if (nuls != 0) {
          inside &= (Long.lowestOneBit(nuls) >>> 7) - 1;
          left = 0;
        }
        copy.putLong(start + done, word);
        all |= word & inside;
        long marks = (word ^ DbfColumn.BLANKS) & inside;
        if (marks != 0) {
          end = start + done + Long.BYTES - Long.numberOfLeadingZeros(marks) / Byte.SIZE;
        }
      }
      while (start < end && into.bytes[start] == ' ') {
        start++;
      }
      into.starts[record] = start == end ? RawColumn.NULL : start;
      into.ends[record] = end;
    }
    return (all & (ONES << 7)) == 0;
  }
}
