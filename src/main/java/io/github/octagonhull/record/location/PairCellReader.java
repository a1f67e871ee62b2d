package io.github.octagonhull.record.location;

import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.record.Batch;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Points from one column of two numbers, such as {@code (40.7, -74.0)}. Latitude is first unless
 * hemisphere letters, the column's name or the size of the numbers says otherwise.
 */
final class PairCellReader extends LocationReader {
  private static final int MOST_CHARS = 400;

  /** Open-data portals put an address on the lines above. */
  private static final Pattern WRAPPING =
      Pattern.compile("(?s)^(?:.*\\n)?(?:c?[(\\[]|geo:)? *| *[)\\]]$");

  /** The first of these that cuts a cell in two is its divider. */
  private static final List<Pattern> DIVIDERS =
      Stream.of(
              " *[;/|] *",
              " *, +",
              "(?<=[NSEW]) +(?=\\d)",
              "(?<=[^NSEW ]) +(?=[NSEW] ?\\d)",
              " +",
              ",")
          .map(Pattern::compile)
          .toList();

  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  private final LocationNames.Pair column;
  private final String name;
  private final boolean isXFirst;
  private final boolean degrees;

  private PairCellReader(
      LocationNames.Pair column, String name, boolean isXFirst, boolean degrees) {
    super(column);
    this.column = column;
    this.name = name;
    this.isXFirst = isXFirst;
    this.degrees = degrees;
  }

  /** Null unless the first records hold more pairs than geometries. */
  static @Nullable LocationReader of(LocationNames.Pair column, String name, FirstRecords first) {
    PairCellReader pairs = new PairCellReader(column, name, false, true);
    int count = 0;
    int xFirst = 0;
    int projected = 0;
    boolean isFromSf = false;
    int geometries = 0;
    for (RecordCells row : first.all()) {
      if (LocationFinder.looksLikeGeometry(row.text(column.x()))) {
        geometries++;
      } else if (pairs.read(row)) {
        count++;
        // R's sf prints a point as c(x, y).
        isFromSf |= row.text(column.x()).startsWith("c(");
        xFirst +=
            Math.abs(pairs.y) > 90 && Math.abs(pairs.y) <= 360 && Math.abs(pairs.x) <= 90 ? 1 : 0;
        projected += Math.max(Math.abs(pairs.x), Math.abs(pairs.y)) > 360 ? 1 : 0;
      }
    }
    if (count <= geometries) {
      return null;
    }
    String lower = name.toLowerCase(Locale.ROOT);
    boolean isProjected = projected > count / 2;
    // One slip of the hand must not turn a whole file round.
    boolean isXFirst =
        lower.matches("(?s).*((lon|lng).*lat|x.?y).*")
            || (!lower.matches("(?s).*(lat.*(lon|lng)|y.?x).*")
                && (isProjected || isFromSf || xFirst > count / 10));
    return new PairCellReader(column, name, isXFirst, !isProjected);
  }

  @Override
  LocationReader forPart() {
    return new PairCellReader(column, name, isXFirst, degrees);
  }

  @Override
  boolean read(RecordCells row) {
    String cell = row.text(column.x());
    if (cell.isEmpty() || cell.length() > MOST_CHARS) {
      return false;
    }
    String inner = WRAPPING.matcher(cell).replaceAll("");
    for (Pattern divider : DIVIDERS) {
      String[] halves = divider.split(inner, -1);
      int first = isXFirst ? 0 : 1;
      // Letters of the wrong axis make the first try fail.
      if (halves.length == 2
          && (read(halves[first], halves[1 - first]) || read(halves[1 - first], halves[first]))) {
        return true;
      }
    }
    return false;
  }

  private boolean read(String east, String north) {
    x = coordinate(east, "EW");
    y = coordinate(north, "NS");
    return Batch.isUsable(x, y);
  }

  private static double coordinate(String text, String letters) {
    String number = text.replace(',', '.');
    return DECIMAL.matcher(number).matches()
        ? Double.parseDouble(number)
        : Angles.read(text, letters, '\0');
  }

  @Override
  List<Diagnostic> findings() {
    List<String> order = degrees ? List.of("longitude", "latitude") : List.of("x", "y");
    String first = order.get(isXFirst ? 0 : 1);
    String second = order.get(isXFirst ? 1 : 0);
    return List.of(
        Diagnostic.notice(
            Diagnostic.Kind.UNSURE_LOCATION,
            ("read " + Texts.quoted(name) + " as " + first + ", then " + second)
                + ("; for the other order, name the column " + second + "_" + first)));
  }

  @Override
  boolean areDegrees() {
    return degrees;
  }
}
