package io.github.octagonhull.io.parquet;

import io.github.octagonhull.message.Texts;
import io.github.octagonhull.record.Columns;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import io.github.octagonhull.record.RawColumn;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The layer's fields in a batch of one file, which may lack some, or have them as partitions. */
final class RowGroupCells implements Columns {
  private final RowGroup group;
  private final List<Field> fields;
  private final @Nullable LeafColumn[] columns;
  private final @Nullable String[] partitions;

  RowGroupCells(
      RowGroup group,
      List<Field> fields,
      Map<String, LeafColumn> ownColumns,
      Map<String, @Nullable String> ownPartitions) {
    this.group = group;
    this.fields = fields;
    Map<String, LeafColumn> stored = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    stored.putAll(ownColumns);
    Map<String, @Nullable String> given = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    given.putAll(ownPartitions);
    columns = new LeafColumn[fields.size()];
    partitions = new String[fields.size()];
    for (int field = 0; field < fields.size(); field++) {
      columns[field] = stored.get(fields.get(field).name());
      partitions[field] = given.get(fields.get(field).name());
    }
  }

  /** Has the batches end with the pages of a field from the start. */
  void prepare(int field) {
    cursor(field);
  }

  /** Null for a field that is the same throughout the file: a partition, or one that it lacks. */
  private @Nullable ColumnCursor cursor(int field) {
    LeafColumn column = columns[field];
    return column == null ? null : group.cursor(column);
  }

  @Override
  public @Nullable Object value(int field, int record) {
    ColumnCursor cursor = cursor(field);
    Object value =
        cursor == null ? partitions[field] : cursor.value(cursor.seek(group.batchStart() + record));
    return value != null && fields.get(field).type() == FieldType.TEXT ? Texts.of(value) : value;
  }

  @Override
  public double number(int field, int record) {
    ColumnCursor cursor = cursor(field);
    if (cursor == null || fields.get(field).type() == FieldType.TEXT) {
      return Double.NaN;
    }
    return switch (cursor.column().type().meaning()) {
      case DOUBLE, INTEGER -> {
        double number = cursor.coordinate(cursor.seek(group.batchStart() + record));
        yield Math.abs(number) < 1e15 ? number : Double.NaN;
      }
      default -> Double.NaN;
    };
  }

  @Override
  public boolean raw(int field, int count, RawColumn into) {
    ColumnCursor cursor = cursor(field);
    // Where the parts disagree on a field's type, its values are converted.
    return cursor != null
        && cursor.column().type().fieldType() == fields.get(field).type()
        && cursor.raw(group.batchStart(), count, into);
  }

  @Override
  public boolean days(int field, int count, RawColumn into) {
    ColumnCursor cursor = cursor(field);
    return cursor != null && cursor.days(group.batchStart(), count, into);
  }
}
