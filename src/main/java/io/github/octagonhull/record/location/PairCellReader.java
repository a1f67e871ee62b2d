package io.github.octagonhull.record.location;

import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.record.Batch;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Points from one column of two numbers, such as {@code (40.7, -74.0)}. Latitude is first unless
 * hemisphere letters, names or the size of the numbers say otherwise.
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

  private static final Pattern JSON_ARRAY = Pattern.compile("\\[[^ ]*]");

  /** The members of an object such as {@code {"lat": 40.7, "lng": -74.0}}. */
  private static final Pattern EAST_MEMBER = member("lon|long|lng|longitude|x");

  private static final Pattern NORTH_MEMBER = member("lat|latitude|y");

  private final LocationNames.Pair column;
  private final String name;
  private final boolean isXFirst;
  private final boolean degrees;
  private final boolean isOrderGuessed;

  private PairCellReader(
      LocationNames.Pair column,
      String name,
      boolean isXFirst,
      boolean degrees,
      boolean isOrderGuessed) {
    super(column);
    this.column = column;
    this.name = name;
    this.isXFirst = isXFirst;
    this.degrees = degrees;
    this.isOrderGuessed = isOrderGuessed;
  }

  private static Pattern member(String names) {
    return Pattern.compile("(?i)[{,]\\s*[\"'](?:" + names + ")[\"']\\s*:\\s*[\"']?([^\"',}\\s]*)");
  }

  /** GeoJSON may have a latitude among its properties, and is still read as a geometry. */
  private static boolean isObject(String cell) {
    return cell.startsWith("{") && !cell.contains("coordinates");
  }

  /** Null unless the first records hold more pairs than geometries. */
  static @Nullable LocationReader of(LocationNames.Pair column, String name, FirstRecords first) {
    PairCellReader pairs = new PairCellReader(column, name, false, true, true);
    int count = 0;
    int xFirst = 0;
    int projected = 0;
    int objects = 0;
    int arrays = 0;
    boolean showsXFirst = false;
    int geometries = 0;
    for (RecordCells row : first.all()) {
      String cell = row.text(column.x());
      if (!isObject(cell) && LocationFinder.looksLikeGeometry(cell)) {
        geometries++;
      } else if (pairs.read(row)) {
        count++;
        objects += isObject(cell) ? 1 : 0;
        // R's sf prints a point as c(x, y), and JSON has it as GeoJSON does, if that can be.
        showsXFirst |= cell.startsWith("c(");
        arrays += JSON_ARRAY.matcher(cell).matches() && Math.abs(pairs.x) <= 90 ? 1 : 0;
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
    showsXFirst |= arrays > count * 0.9 && lower.endsWith("coordinates");
    // One slip of the hand must not turn a whole file round.
    boolean isXFirst =
        lower.matches("(?s).*((lon|lng).*lat|x.?y).*")
            || (!lower.matches("(?s).*(lat.*(lon|lng)|y.?x).*")
                && (isProjected || showsXFirst || xFirst > count / 10));
    return new PairCellReader(column, name, isXFirst, !isProjected, objects < count);
  }

  @Override
  LocationReader forPart() {
    return new PairCellReader(column, name, isXFirst, degrees, isOrderGuessed);
  }

  @Override
  boolean read(RecordCells row) {
    String cell = row.text(column.x());
    if (cell.isEmpty() || cell.length() > MOST_CHARS) {
      return false;
    }
    if (isObject(cell)) {
      Matcher east = EAST_MEMBER.matcher(cell);
      Matcher north = NORTH_MEMBER.matcher(cell);
      return east.find() && north.find() && read(east.group(1), north.group(1)) && !east.find();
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
    if (!isOrderGuessed) {
      return List.of();
    }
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
