package io.github.octagonhull.io.csv;

import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.record.ReadOptions;
import io.github.octagonhull.record.location.LocationFinder;
import io.github.octagonhull.record.location.LocationNames;
import java.io.IOException;
import java.util.regex.Matcher;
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

  /** Excel's first line, which names the separator. */
  private static final Pattern SEPARATOR_LINE =
      Pattern.compile("(?i)\"?sep=([\\t\\p{P}\\p{S}&&[^\"]])\"?\\s*");

  private HeaderSearch() {}

  static Header find(ByteText text, ReadOptions options) throws IOException {
    try (LineBuffer lines = new LineBuffer(text, 0)) {
      Header found = find(text.file(), lines.ahead(MOST_BYTES), options);
      if (found == null) {
        throw text.file().error("has no header row");
      }
      if (!isUsual(found) && !found.columns().isChosen()) {
        requireNames(text.file(), found);
      }
      return found;
    }
  }

  private static void requireNames(TextFile file, Header header) {
    boolean hasGeometry =
        header.hasNumbers(1) && header.names().stream().anyMatch(LocationFinder::looksLikeGeometry);
    if (hasGeometry || (header.hasNumbers(2) && !header.hasLocation())) {
      throw file.error(
          "seems to have no header; add a first line that names the columns, such as x,y");
    }
    if (header.names().size() == 1 && !header.hasLocation()) {
      throw file.error(
          ("has the single column " + Texts.quoted(header.names().get(0)))
              + "; separate columns with commas, semicolons or tabs,"
              + (" or give it to " + Option.GEOMETRY + " if it holds the location"));
    }
  }

  /** The separators to try, with the one that the first line names before the others. */
  private static String separators(LineBuffer head) throws IOException {
    Matcher named = SEPARATOR_LINE.matcher(head.ahead(0).nextPiece());
    return named.matches() ? named.group(1) + SEPARATORS : SEPARATORS;
  }

  /** Failing that, the line that looks most like a header. */
  private static @Nullable Header find(TextFile file, LineBuffer head, ReadOptions options)
      throws IOException {
    Header found = null;
    Header widest = null;
    int rowsBelow = 0;
    String separators = separators(head);
    for (int line = 0;
        line < MOST_LINES && rowsBelow < ENOUGH_ROWS && head.hasMore();
        line++, head.skipLine()) {
      if (found != null && isUsual(found) && isDataOf(file, head, found)) {
        break;
      }
      Header here = read(file, head, line, separators, options);
      if (here == null
          || (found == null && widest != null && isMisdivided(file, head, here, widest))) {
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
      } else if (found == null && here.hasLocation() && !isRow) {
        found = here;
      } else if (found != null
          && !isUsual(found)
          && rowsBelow == 0
          && !isData
          && isWider(here, found)) {
        found = here.hasLocation() ? here : null;
        widest = here;
      } else if (widest == null || (!isRow && isWider(here, widest))) {
        widest = here;
      }
    }
    return found != null ? found : widest;
  }

  /** Whether the next line is a row below a header, and was divided at a sign within its cells. */
  private static boolean isMisdivided(TextFile file, LineBuffer head, Header line, Header header)
      throws IOException {
    if (line.dialect().separator() == header.dialect().separator()
        || isUsual(line)
        || hasSpaces(header)
        || header.width() < 2
        || header.hasNumbers(1)) {
      return false;
    }
    return isDataOf(file, head, header);
  }

  /** Whether the next line, divided as a header is, has as many cells and a number among them. */
  private static boolean isDataOf(TextFile file, LineBuffer head, Header header)
      throws IOException {
    Dialect bare = header.dialect().withQuote(Dialect.NO_QUOTE);
    try {
      Row row = new RowParser(file, head.ahead(0), bare).next();
      return row.size() == header.names().size()
          && row.texts().stream().anyMatch(LocationNames::startsWithNumber);
    } catch (DataException e) {
      return false;
    }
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
    return !hasSpaces(header) && header.columns().areUsual();
  }

  /** The best reading of the next line as a header; null if it is blank or cannot be a row. */
  private static @Nullable Header read(
      TextFile file, LineBuffer head, int line, String separators, ReadOptions options)
      throws IOException {
    Header best = null;
    for (int i = 0; i < separators.length(); i++) {
      Dialect dialect = new Dialect(separators.charAt(i), '"', line, true);
      if (dialect.separator() == Dialect.SPACES && best != null && best.names().size() > 1) {
        break;
      }
      if (best != null && isAbsent(dialect.separator(), head)) {
        continue;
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

  /** Whether a separator surely divides nothing in the row that starts at the next line. */
  private static boolean isAbsent(char separator, LineBuffer head) throws IOException {
    String line = head.decode(head.position(), head.lineEnd(head.limit()));
    return separator != Dialect.SPACES && line.indexOf(separator) < 0 && line.indexOf('"') < 0;
  }

  private static boolean isBetter(Header one, Header other) {
    if (isUsual(one) != isUsual(other)) {
      return isUsual(one);
    }
    return one.hasLocation() == other.hasLocation()
        ? one.names().size() > other.names().size()
        : one.hasLocation();
  }
}
