package io.github.octagonhull.cli;

import io.github.octagonhull.io.Field;
import io.github.octagonhull.io.LayerReader;
import io.github.octagonhull.io.UsageException;
import io.github.octagonhull.io.text.Texts;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.Warnings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The input's fields that start each output row. */
final class KeyFields {
  private final List<Field> available;
  private final Set<Integer> chosen = new LinkedHashSet<>();

  private KeyFields(LayerReader reader) {
    this.available = reader.fields();
  }

  /** Every field that can be read. */
  static KeyFields all(Path input, LayerReader reader, Warnings warnings) {
    KeyFields keys = new KeyFields(reader);
    for (int column = 0; column < keys.available.size(); column++) {
      keys.chosen.add(column);
    }
    if (!reader.unreadableFields().isEmpty()) {
      warnings.doubtful(
          input
              + ": left out fields of no width or of an unknown type: "
              + String.join(", ", reader.unreadableFields()));
    }
    return keys;
  }

  /** The fields of these names, in any letter case. */
  static KeyFields named(List<String> names, Path input, LayerReader reader) {
    KeyFields keys = new KeyFields(reader);
    for (String name : names) {
      List<Integer> matches = keys.matches(name);
      if (matches.isEmpty()) {
        throw missing(name, input, reader);
      }
      if (matches.size() > 1) {
        throw DataException.in(
            input, "has " + matches.size() + " fields named '" + name + "'; rename all but one");
      }
      keys.chosen.add(matches.get(0));
    }
    return keys;
  }

  /** Those of exactly this name or, if there are none, those that look alike. */
  private List<Integer> matches(String name) {
    List<Integer> exact = new ArrayList<>();
    List<Integer> alike = new ArrayList<>();
    for (int column = 0; column < available.size(); column++) {
      String candidate = available.get(column).name();
      if (candidate.equals(name)) {
        exact.add(column);
      } else if (isAlike(candidate, name)) {
        alike.add(column);
      }
    }
    return exact.isEmpty() ? alike : exact;
  }

  private static boolean isAlike(String first, String second) {
    return Texts.composed(first).strip().equalsIgnoreCase(Texts.composed(second).strip());
  }

  private static RuntimeException missing(String name, Path input, LayerReader reader) {
    String field = "field '" + name + "'";
    if (reader.unreadableFields().stream().anyMatch(other -> isAlike(other, name))) {
      return new DataException(
          input + ": " + field + " has no width or an unknown type; group by another");
    }
    if (reader.fields().isEmpty()) {
      String why = reader.whyNoFields();
      return DataException.in(
          input, "has no " + field + ", nor any other" + why + "; leave out --group-by");
    }
    List<String> names = reader.fields().stream().map(Field::name).toList();
    String hint = name.contains(",") ? "; repeat --group-by for each" : "";
    return new UsageException(
        input + ": has no " + field + "; its fields are " + String.join(", ", names) + hint);
  }

  /** Their positions among the input's fields. */
  int[] columns() {
    int[] columns = new int[chosen.size()];
    int next = 0;
    for (int column : chosen) {
      columns[next++] = column;
    }
    return columns;
  }

  /** The fields for the output, in which a repeated name is numbered. */
  List<Field> fields() {
    Set<String> original = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (int column : chosen) {
      original.add(available.get(column).name());
    }
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    List<Field> fields = new ArrayList<>();
    for (int column : chosen) {
      Field field = available.get(column);
      String name = field.name();
      for (int number = 1;
          taken.contains(name) || (number > 1 && original.contains(name));
          number++) {
        name = field.name() + "_" + number;
      }
      taken.add(name);
      fields.add(new Field(name, field.type(), field.width(), field.decimals()));
    }
    return fields;
  }
}
