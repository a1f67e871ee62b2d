package io.github.octagonhull.io.csv;

import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.layer.DataException;
import java.io.IOException;

/**
 * Decides what quotes mean in a tab-separated file. Spreadsheets quote cells there as in CSV, while
 * GBIF and databases write quotes bare. Two bare quotes taken for a pair would swallow every row
 * between them, so this looks at the whole file.
 */
final class Quoting {
  private Quoting() {}

  static Dialect of(TextFile file, Header header) throws IOException {
    Dialect quoted = header.dialect();
    if (quoted.separator() != '\t' || !quoted.hasHeader()) {
      return quoted;
    }
    Dialect bare = quoted.withBareQuotes();
    boolean isBare =
        header.names().get(0).equals("gbifID")
            || parses(file, bare, header.names().size())
            || !parses(file, quoted, 0);
    return isBare ? bare : quoted;
  }

  /** Whether the file parses, into rows of the given width unless that is 0. */
  private static boolean parses(TextFile file, Dialect dialect, int width) throws IOException {
    try (RowCursor rows = new RowCursor(file, file.reader(), dialect)) {
      while (rows.advance()) {
        if (width > 0 && rows.row().size() != width) {
          return false;
        }
      }
      return true;
    } catch (DataException e) {
      return false;
    }
  }
}
