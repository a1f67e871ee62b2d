package io.github.octagonhull.io.parquet;

import static io.github.octagonhull.io.parquet.ParquetFaults.require;

import io.github.octagonhull.io.text.TextLimits;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.Words;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * A column that holds values, at the end of a path through structs and lists.
 *
 * @param index its place among a row group's chunks
 * @param top the name at the start of the path
 * @param name the whole path, with dots
 * @param definition the level of a value that is not null
 * @param repetition the number of lists that it lies in
 */
record LeafColumn(
    int index, String top, String name, ColumnType type, int definition, int repetition) {
  private static final int OPTIONAL = 1;
  private static final int REPEATED = 2;
  private static final int MOST_NAME_CHARS = 1000;

  /** The leaves of a schema, which lists its tree depth first. */
  static List<LeafColumn> allOf(List<ThriftStruct> schema) {
    require(!schema.isEmpty());
    Iterator<ThriftStruct> elements = schema.iterator();
    List<LeafColumn> leaves = new ArrayList<>();
    for (int left = elements.next().count(5); left > 0; left--) {
      collect(elements, List.of(), 0, 0, leaves);
    }
    return leaves;
  }

  private static void collect(
      Iterator<ThriftStruct> elements,
      List<String> above,
      int definition,
      int repetition,
      List<LeafColumn> leaves) {
    require(elements.hasNext());
    ThriftStruct element = elements.next();
    List<String> path = new ArrayList<>(above);
    path.add(element.text(4));
    String name = String.join(".", path);
    if (path.size() > TextLimits.NESTING
        || name.length() > MOST_NAME_CHARS
        || leaves.size() == TextLimits.FIELDS) {
      throw new DataException(
          ("has more than " + Words.count(TextLimits.FIELDS) + " columns, or one whose name or")
              + " nesting is too long; write only the columns that are needed");
    }
    int kind = element.count(3);
    int defined = definition + (kind == OPTIONAL || kind == REPEATED ? 1 : 0);
    int repeated = repetition + (kind == REPEATED ? 1 : 0);
    int children = element.has(5) ? element.count(5) : 0;
    if (children == 0 && element.has(1)) {
      ColumnType type = ColumnType.of(element);
      leaves.add(new LeafColumn(leaves.size(), path.get(0), name, type, defined, repeated));
    }
    for (int left = children; left > 0; left--) {
      collect(elements, path, defined, repeated, leaves);
    }
  }
}
