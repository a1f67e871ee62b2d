package io.github.octagonhull.io.parquet;

import io.github.octagonhull.io.parquet.ColumnType.Meaning;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The fields of all parts together. They match by name in any case, and a part may lack some. */
final class PartFields {
  private static final Set<FieldType> NUMBERS =
      EnumSet.of(FieldType.INTEGER, FieldType.REAL, FieldType.DECIMAL);

  private final List<String> names = new ArrayList<>();
  private final Map<String, Set<FieldType>> types = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Set<String> unreadable = new LinkedHashSet<>();

  /** A file's columns that are fields, in order. A repeated name is numbered. */
  static Map<String, LeafColumn> of(ParquetFile file, LocationColumns location) {
    Map<String, LeafColumn> fields = new LinkedHashMap<>();
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (LeafColumn column : file.columns()) {
      if (isReadable(column, location) && !location.includes(column)) {
        boolean isNew = taken.add(column.name());
        fields.put(isNew ? column.name() : column.name() + "_" + (column.index() + 1), column);
      }
    }
    return fields;
  }

  private static boolean isReadable(LeafColumn column, LocationColumns location) {
    return column.repetition() == 0 && !location.geometries().contains(column.name());
  }

  void add(PartFile part, ParquetFile file, LocationColumns location) {
    for (Map.Entry<String, LeafColumn> field : of(file, location).entrySet()) {
      ColumnType type = field.getValue().type();
      Set<FieldType> seen = typesOf(field.getKey());
      if (type.meaning() != Meaning.NULL) {
        seen.add(type.fieldType());
      }
    }
    for (String name : part.partitions().keySet()) {
      if (file.columns().stream().noneMatch(column -> column.name().equalsIgnoreCase(name))) {
        typesOf(name).add(FieldType.TEXT);
      }
    }
    for (LeafColumn column : file.columns()) {
      if (!isReadable(column, location) && !location.includes(column)) {
        unreadable.add(
            column.name().replaceFirst("\\.(list|key_value|bag|array|map)(\\..*)?$", ""));
      }
    }
  }

  private Set<FieldType> typesOf(String name) {
    if (!types.containsKey(name)) {
      names.add(name);
    }
    return types.computeIfAbsent(name, unused -> EnumSet.noneOf(FieldType.class));
  }

  /** Where the parts disagree, a field has the type that holds the values of all. */
  List<Field> fields() {
    List<Field> fields = new ArrayList<>();
    for (String name : names) {
      Set<FieldType> seen = typesOf(name);
      FieldType type = seen.size() == 1 ? seen.iterator().next() : FieldType.TEXT;
      if (seen.size() > 1 && NUMBERS.containsAll(seen)) {
        type = seen.contains(FieldType.DECIMAL) ? FieldType.DECIMAL : FieldType.REAL;
      }
      fields.add(new Field(name, type));
    }
    return fields;
  }

  List<String> unreadable() {
    return List.copyOf(unreadable);
  }
}
