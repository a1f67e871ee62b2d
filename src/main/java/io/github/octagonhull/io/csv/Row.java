package io.github.octagonhull.io.csv;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.RecordType;
import io.github.octagonhull.io.text.TextLimits;
import io.github.octagonhull.message.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The parser's current row. It is reused, and makes a string only of a cell that is asked for. */
final class Row extends CsvCallbackHandler<Row> {
  private final boolean keepsQuotes;
  private char[] chars = new char[256];
  private int[] ends = new int[16];
  private int size;
  private int filled;
  private long line;

  /** With {@code keepsQuotes}, the parser leaves the quotes of a quoted cell to this row. */
  Row(boolean keepsQuotes) {
    this.keepsQuotes = keepsQuotes;
  }

  long line() {
    return line;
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
    String text = new String(chars, start(column), end(column) - start(column));
    return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
  }

  List<String> texts() {
    List<String> texts = new ArrayList<>(size);
    for (int column = 0; column < size; column++) {
      texts.add(text(column));
    }
    return texts;
  }

  @Override
  protected void beginRecord(long startingLine) {
    line = startingLine;
    size = 0;
    filled = 0;
  }

  @Override
  protected void addField(char[] buffer, int offset, int length, boolean quoted) {
    int from = offset;
    int to = offset + length;
    while (!quoted && from < to && isPadding(buffer[from])) {
      from++;
    }
    while (!quoted && from < to && isPadding(buffer[to - 1])) {
      to--;
    }
    if (keepsQuotes && to - from >= 2 && buffer[from] == '"' && buffer[to - 1] == '"') {
      String inner = new String(buffer, from + 1, to - from - 2);
      if (inner.replace("\"\"", "").indexOf('"') < 0) {
        char[] unquoted = inner.replace("\"\"", "\"").toCharArray();
        append(unquoted, 0, unquoted.length);
        return;
      }
    }
    append(buffer, from, to - from);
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
