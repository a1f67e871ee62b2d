package io.github.octagonhull.engine;

import io.github.octagonhull.layer.HullColumn;
import io.github.octagonhull.record.Feature;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import io.github.octagonhull.record.Table;
import io.github.octagonhull.record.UniqueNames;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * A run's result: its hulls as the features that a writer takes, each built when it is asked for.
 */
public final class HullTable extends AbstractList<Feature> implements RandomAccess {
  public final HullRows rows;

  /** With what the inputs have said of their coordinates. */
  public final HullSettings settings;

  /** The fields that start each row. */
  public final List<Field> keyFields;

  /** The fields that follow them. */
  public final List<HullColumn> columns;

  public final RunAccount account;

  /** The fields of the summaries, which end each row. */
  public final List<Field> summaryFields;

  /** Null unless corners were asked for. */
  public final @Nullable CornerFeatures corners;

  private final @Nullable GroupSummaries summaries;
  private final Grouping grouping;
  private final int threads;
  private volatile int reached;

  HullTable(
      HullRows rows,
      Grouping grouping,
      UsedFields fields,
      RunAccount account,
      int threads,
      @Nullable CornerFeatures corners) {
    this.rows = rows;
    this.grouping = grouping;
    settings = grouping.settings;
    keyFields = fields.keys().fields();
    columns = settings.columns();
    summaries = grouping.summaries;
    summaryFields =
        summaries == null
            ? List.of()
            : summaries.settle(grouping.store.dictionary.size(), fields.summarised().inputFields());
    this.account = account;
    this.threads = threads;
    this.corners = corners;
  }

  public Table table() {
    List<String> keyNames = new ArrayList<>();
    for (Field field : keyFields) {
      keyNames.add(field.name());
    }
    List<Field> fields = new ArrayList<>(keyFields);
    for (HullColumn column : columns) {
      fields.add(new Field(column.labelBeside(keyNames), FieldType.of(column.type())));
    }
    fields.addAll(summaryFields);
    // A mask's edges are straight on the map.
    boolean isSpherical = settings.spherical && settings.clip == null;
    return new Table(
        summaries == null ? fields : UniqueNames.of(fields),
        settings.hullCrs(),
        this,
        isSpherical ? Table.Shapes.SPHERICAL_HULLS : Table.Shapes.HULLS,
        fields.size(),
        threads);
  }

  @Override
  public Feature get(int index) {
    FinishedRow row = rows.get(index);
    List<@Nullable Object> values = new ArrayList<>(keyFields.size() + columns.size());
    values.addAll(row.key());
    for (int i = 0; i < columns.size(); i++) {
      values.add(row.value(columns.get(i)));
    }
    if (summaries != null) {
      summaries.addResults(rows.groupOf(index), values);
    }
    // Threads would fight over a field that is written for every row.
    if (index % 64 == 0) {
      reached = index;
    }
    return new Feature(values, row.geometry());
  }

  @Override
  public int size() {
    return rows.size();
  }

  /** Finds the pairs of hulls that may overlap, and refuses too many. */
  public Overlaps overlaps() {
    return new Overlaps(rows, keyFields, grouping, threads);
  }

  /** How far a writer has come, from 0 to 1. Any thread may ask. */
  public double progress() {
    return (double) reached / size();
  }
}
