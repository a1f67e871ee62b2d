package io.github.octagonhull.io.csv;

import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.record.location.LocationFinder;
import io.github.octagonhull.record.location.LocationNames;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Recognises the row names of R's {@code write.table}: a first cell in every row for which the
 * header has no name. A separator at the end of every row looks much the same, and must shift
 * nothing.
 */
final class RowNames {
  private static final Pattern ID = Pattern.compile("(.*id|no|nr|n|num|number|index|row)?");

  private RowNames() {}

  /** The header, with an empty first name if the rows start with theirs. */
  static Header accountFor(TextFile file, Header header, List<Row> rows, Warnings warnings) {
    int width = header.names().size();
    // NumPy and gnuplot write the header as a comment.
    if (header.dialect().separator() == Dialect.SPACES
        && header.names().get(0).equals("#")
        && Math.min(header.location().x(), header.location().y()) > 0
        && rows.stream().filter(row -> row.size() == width - 1).count() > 0.9 * rows.size()) {
      return header.withoutFirstName();
    }
    List<Row> longer = rows.stream().filter(row -> row.size() == width + 1).toList();
    // A few damaged rows do not change what the file is.
    if (!header.dialect().hasHeader()
        || longer.size() <= 0.9 * rows.size()
        || !startDifferently(longer)) {
      return header;
    }
    int x = header.location().x();
    int y = header.location().y();
    long gain = located(longer, x + 1, y + 1) - located(longer, x, y);
    if (gain != 0) {
      return gain > longer.size() / 2 || (gain > 0 && isQuotedAsByR(longer, x))
          ? header.withRowNames()
          : header;
    }
    boolean hasLastCell =
        longer.stream().anyMatch(row -> !row.isEmpty(width) || row.isQuoted(width));
    boolean isQuoted = isQuotedAsByR(longer, x) || isQuotedAsByR(longer, y);
    boolean isCoordinate = Math.min(x, y) == 0;
    boolean isId = ID.matcher(header.columns().plain(0)).matches();
    boolean counts = countUp(longer);
    if (isQuoted
        ? isCoordinate || (hasLastCell && (counts || !isId))
        : hasLastCell && counts && !isId) {
      // Whole coordinates in ascending order look the same, but seldom start at 1.
      if (!isQuoted && isCoordinate && !longer.get(0).text(0).equals("1")) {
        warnings.report(
            doubt(
                file,
                "each row has a cell more than the header, and the first was taken for R's row"
                    + " name; give every column a name"));
      }
      return header.withRowNames();
    }
    if (!hasLastCell && counts && (isQuoted || isCoordinate)) {
      warnings.report(
          doubt(
              file,
              "each row has an empty cell more than the header, which was ignored; if the rows start"
                  + " with R's row names instead, add a name for them to the header"));
    }
    return header;
  }

  private static Diagnostic doubt(TextFile file, String text) {
    return Diagnostic.doubt(Diagnostic.Kind.IRREGULAR_FILE, text).in(file.name());
  }

  private static boolean startDifferently(List<Row> rows) {
    Set<String> seen = new HashSet<>(Set.of(""));
    return rows.stream().allMatch(row -> seen.add(row.text(0)));
  }

  private static long located(List<Row> rows, int x, int y) {
    return rows.stream()
        .filter(row -> isLocation(row.text(x), x == y) && isLocation(row.text(y), x == y))
        .count();
  }

  private static boolean isLocation(String cell, boolean isWhole) {
    return isWhole ? LocationFinder.looksLikeGeometry(cell) : LocationNames.startsWithNumber(cell);
  }

  /** R quotes the names, but no numbers. */
  private static boolean isQuotedAsByR(List<Row> rows, int coordinate) {
    return rows.stream().allMatch(row -> row.isQuoted(0) && !row.isQuoted(coordinate + 1));
  }

  /** Rows that were never named have their numbers, with gaps after a selection. */
  private static boolean countUp(List<Row> rows) {
    long last = 0;
    for (Row row : rows) {
      if (!row.text(0).matches("\\d{1,9}") || Long.parseLong(row.text(0)) <= last) {
        return false;
      }
      last = Long.parseLong(row.text(0));
    }
    return rows.size() > 1;
  }
}
