package io.github.octagonhull.io.parquet;

import static io.github.octagonhull.io.parquet.ValueDecoder.end;
import static io.github.octagonhull.io.parquet.ValueDecoder.start;

import io.github.octagonhull.io.parquet.ColumnType.Meaning;
import io.github.octagonhull.record.wkb.MalformedWkb;
import io.github.octagonhull.record.wkb.WkbWalker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Looks at the start of a column, to tell what it holds. */
final class FirstRows {
  private FirstRows() {}

  /** Some values from a row on. One that starts as WKB does is its bytes. */
  static List<@Nullable Object> values(ParquetFile file, LeafColumn column, long from, int count) {
    List<@Nullable Object> values = new ArrayList<>();
    scan(
        file,
        column,
        from,
        (cursor, at) -> values.add(value(cursor, at)) && values.size() == count);
    return values;
  }

  /** The first row in which a column of text or bytes is not empty, or -1. */
  static long firstFilled(ParquetFile file, LeafColumn column) {
    return scan(
        file,
        column,
        0,
        (cursor, at) -> !cursor.isNull(at) && start(cursor.cell(at)) < end(cursor.cell(at)));
  }

  /** Whether a column of bytes that does not say what they are starts with a geometry. */
  static boolean holdsWkb(ParquetFile file, LeafColumn column) {
    if (column.type().meaning() != Meaning.BYTES || column.repetition() > 0) {
      return false;
    }
    Object[] first = {""};
    scan(
        file,
        column,
        0,
        (cursor, at) -> {
          first[0] = Objects.requireNonNullElse(value(cursor, at), "");
          return !first[0].equals("");
        });
    try {
      if (first[0] instanceof byte[] wkb) {
        new WkbWalker((x, y) -> {}).walk(wkb, 0, wkb.length);
        return true;
      }
      return false;
    } catch (MalformedWkb e) {
      return false;
    }
  }

  private static @Nullable Object value(ColumnCursor cursor, int at) {
    long cell = cursor.cell(at);
    boolean isBinary =
        cursor.column().type().meaning() == Meaning.BYTES
            && !cursor.isNull(at)
            && start(cell) < end(cell)
            && (cursor.bytes()[start(cell)] & 0xFF) <= 1;
    return isBinary ? Arrays.copyOfRange(cursor.bytes(), start(cell), end(cell)) : cursor.value(at);
  }

  /** The first row from one on whose cell passes a test, or -1. */
  private static long scan(
      ParquetFile file, LeafColumn column, long from, BiPredicate<ColumnCursor, Integer> test) {
    RowGroup rows = new RowGroup(file);
    for (int group = 0; group < file.groups(); group++) {
      long first = file.rowsBefore(group);
      long end = file.rowsBefore(group + 1);
      if (Math.max(first, from) < end) {
        rows.moveTo(group);
        ColumnCursor cursor = rows.cursor(column);
        for (long row = Math.max(first, from); row < end; row++) {
          if (test.test(cursor, cursor.seek(row - first))) {
            return row;
          }
        }
      }
    }
    return -1;
  }
}
