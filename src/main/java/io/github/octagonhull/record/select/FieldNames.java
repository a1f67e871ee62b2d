package io.github.octagonhull.record.select;

import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.message.UsageException;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldSearch;
import java.util.BitSet;
import java.util.List;

/** Looks up the fields that a filter names, and remembers how it uses them. */
final class FieldNames {
  final String file;
  final List<Field> fields;
  final BitSet used = new BitSet();

  /** The user has thought of the blank cells in these columns. */
  final BitSet testedForNull = new BitSet();

  boolean usesRowNumber;

  FieldNames(String file, List<Field> fields) {
    this.file = file;
    this.fields = List.copyOf(fields);
  }

  boolean has(String name) {
    return !FieldSearch.find(fields, name).isEmpty();
  }

  /**
   * The field of a name.
   *
   * @param mayBeText whether it stands where a text without its quotes would
   */
  Operand column(String name, boolean mayBeText) {
    List<Integer> matches = FieldSearch.find(fields, name);
    if (matches.size() > 1) {
      throw new UsageException(
          file + ": has " + matches.size() + " fields named '" + name + "'; rename all but one");
    }
    if (matches.isEmpty() && name.equalsIgnoreCase("row")) {
      usesRowNumber = true;
      return new Operand.RowNumber();
    }
    if (matches.isEmpty()) {
      throw new UsageException(
          (file + ": has no field '" + Texts.oneLine(name, 60) + "' for " + Option.WHERE)
              + (mayBeText ? " (text goes in 'single quotes')" : "")
              + FieldSearch.hint(fields.stream().map(Field::name).toList(), name));
    }
    used.set(matches.get(0));
    return new Operand.Column(matches.get(0), fields.get(matches.get(0)).type());
  }

  /** A field's name as a filter must write it. */
  String written(int column) {
    String name = Texts.oneLine(fields.get(column).name(), 60);
    return name.matches("\\p{L}[\\p{L}\\p{N}_]*") ? name : '"' + name + '"';
  }
}
