package io.github.octagonhull.cli;

import io.github.octagonhull.io.Feature;
import io.github.octagonhull.io.Field;
import io.github.octagonhull.io.FieldType;
import io.github.octagonhull.layer.HullColumn;
import io.github.octagonhull.layer.HullRow;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hull rows as the features that a writer takes, each built when it is asked for. */
final class HullFeatures extends AbstractList<Feature> {
  private final List<HullRow> rows;
  private final List<Field> keyFields;
  private final List<HullColumn> columns;
  private volatile int reached;

  HullFeatures(List<HullRow> rows, List<Field> keyFields, List<HullColumn> columns) {
    this.rows = rows;
    this.keyFields = keyFields;
    this.columns = columns;
  }

  List<Field> fields() {
    List<String> keyNames = new ArrayList<>();
    for (Field field : keyFields) {
      keyNames.add(field.name());
    }
    List<Field> fields = new ArrayList<>(keyFields);
    for (HullColumn column : columns) {
      fields.add(new Field(column.labelBeside(keyNames), FieldType.of(column.type())));
    }
    return fields;
  }

  @Override
  public Feature get(int index) {
    HullRow row = rows.get(index);
    List<@Nullable Object> values = new ArrayList<>(keyFields.size() + columns.size());
    values.addAll(row.key());
    for (HullColumn column : columns) {
      values.add(column.valueIn(row));
    }
    reached = index;
    return new Feature(values, row.geometry());
  }

  @Override
  public int size() {
    return rows.size();
  }

  /** How far a writer has come, from 0 to 1. Any thread may ask. */
  double progress() {
    return (double) reached / size();
  }
}
