package io.github.octagonhull.cli;

import io.github.octagonhull.engine.HullTable;
import io.github.octagonhull.layer.HullColumn;
import io.github.octagonhull.message.UsageException;
import io.github.octagonhull.record.Feature;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldSearch;
import io.github.octagonhull.record.FieldType;
import io.github.octagonhull.record.Table;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The output's fields as {@code --select} chooses and orders them. */
final class FieldSelection {
  private static final String HECTARES = "area_ha";
  private static final String GEOMETRY = "WKT";

  private FieldSelection() {}

  /** Whether a selection names a size on the ground, which must then be measured. */
  static boolean needsMeasures(List<String> names, List<String> keys) {
    for (String name : names) {
      if (List.of(HECTARES, "area_km2", "perim_km").contains(name.toLowerCase(Locale.ROOT))
          && !keys.contains(name)) {
        return true;
      }
    }
    return false;
  }

  /** All fields if there are no names. */
  static Table of(HullTable hulls, List<String> names) {
    Table all = hulls.table();
    if (names.isEmpty()) {
      return all;
    }
    List<Field> offered = new ArrayList<>(all.fields());
    int squareKilometres = hulls.keyFields.size() + hulls.columns.indexOf(HullColumn.AREA_KM2);
    offered.add(new Field(HECTARES, FieldType.REAL));
    offered.add(new Field(GEOMETRY, FieldType.TEXT));
    List<Integer> chosen = new ArrayList<>();
    for (String name : names) {
      List<Integer> found = FieldSearch.find(offered, name);
      if (found.isEmpty()) {
        throw new UsageException(
            "--select: the output has no field '"
                + name
                + "'"
                + FieldSearch.hint(offered.stream().map(Field::name).toList(), name));
      }
      if (chosen.contains(found.get(0))) {
        throw new UsageException("--select names the field '" + name + "' twice");
      }
      chosen.add(found.get(0));
    }
    int geometryAt = chosen.indexOf(offered.size() - 1);
    chosen.remove(Integer.valueOf(offered.size() - 1));
    List<Feature> rows =
        new AbstractList<>() {
          @Override
          public Feature get(int index) {
            return select(hulls.get(index), chosen, squareKilometres);
          }

          @Override
          public int size() {
            return hulls.size();
          }
        };
    List<Field> fields = chosen.stream().map(offered::get).toList();
    return new Table(fields, all.crs(), rows, all.shapes(), geometryAt, all.threads());
  }

  private static Feature select(Feature row, List<Integer> chosen, int squareKilometres) {
    List<@Nullable Object> values = new ArrayList<>(chosen.size());
    for (int field : chosen) {
      values.add(
          field < row.values().size()
              ? row.values().get(field)
              : inHectares(row.values().get(squareKilometres)));
    }
    return new Feature(values, row.geometry());
  }

  private static @Nullable Double inHectares(@Nullable Object squareKilometres) {
    return squareKilometres instanceof Double area ? Double.valueOf(100 * area) : null;
  }
}
