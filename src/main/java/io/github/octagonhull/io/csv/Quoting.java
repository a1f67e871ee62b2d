package io.github.octagonhull.io.csv;

import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.io.text.TextLimits;
import io.github.octagonhull.layer.DataException;
import java.io.IOException;
import java.util.Arrays;

/**
 * Decides what quotes mean in a tab-separated file. Spreadsheets quote cells there as in CSV, while
 * GBIF and databases write quotes bare, and two bare quotes taken for a pair would swallow every
 * row between them. Most lines read the same either way, so the first that does not is waited for.
 */
final class Quoting {
  /** The rows that start within half of these bytes decide. */
  private static final int LOOK_AHEAD = 1 << 22;

  private Quoting() {}

  static boolean isOpen(Dialect dialect) {
    return dialect.separator() == '\t' && dialect.hasHeader() && !dialect.hasBareQuotes();
  }

  /** Whether a cell of the next line opens a quote that it does not close at its end. */
  static boolean mattersNext(LineBuffer lines) throws IOException {
    boolean isCut = lines.lineEnd(lines.limit()) == lines.limit();
    LineBuffer whole = isCut ? lines.ahead(LOOK_AHEAD) : lines;
    String line = whole.decode(whole.position(), whole.lineEnd(whole.limit()));
    if (line.indexOf('"') < 0) {
      return false;
    }
    return Arrays.stream(line.split("\t", TextLimits.FIELDS))
        .map(Row::withoutPadding)
        .anyMatch(cell -> cell.startsWith("\"") && Row.unquoted(cell) == null);
  }

  /** Quotes are bare if they do not pair up, or if every line is a whole row without them. */
  static Dialect decide(TextFile file, LineBuffer lines, Header header) throws IOException {
    Dialect quoted = header.dialect();
    Dialect bare = quoted.withQuote(Dialect.NO_QUOTE);
    boolean isBare =
        !parses(file, lines, quoted, 0) || parses(file, lines, bare, header.names().size());
    return isBare ? bare : quoted;
  }

  /** Whether what comes parses, into rows of the given width unless that is 0. */
  private static boolean parses(TextFile file, LineBuffer lines, Dialect dialect, int width)
      throws IOException {
    LineBuffer ahead = lines.ahead(LOOK_AHEAD);
    RowParser parser = new RowParser(file, ahead, dialect);
    try {
      while (ahead.hasMore() && ahead.offset() - lines.offset() < LOOK_AHEAD / 2) {
        Row row = parser.next();
        if (width > 0 && row.filled() > 0 && row.size() != width) {
          return false;
        }
      }
      return true;
    } catch (DataException e) {
      return false;
    }
  }
}
