package io.github.octagonhull.io.csv;

import io.github.octagonhull.io.ReadOptions;
import io.github.octagonhull.io.UsageException;
import io.github.octagonhull.io.csv.ColumnNames.Pair;
import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.io.text.Texts;
import io.github.octagonhull.layer.DataException;
import java.io.CharArrayReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A file's header: the first line in which some separator sets coordinate columns apart.
 *
 * @param candidates the columns that may hold the location
 */
record Header(Dialect dialect, List<String> names, List<Pair> candidates) {
  /** Tab is first, as a lone column of unquoted WKT must not be split at its commas. */
  private static final String SEPARATORS = "\t,;|";

  private static final int MOST_LINES = 200;
  private static final int MOST_CHARS = 1 << 18;
  private static final int NAMES_SHOWN = 12;

  /** The start of a number, or of WKT. */
  private static final Pattern NUMBER = Pattern.compile("([\\w=; ]+\\(+)?[-+]?\\d");

  /** A header with exactly one candidate. */
  static Header find(TextFile file, ReadOptions options) throws IOException {
    char[] head = new char[MOST_CHARS];
    int length = fill(head, file);
    Header found = null;
    Header widest = null;
    int start = 0;
    for (int line = 0; line < MOST_LINES && start < length; line++) {
      Header here = read(file, head, start, length, line, options);
      start = nextLine(head, start, length);
      if (here == null) {
        continue;
      }
      if (found != null && here.hasNumbers(1)) {
        break;
      }
      // A title may name the columns too, so a later header above the data takes its place.
      if (!here.candidates.isEmpty() && (found == null || here.width() >= found.width())) {
        found = here;
      } else if (widest == null || here.width() > widest.width()) {
        widest = here;
      }
    }
    if (found == null) {
      throw widest == null
          ? file.error("has no header row")
          : widest.whatIsMissing(nameOf(file), options);
    }
    if (found.candidates.size() > 1) {
      throw file.error(found.whatIsAmbiguous());
    }
    return found;
  }

  /** A header whose names are known from elsewhere. */
  static Header given(Object file, Dialect dialect, List<String> names, ReadOptions options) {
    Header header = new Header(dialect, names, new ColumnNames(names).candidates(options));
    if (header.candidates.isEmpty()) {
      throw header.whatIsMissing(file, options);
    }
    if (header.candidates.size() > 1) {
      throw DataException.in(file, header.whatIsAmbiguous());
    }
    return header;
  }

  Pair location() {
    return candidates.get(0);
  }

  static String nameOf(TextFile file) {
    return file.error("").file().orElseThrow();
  }

  private static int fill(char[] head, TextFile file) throws IOException {
    try (Reader reader = file.reader()) {
      int length = 0;
      for (int count = 0; count >= 0 && length < head.length; ) {
        count = reader.read(head, length, head.length - length);
        length += Math.max(0, count);
      }
      return length;
    }
  }

  private static int nextLine(char[] head, int start, int length) {
    int end = start;
    while (end < length && head[end] != '\n' && head[end] != '\r') {
      end++;
    }
    return end + 1 < length && head[end] == '\r' && head[end + 1] == '\n' ? end + 2 : end + 1;
  }

  /** The best reading of one line as a header; null if it is blank or cannot be a row. */
  private static @Nullable Header read(
      TextFile file, char[] head, int start, int length, int line, ReadOptions options)
      throws IOException {
    Header best = null;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      char separator = SEPARATORS.charAt(i);
      Reader text = new CharArrayReader(head, start, length - start);
      try (RowCursor rows = new RowCursor(file, text, new Dialect(separator, '"', 0, true))) {
        if (!rows.advance() || rows.row().line() > 1) {
          return null;
        }
        List<String> names = rows.row().texts();
        List<Pair> candidates = new ColumnNames(names).candidates(options);
        Header header = new Header(new Dialect(separator, '"', line, true), names, candidates);
        best = best == null || header.isBetterThan(best) ? header : best;
      } catch (DataException e) {
        // Quotes that do not fit one separator may fit another.
        if (line == 0 && e.getCause() instanceof Row.TooLarge) {
          throw e;
        }
      }
    }
    return best;
  }

  private boolean isBetterThan(Header other) {
    return candidates.isEmpty() == other.candidates.isEmpty()
        ? names.size() > other.names.size()
        : other.candidates.isEmpty();
  }

  private long width() {
    return names.stream().filter(name -> !name.isEmpty()).count();
  }

  private boolean hasNumbers(int least) {
    return names.stream().filter(name -> NUMBER.matcher(name).lookingAt()).count() >= least;
  }

  private RuntimeException whatIsMissing(Object file, ReadOptions options) {
    String shown =
        names.stream().limit(NAMES_SHOWN).map(Texts::quoted).collect(Collectors.joining(", "))
            + (names.size() > NAMES_SHOWN ? " and " + (names.size() - NAMES_SHOWN) + " more" : "");
    List<String> absent = new ArrayList<>();
    for (String asked : new @Nullable String[] {options.x(), options.y()}) {
      if (asked != null && names.stream().noneMatch(asked::equalsIgnoreCase)) {
        absent.add(Texts.quoted(asked));
      }
    }
    if (!absent.isEmpty()) {
      return new UsageException(
          file + ": has no column " + String.join(" or ", absent) + "; its columns are " + shown);
    }
    if (names.size() == 1) {
      return DataException.in(
          file,
          "has the single column " + shown + "; separate columns with commas, semicolons or tabs");
    }
    if (hasNumbers(2)) {
      return DataException.in(
          file, "seems to have no header; add a first line that names the columns, such as x,y");
    }
    return DataException.in(
        file,
        "has no coordinate columns of a usual name; choose them with --x and --y from " + shown);
  }

  private String whatIsAmbiguous() {
    return "the location could be in "
        + candidates.stream().limit(4).map(this::describe).collect(Collectors.joining(" or "))
        + (candidates.stream().limit(2).map(this::describe).distinct().count() == 1
            ? "; give the columns different names"
            : "; choose with --x and --y");
  }

  String describe(Pair pair) {
    String x = Texts.quoted(names.get(pair.x()));
    return pair.isWkt() ? x : x + " and " + Texts.quoted(names.get(pair.y()));
  }
}
