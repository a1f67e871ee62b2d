package io.github.octagonhull.io.csv;

import io.github.octagonhull.io.text.TextFile;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Goes through the rows below a header, and settles the {@link Quoting} when it has to. */
final class RowCursor {
  private final TextFile file;
  private final LineBuffer lines;
  private final Header header;
  private RowParser parser;
  private @Nullable Dialect settled;

  /** Passes over the titles and the header if the lines are at the start of the file. */
  RowCursor(TextFile file, LineBuffer lines, Header header) throws IOException {
    Dialect dialect = header.dialect();
    this.file = file;
    this.lines = lines;
    this.header = header;
    this.settled = Quoting.isOpen(dialect) ? null : dialect;
    this.parser =
        new RowParser(file, lines, settled == null ? dialect.withQuote(Dialect.NO_QUOTE) : dialect);
    if (lines.offset() == 0) {
      for (int i = 0; i < dialect.titleLines() && lines.hasMore(); i++) {
        lines.skipLine();
      }
      if (dialect.hasHeader() && lines.hasMore()) {
        next();
      }
    }
  }

  /** The next row, which may be blank, in an object that may be reused. */
  Row next() throws IOException {
    if (settled == null && Quoting.mattersNext(lines)) {
      settled = Quoting.decide(file, lines, header);
      parser = new RowParser(file, lines, settled);
    }
    return parser.next();
  }

  /** Null while no line has depended on what quotes mean. */
  @Nullable Dialect settled() {
    return settled;
  }
}
