package io.github.octagonhull.io.csv;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.RecordType;
import io.github.octagonhull.io.text.TextLimits;
import io.github.octagonhull.message.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parser's current row. It is reused, and makes a string only of a cell that is asked for. */
final class Row extends CsvCallbackHandler<Row> {
  private final boolean keepsQuotes;
  private char[] chars = new char[256];
  private int[] ends = new int[16];
  private BitSet quoted = new BitSet();
  private int size;
  private int filled;
  private long line;

  /** With {@code keepsQuotes}, the parser leaves the quotes of a quoted cell to this row. */
  Row(boolean keepsQuotes) {
    this.keepsQuotes = keepsQuotes;
  }

  static Row of(String[] cells) {
    Row row = new Row(false);
    for (String cell : cells) {
      row.addField(cell.toCharArray(), 0, cell.length(), false);
    }
    return row;
  }

  /** One that stays as it is. */
  Row copy() {
    Row copy = new Row(keepsQuotes);
    copy.chars = Arrays.copyOf(chars, start(size));
    copy.ends = Arrays.copyOf(ends, size);
    copy.quoted = (BitSet) quoted.clone();
    copy.size = size;
    copy.filled = filled;
    copy.line = line;
    return copy;
  }

  long line() {
    return line;
  }

  /** For a message. A row from another format has no line. */
  String name() {
    return line == 0 ? "a row" : "line " + line;
  }

  int size() {
    return size;
  }

  /** The number of cells up to the last one that holds anything. */
  int filled() {
    return filled;
  }

  char[] chars() {
    return chars;
  }

  /** Where a cell starts in {@link #chars}. A cell past the end of the row is empty. */
  int start(int column) {
    return column == 0 ? 0 : end(column - 1);
  }

  int end(int column) {
    return size == 0 ? 0 : ends[Math.min(column, size - 1)];
  }

  boolean isEmpty(int column) {
    return start(column) == end(column);
  }

  String text(int column) {
    return new String(chars, start(column), end(column) - start(column));
  }

  boolean isQuoted(int column) {
    return quoted.get(column);
  }

  List<String> texts() {
    List<String> texts = new ArrayList<>(size);
    for (int column = 0; column < size; column++) {
      texts.add(text(column));
    }
    return texts;
  }

  /** The parser does not see every line, so its own count is of no use. */
  void beginAt(long startingLine) {
    line = startingLine;
    size = 0;
    filled = 0;
    quoted.clear();
  }

  @Override
  protected void beginRecord(long startingLine) {}

  @Override
  protected void addField(char[] buffer, int offset, int length, boolean inQuotes) {
    int from = offset;
    int to = offset + length;
    while (!inQuotes && from < to && isPadding(buffer[from])) {
      from++;
    }
    while (!inQuotes && from < to && isPadding(buffer[to - 1])) {
      to--;
    }
    boolean hasQuotes = keepsQuotes && from < to && buffer[from] == '"';
    String inner = hasQuotes ? unquoted(new String(buffer, from, to - from)) : null;
    if (inQuotes || inner != null) {
      quoted.set(size);
    }
    if (inner == null) {
      append(buffer, from, to - from);
    } else {
      append(inner.toCharArray(), 0, inner.length());
    }
  }

  /** What a cell that starts with a quote holds, or null if it is not quoted as in CSV. */
  static @Nullable String unquoted(String cell) {
    if (cell.length() < 2 || !cell.endsWith("\"")) {
      return null;
    }
    String inner = cell.substring(1, cell.length() - 1);
    return inner.replace("\"\"", "").contains("\"") ? null : inner.replace("\"\"", "\"");
  }

  static String withoutPadding(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isPadding(cell.charAt(from))) {
      from++;
    }
    while (from < to && isPadding(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }

  /** GPS loggers pad with NULs, and joined files have byte-order marks in the middle. */
  static boolean isPadding(char c) {
    return c <= ' ' || c == '\u00A0' || c == '\uFEFF' || c == '\u200B';
  }

  private void append(char[] buffer, int offset, int length) {
    int start = start(size);
    if (start + length > chars.length) {
      if (start + length > TextLimits.RECORD_CHARS) {
        throw new TooLarge(tooLong());
      }
      chars = Arrays.copyOf(chars, Math.min(TextLimits.RECORD_CHARS, 2 * (start + length)));
    }
    if (size == ends.length) {
      if (size >= TextLimits.FIELDS) {
        throw new TooLarge("has more than " + Words.count(TextLimits.FIELDS, "cell"));
      }
      ends = Arrays.copyOf(ends, Math.min(TextLimits.FIELDS, 2 * size));
    }
    System.arraycopy(buffer, offset, chars, start, length);
    ends[size++] = start + length;
    if (length > 0) {
      filled = size;
    }
  }

  static String tooLong() {
    return "has more than "
        + Words.count(TextLimits.RECORD_CHARS, "character")
        + "; look for a quote that is never closed";
  }

  @Override
  protected void setComment(char[] buffer, int offset, int length) {}

  @Override
  protected void setEmpty() {}

  @Override
  protected RecordType getRecordType() {
    return RecordType.DATA;
  }

  @Override
  protected int getFieldCount() {
    return size;
  }

  @Override
  protected Row buildRecord() {
    return this;
  }

  /** A row passes a limit. */
  static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private TooLarge(String problem) {
      super(problem);
    }
  }
}
