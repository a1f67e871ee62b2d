package io.github.octagonhull.engine;

import io.github.octagonhull.layer.HullColumn;
import io.github.octagonhull.layer.InputRecord;
import io.github.octagonhull.record.Feature;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import io.github.octagonhull.record.Table;
import io.github.octagonhull.record.UniqueNames;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The corners of all hulls as point features, in input order, each built when it is asked for. */
public final class CornerFeatures extends AbstractList<Feature> implements RandomAccess {
  private record Entry(Corner corner, int hull) {}

  private final List<Entry> entries = new ArrayList<>();
  private final HullRows rows;
  private final HullSettings settings;
  private final List<Field> attributes;
  private final boolean namesFile;
  private final UnaryOperator<List<@Nullable Object>> settled;

  /** The operator gives a record's values their final types. */
  CornerFeatures(
      HullRows rows,
      HullSettings settings,
      List<Field> attributes,
      boolean namesFile,
      UnaryOperator<List<@Nullable Object>> settled) {
    this.rows = rows;
    this.settings = settings;
    this.attributes = attributes;
    this.namesFile = namesFile;
    this.settled = settled;
    for (int hull = 0; hull < rows.size(); hull++) {
      for (Corner corner : rows.cornersOf(hull)) {
        entries.add(new Entry(corner, hull));
      }
    }
    entries.sort((a, b) -> Long.compare(a.corner.order(), b.corner.order()));
  }

  public Table table() {
    List<Field> fields = new ArrayList<>(attributes);
    // These tell apart the hulls of one group, which a record's own attributes do not.
    if (settings.period != null) {
      fields.add(new Field(HullColumn.PERIOD.label(), FieldType.TEXT));
    }
    if (!settings.percents.isEmpty()) {
      fields.add(new Field(HullColumn.PERCENT.label(), FieldType.REAL));
    }
    if (namesFile) {
      fields.add(new Field("file", FieldType.TEXT));
    }
    fields.add(new Field("row", FieldType.INTEGER));
    fields.add(new Field("area_drop", FieldType.REAL));
    return new Table(UniqueNames.of(fields), settings.hullCrs(), this, true);
  }

  /** The row, from 0, of the hull that a corner belongs to. */
  public int hullOf(int index) {
    return entries.get(index).hull();
  }

  @Override
  public Feature get(int index) {
    Entry entry = entries.get(index);
    InputRecord record = Objects.requireNonNull(entry.corner().record());
    List<@Nullable Object> values = new ArrayList<>(settled.apply(record.values()));
    if (settings.period != null) {
      List<@Nullable Object> key = rows.labelledKeyOf(rows.groupOf(entry.hull()));
      values.add(key.get(key.size() - 1));
    }
    if (!settings.percents.isEmpty()) {
      values.add(rows.percentOf(entry.hull()));
    }
    if (namesFile) {
      values.add(record.file());
    }
    values.add(record.row());
    values.add(entry.corner().areaDrop());
    return new Feature(values, entry.corner().point());
  }

  @Override
  public int size() {
    return entries.size();
  }
}
