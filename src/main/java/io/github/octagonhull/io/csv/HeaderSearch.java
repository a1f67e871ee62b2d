package io.github.octagonhull.io.csv;

import io.github.octagonhull.io.csv.ColumnNames.Rank;
import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.record.ReadOptions;
import java.io.IOException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds a file's header: the first line in which some separator sets coordinate columns apart. */
final class HeaderSearch {
  /** Tab is first, as a lone column of unquoted WKT must not be split at its commas. */
  private static final String SEPARATORS = "\t,;|" + Dialect.SPACES;

  private static final int MOST_LINES = 200;
  private static final int MOST_BYTES = 1 << 19;

  /** After so many rows that fit a header of unusual names, it was no title. */
  private static final int ENOUGH_ROWS = 10;

  /** The start of a number, or of WKT. */
  private static final Pattern NUMBER = Pattern.compile("([\\w=; ]+\\(+)?[-+]?\\d");

  private HeaderSearch() {}

  static boolean startsWithNumber(String cell) {
    return NUMBER.matcher(cell).lookingAt();
  }

  /** A header with exactly one candidate. */
  static Header find(ByteText text, ReadOptions options) throws IOException {
    try (LineBuffer lines = new LineBuffer(text, 0)) {
      Header found = find(text.file(), lines.ahead(MOST_BYTES), options);
      if (found == null) {
        throw text.file().error("has no header row");
      }
      return found.requireLocation(text.file().name());
    }
  }

  /** Failing that, the line that looks most like a header. */
  private static @Nullable Header find(TextFile file, LineBuffer head, ReadOptions options)
      throws IOException {
    Header found = null;
    Header widest = null;
    int rowsBelow = 0;
    for (int line = 0;
        line < MOST_LINES && rowsBelow < ENOUGH_ROWS && head.hasMore();
        line++, head.skipLine()) {
      Header here = read(file, head, line, options);
      if (here == null) {
        continue;
      }
      // A title's words may be numbers, and may name the columns too.
      boolean isData =
          here.hasNumbers(1) && (!hasSpaces(here) || found == null || hasSpaces(found));
      if (found != null && isData) {
        if (isUsual(found)) {
          break;
        }
        rowsBelow += here.names().size() >= found.names().size() ? 1 : 0;
      }
      boolean isRow = isData && widest != null && isRowOf(widest, here);
      if (isUsual(here) && (found == null || !isUsual(found) || here.width() >= found.width())) {
        found = here;
        rowsBelow = 0;
      } else if (found == null && !here.candidates().isEmpty() && !isRow) {
        found = here;
      } else if (found != null
          && !isUsual(found)
          && rowsBelow == 0
          && !isData
          && isWider(here, found)) {
        found = here.candidates().isEmpty() ? null : here;
        widest = here;
      } else if (widest == null || (!isRow && isWider(here, widest))) {
        widest = here;
      }
    }
    return found != null ? found : widest;
  }

  /** A row outnumbers a header that leaves columns unnamed, or has no name for the rows' names. */
  private static boolean isRowOf(Header header, Header row) {
    return !header.hasNumbers(2)
        && header.width() > 1
        && hasSpaces(header) == hasSpaces(row)
        && row.names().size() <= header.names().size() + 1;
  }

  /** Words between spaces are more likely a title than names. */
  private static boolean isWider(Header later, Header earlier) {
    if (hasSpaces(later) == hasSpaces(earlier)) {
      return later.width() > earlier.width();
    }
    return hasSpaces(later) ? earlier.width() < 2 : later.width() > 1;
  }

  private static boolean hasSpaces(Header header) {
    return header.dialect().separator() == Dialect.SPACES;
  }

  /** Such a header wins over any other, wherever that stands. */
  private static boolean isUsual(Header header) {
    return !header.candidates().isEmpty()
        && header.location().rank() == Rank.USUAL
        && !hasSpaces(header);
  }

  /** The best reading of the next line as a header; null if it is blank or cannot be a row. */
  private static @Nullable Header read(
      TextFile file, LineBuffer head, int line, ReadOptions options) throws IOException {
    Header best = null;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      Dialect dialect = new Dialect(SEPARATORS.charAt(i), '"', line, true);
      if (dialect.separator() == Dialect.SPACES && best != null && best.names().size() > 1) {
        break;
      }
      try {
        Row row = new RowParser(file, head.ahead(MOST_BYTES), dialect).next();
        if (row.filled() == 0) {
          return null;
        }
        boolean isGbif = dialect.separator() == '\t' && row.text(0).equals("gbifID");
        Header header =
            Header.of(isGbif ? dialect.withQuote(Dialect.NO_QUOTE) : dialect, row.texts(), options);
        best = best == null || isBetter(header, best) ? header : best;
      } catch (DataException e) {
        // Quotes that do not fit one separator may fit another.
        if (line == 0
            && e.getCause() instanceof Row.TooLarge
            && dialect.separator() != Dialect.SPACES) {
          throw e;
        }
      }
    }
    return best;
  }

  private static boolean isBetter(Header one, Header other) {
    if (isUsual(one) != isUsual(other)) {
      return isUsual(one);
    }
    return one.candidates().isEmpty() == other.candidates().isEmpty()
        ? one.names().size() > other.names().size()
        : other.candidates().isEmpty();
  }
}
