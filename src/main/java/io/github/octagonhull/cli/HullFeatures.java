package io.github.octagonhull.cli;

import io.github.octagonhull.layer.HullColumn;
import io.github.octagonhull.layer.HullRow;
import io.github.octagonhull.record.Feature;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hull rows as the features that a writer takes, each built when it is asked for. */
final class HullFeatures extends AbstractList<Feature> {
  /** Fewer are made before a thread has started. */
  private static final int WORTH_THREADS = 16;

  private final List<HullRow> rows;
  private final List<Field> keyFields;
  private final List<HullColumn> columns;
  private final int threads;
  private volatile int reached;

  HullFeatures(HullLayer hulls, int threads) {
    this.rows = hulls.rows();
    this.keyFields = hulls.keys();
    this.columns = hulls.columns();
    this.threads = threads;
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
  public Iterator<Feature> iterator() {
    return threads > 1 && size() >= WORTH_THREADS
        ? new ParallelIterator<>(this, threads)
        : super.iterator();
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
