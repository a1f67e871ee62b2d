package io.github.octagonhull.io.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.io.text.TextLimits;
import io.github.octagonhull.layer.DataException;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;

/** Goes through the rows of a text that are not blank, and words the parser's errors for users. */
final class RowCursor implements Closeable {
  private final TextFile file;
  private final Row row;
  private final CsvReader<Row> parser;
  private final Iterator<Row> iterator;
  private int linesToSkip;

  RowCursor(TextFile file, Reader text, Dialect dialect) {
    this.file = file;
    this.row = new Row(dialect.bareQuotes());
    this.linesToSkip = dialect.titleLines();
    this.parser =
        CsvReader.builder()
            .fieldSeparator(dialect.separator())
            .quoteCharacter(dialect.quote())
            .trimWhitespacesAroundQuotes(true)
            .allowUnclosedQuote(false)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .maxBufferSize(TextLimits.RECORD_CHARS)
            .build(row, text);
    this.iterator = parser.iterator();
  }

  /** The rows below the header. */
  static RowCursor ofData(TextFile file, Dialect dialect) throws IOException {
    RowCursor rows = new RowCursor(file, file.reader(), dialect);
    try {
      if (dialect.hasHeader()) {
        rows.advance();
      }
      return rows;
    } catch (IOException | DataException e) {
      rows.close();
      throw e;
    }
  }

  /** The one object that holds each row in turn. */
  Row row() {
    return row;
  }

  boolean advance() throws IOException {
    try {
      if (linesToSkip > 0) {
        parser.skipLines(linesToSkip);
        linesToSkip = 0;
      }
      while (iterator.hasNext()) {
        if (iterator.next().filled() > 0) {
          return true;
        }
      }
      return false;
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
      return file.error("line " + row.line() + " " + tooLarge.getMessage());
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

  @Override
  public void close() throws IOException {
    parser.close();
  }
}
