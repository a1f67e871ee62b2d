package io.github.octagonhull.record.select;

import io.github.octagonhull.message.Texts;
import io.github.octagonhull.message.UsageException;
import io.github.octagonhull.record.Field;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Finds the fields that a filter names: by the exact name or, failing that, in any letter case. */
final class FieldNames {
  private final String file;
  private final List<Field> fields;

  /** The columns that were looked up. */
  final BitSet used = new BitSet();

  boolean usesRowNumber;

  FieldNames(String file, List<Field> fields) {
    this.file = file;
    this.fields = fields;
  }

  boolean has(String name) {
    return !matches(name).isEmpty();
  }

  Operand column(String name) {
    List<Integer> matches = matches(name);
    if (matches.size() > 1) {
      throw new UsageException(
          file + ": has " + matches.size() + " fields named '" + name + "'; rename all but one");
    }
    if (matches.isEmpty() && name.equalsIgnoreCase("row")) {
      usesRowNumber = true;
      return new Operand.RowNumber();
    }
    if (matches.isEmpty()) {
      List<String> names = fields.stream().map(Field::name).toList();
      throw new UsageException(
          (file + ": has no field '" + name + "' for --where")
              + (names.isEmpty()
                  ? ", nor any other"
                  : " (text goes in 'single quotes'); its fields are " + String.join(", ", names)));
    }
    used.set(matches.get(0));
    return new Operand.Column(matches.get(0), fields.get(matches.get(0)).type());
  }

  private List<Integer> matches(String name) {
    List<Integer> exact = new ArrayList<>();
    List<Integer> alike = new ArrayList<>();
    String wanted = Texts.composed(name).strip();
    for (int column = 0; column < fields.size(); column++) {
      String candidate = fields.get(column).name();
      if (candidate.equals(name)) {
        exact.add(column);
      } else if (Texts.composed(candidate).strip().equalsIgnoreCase(wanted)) {
        alike.add(column);
      }
    }
    return exact.isEmpty() ? alike : exact;
  }
}
