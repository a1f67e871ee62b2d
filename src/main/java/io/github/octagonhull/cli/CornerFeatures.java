package io.github.octagonhull.cli;

import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.HullColumn;
import io.github.octagonhull.layer.HullCorner;
import io.github.octagonhull.layer.HullRow;
import io.github.octagonhull.layer.InputRecord;
import io.github.octagonhull.plot.CornerTable;
import io.github.octagonhull.record.Feature;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import io.github.octagonhull.record.Table;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The corners of all hulls as point features, in input order, each built when it is asked for. */
final class CornerFeatures extends AbstractList<Feature> {
  private record Entry(HullCorner corner, int hull, List<@Nullable Object> hullValues) {}

  private final List<Entry> entries = new ArrayList<>();

  /** What tells apart the hulls of one group, which a record's own attributes do not. */
  private final List<HullColumn> hullColumns;

  private final boolean namesFile;
  private final UnaryOperator<List<@Nullable Object>> settled;

  CornerFeatures(
      List<HullRow> rows,
      List<HullColumn> columns,
      boolean namesFile,
      UnaryOperator<List<@Nullable Object>> settled) {
    this.hullColumns = columns.subList(0, columns.indexOf(HullColumn.FEATURES));
    this.namesFile = namesFile;
    this.settled = settled;
    for (int hull = 0; hull < rows.size(); hull++) {
      HullRow row = rows.get(hull);
      List<@Nullable Object> values = new ArrayList<>(hullColumns.size());
      for (HullColumn column : hullColumns) {
        values.add(column.valueIn(row));
      }
      for (HullCorner corner : row.corners()) {
        entries.add(new Entry(corner, hull, values));
      }
    }
    entries.sort(Comparator.comparing(Entry::corner, HullCorner.INPUT_ORDER));
  }

  CornerTable table(List<Field> attributes, Crs crs) {
    List<Field> fields = new ArrayList<>(attributes);
    for (HullColumn column : hullColumns) {
      fields.add(new Field(column.label(), FieldType.of(column.type())));
    }
    if (namesFile) {
      fields.add(new Field("file", FieldType.TEXT));
    }
    fields.add(new Field("row", FieldType.INTEGER));
    fields.add(new Field("area_drop", FieldType.REAL));
    return new CornerTable(
        new Table(UniqueNames.of(fields), crs, this, true), index -> entries.get(index).hull());
  }

  @Override
  public Feature get(int index) {
    Entry entry = entries.get(index);
    InputRecord record = entry.corner().record();
    List<@Nullable Object> values = new ArrayList<>(settled.apply(record.values()));
    values.addAll(entry.hullValues());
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
