package io.github.octagonhull.record.location;

import io.github.octagonhull.message.Texts;
import io.github.octagonhull.record.Columns;
import org.jspecify.annotations.Nullable;

/**
 * The cells of one record.
 *
 * @param line its line in the part, or 0 if the format has no lines
 */
record RecordCells(Columns columns, int record, long line) {
  @Nullable Object value(int column) {
    return columns.value(column, record);
  }

  /** Empty for null. */
  String text(int column) {
    Object value = value(column);
    return value == null || value instanceof byte[] ? "" : Texts.of(value).strip();
  }

  boolean isEmpty(int column) {
    return text(column).isEmpty();
  }

  /** For a message. */
  String name() {
    return line == 0 ? "a row" : "line " + line;
  }

  /** Spares the patterns for cells such as NA. */
  static boolean hasDigit(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (Character.isDigit(cell.charAt(i))) {
        return true;
      }
    }
    return false;
  }
}
