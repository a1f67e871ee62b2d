package io.github.octagonhull.io.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.io.text.TextLimits;
import io.github.octagonhull.layer.DataException;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * The general way to read a row: FastCSV, with its errors worded for users. It is given a line at a
 * time, so it never takes more from the buffer than the row that it is asked for.
 */
final class RowParser {
  private final TextFile file;
  private final LineBuffer lines;
  private final Row row;
  private final Iterator<Row> rows;

  RowParser(TextFile file, LineBuffer lines, Dialect dialect) {
    boolean hasSpaces = dialect.separator() == Dialect.SPACES;
    this.file = file;
    this.lines = lines;
    this.row = new Row(dialect.hasBareQuotes());
    this.rows =
        CsvReader.builder()
            .fieldSeparator(hasSpaces ? '\t' : dialect.separator())
            .quoteCharacter(dialect.quote())
            .trimWhitespacesAroundQuotes(true)
            .allowUnclosedQuote(false)
            .skipEmptyLines(false)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .maxBufferSize(TextLimits.RECORD_CHARS)
            .build(row, new Pieces(lines, hasSpaces ? new SpacedCells() : null))
            .iterator();
  }

  /** The next row, which may be blank, in an object that is reused. */
  Row next() throws IOException {
    row.beginAt(lines.line());
    try {
      return rows.hasNext() ? rows.next() : row;
    } catch (UncheckedIOException e) {
      throw new IOException(e.getCause());
    } catch (CsvParseException e) {
      throw explain(e);
    }
  }

  private RuntimeException explain(CsvParseException failure) {
    // The parser wraps whatever is thrown beneath it.
    if (failure.getCause() instanceof Error error) {
      throw error;
    }
    if (failure.getCause() instanceof Row.TooLarge tooLarge) {
      return DataException.in(
          file.name(), "line " + row.line() + " " + tooLarge.getMessage(), tooLarge);
    }
    if (failure.getCause() instanceof RuntimeException cause) {
      return cause;
    }
    String words = String.valueOf(failure.getMessage());
    if (words.contains("buffer size")) {
      return atLine(Row.tooLong());
    }
    return atLine(
        words.contains("Unclosed")
            ? "opens a quote that is never closed; is the file cut short?"
            : "has text after a closing quote; a quote inside a quoted cell must be doubled");
  }

  private DataException atLine(String problem) {
    return file.error("line " + row.line() + " " + problem);
  }

  private static final class Pieces extends Reader {
    private final LineBuffer lines;
    private final @Nullable SpacedCells spaces;
    private String piece = "";
    private int taken;

    Pieces(LineBuffer lines, @Nullable SpacedCells spaces) {
      this.lines = lines;
      this.spaces = spaces;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      while (taken == piece.length()) {
        if (!lines.hasMore()) {
          return -1;
        }
        piece = spaces == null ? lines.nextPiece() : spaces.withTabs(lines.nextPiece());
        taken = 0;
      }
      int count = Math.min(length, piece.length() - taken);
      piece.getChars(taken, taken + count, into, offset);
      taken += count;
      return count;
    }

    @Override
    public void close() {}
  }
}
