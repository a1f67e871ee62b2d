package io.github.octagonhull.io.geojson;

import io.github.octagonhull.message.Texts;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The fields that a reading assumes, and which property goes into each. */
final class PropertyColumns {
  private final List<Field> fields;
  private final int idColumn;
  private final Map<String, Integer> columns = new HashMap<>();
  private final List<Integer> awaited = new ArrayList<>();

  /** The fields that a pass has found. */
  PropertyColumns(SchemaPass schema) {
    fields = new ArrayList<>(schema.fields());
    idColumn = schema.idColumn();
    for (int column = 0; column < fields.size(); column++) {
      if (column != idColumn) {
        columns.put(fields.get(column).name(), column);
      }
    }
  }

  List<Field> fields() {
    return List.copyOf(fields);
  }

  Field field(int column) {
    return fields.get(column);
  }

  boolean has(String name) {
    return fields.stream().anyMatch(field -> Texts.areAlike(field.name(), name));
  }

  /** Makes every field text, and adds those of these names that have yet to appear. */
  void keepOpen(List<String> names) {
    fields.replaceAll(field -> new Field(field.name(), FieldType.TEXT));
    for (String name : names) {
      if (!has(name)) {
        awaited.add(fields.size());
        fields.add(new Field(name, FieldType.TEXT));
      }
    }
  }

  /** Gives the fields the types that a whole pass has found. */
  void settle(SchemaPass whole) {
    List<Field> found = whole.fields();
    for (int i = 0; i < found.size(); i++) {
      int column = i == whole.idColumn() ? ofId() : of(found.get(i).name());
      if (column >= 0) {
        fields.set(column, found.get(i));
      }
    }
  }

  /** The names from {@link #keepOpen} that no property has had. */
  List<String> awaited() {
    return awaited.stream().map(column -> fields.get(column).name()).toList();
  }

  /** The column of the features' own ids, or -1. */
  int ofId() {
    return idColumn;
  }

  /** The column of a property, or -1. */
  int of(String name) {
    Integer known = columns.get(name);
    if (known != null) {
      return known;
    }
    for (int i = 0; i < awaited.size(); i++) {
      if (Texts.areAlike(fields.get(awaited.get(i)).name(), name)) {
        int column = awaited.remove(i);
        columns.put(name, column);
        return column;
      }
    }
    return -1;
  }
}
