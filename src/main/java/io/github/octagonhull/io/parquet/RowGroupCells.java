package io.github.octagonhull.io.parquet;

import io.github.octagonhull.message.Texts;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A file's fields, one row group at a time. A column is not read until it is asked for. */
final class RowGroupCells {
  private final ParquetFile file;
  private final List<Field> fields;
  private final @Nullable LeafColumn[] columns;
  private final @Nullable String[] partitions;

  /** Kept from one row group to the next, for their buffers. */
  private final Map<Integer, ColumnCursor> cursors = new HashMap<>();

  private final boolean[] isStarted;
  private final @Nullable ColumnCursor[] cursorOfField;
  private List<ThriftStruct> chunks = List.of();
  private long rows;

  RowGroupCells(List<Field> fields, PartFile part, ParquetFile file, LocationColumns location) {
    this.file = file;
    this.fields = fields;
    Map<String, LeafColumn> stored = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    stored.putAll(PartFields.of(file, location));
    Map<String, @Nullable String> given = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    given.putAll(part.partitions());
    columns = new LeafColumn[fields.size()];
    partitions = new String[fields.size()];
    for (int field = 0; field < fields.size(); field++) {
      columns[field] = stored.get(fields.get(field).name());
      partitions[field] = given.get(fields.get(field).name());
    }
    isStarted = new boolean[file.columns().size()];
    cursorOfField = new ColumnCursor[fields.size()];
  }

  void moveTo(int group) {
    chunks = file.chunks(group);
    rows = file.rowsBefore(group + 1) - file.rowsBefore(group);
    Arrays.fill(isStarted, false);
    Arrays.fill(cursorOfField, null);
  }

  long rows() {
    return rows;
  }

  ColumnCursor cursor(LeafColumn column) {
    ColumnCursor cursor =
        cursors.computeIfAbsent(column.index(), unused -> new ColumnCursor(file, column));
    if (!isStarted[column.index()]) {
      isStarted[column.index()] = true;
      cursor.start(chunks.get(column.index()), rows);
    }
    return cursor;
  }

  /** Null for a field that is the same throughout the file: a partition, or one that it lacks. */
  @Nullable ColumnCursor cursor(int field) {
    LeafColumn column = columns[field];
    if (cursorOfField[field] == null && column != null) {
      cursorOfField[field] = cursor(column);
    }
    return cursorOfField[field];
  }

  @Nullable Object value(int field, long row) {
    ColumnCursor cursor = cursor(field);
    Object value = cursor == null ? partitions[field] : cursor.value(cursor.seek(row));
    return value != null && fields.get(field).type() == FieldType.TEXT ? Texts.of(value) : value;
  }

  /** As {@link io.github.octagonhull.record.Cells#number}. */
  double number(int field, long row) {
    ColumnCursor cursor = cursor(field);
    if (cursor == null) {
      return Double.NaN;
    }
    return switch (cursor.type().meaning()) {
      case DOUBLE, INTEGER -> {
        double number = cursor.coordinate(cursor.seek(row));
        yield Math.abs(number) < 1e15 ? number : Double.NaN;
      }
      default -> Double.NaN;
    };
  }
}
