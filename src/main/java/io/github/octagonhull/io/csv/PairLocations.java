package io.github.octagonhull.io.csv;

import io.github.octagonhull.layer.PointSink;
import io.github.octagonhull.layer.Warnings;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Points from one column of two numbers, such as {@code (40.7, -74.0)}. Latitude is first unless
 * hemisphere letters, the column's name or the size of the numbers says otherwise.
 */
final class PairLocations implements Locations {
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

  private final String file;
  private final Header header;
  private final boolean isXFirst;
  private final boolean degrees;
  private double x;
  private double y;

  private PairLocations(String file, Header header, boolean isXFirst, boolean degrees) {
    this.file = file;
    this.header = header;
    this.isXFirst = isXFirst;
    this.degrees = degrees;
  }

  /**
   * The locations of a single column: pairs if the first rows hold more of them than geometries.
   */
  static Locations orGeometries(String file, Header header, List<Row> preview) {
    int column = header.location().x();
    PairLocations pairs = new PairLocations(file, header, false, true);
    int count = 0;
    int xFirst = 0;
    int projected = 0;
    boolean isFromSf = false;
    int geometries = 0;
    for (Row row : preview) {
      if (GeometryLocations.looksLikeOne(row.text(column))) {
        geometries++;
      } else if (pairs.read(row)) {
        count++;
        // R's sf prints a point as c(x, y).
        isFromSf |= row.text(column).startsWith("c(");
        xFirst +=
            Math.abs(pairs.y) > 90 && Math.abs(pairs.y) <= 360 && Math.abs(pairs.x) <= 90 ? 1 : 0;
        projected += Math.max(Math.abs(pairs.x), Math.abs(pairs.y)) > 360 ? 1 : 0;
      }
    }
    if (count <= geometries) {
      return new GeometryLocations(file, column, preview);
    }
    String name = header.names().get(column).toLowerCase(Locale.ROOT);
    boolean isProjected = projected > count / 2;
    // One slip of the hand must not turn a whole file round.
    boolean isXFirst =
        name.matches("(?s).*((lon|lng).*lat|x.?y).*")
            || (!name.matches("(?s).*(lat.*(lon|lng)|y.?x).*")
                && (isProjected || isFromSf || xFirst > count / 10));
    return new PairLocations(file, header, isXFirst, !isProjected);
  }

  @Override
  public Locations forPart(boolean isFirst) {
    return new PairLocations(file, header, isXFirst, degrees);
  }

  @Override
  public boolean read(Row row) {
    String cell = row.text(header.location().x());
    if (cell.length() > MOST_CHARS) {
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
    return Math.abs(x) < NO_DATA && Math.abs(y) < NO_DATA;
  }

  private static double coordinate(String text, String letters) {
    String number = text.replace(',', '.');
    return DECIMAL.matcher(number).matches()
        ? Double.parseDouble(number)
        : Angles.read(text, letters, '\0');
  }

  @Override
  public void sendTo(PointSink sink, boolean asShape) {
    Locations.sendPoint(x, y, sink, asShape);
  }

  @Override
  public @Nullable Doubt doubt() {
    return degrees && Locations.isOffTheGlobe(x, y) ? Doubt.OFF_THE_GLOBE : null;
  }

  @Override
  public void explain(Warnings warnings) {
    List<String> order = degrees ? List.of("longitude", "latitude") : List.of("x", "y");
    String first = order.get(isXFirst ? 0 : 1);
    String second = order.get(isXFirst ? 1 : 0);
    String column = header.describe(header.location());
    warnings.notice(
        (file + ": read " + column + " as " + first + ", then " + second)
            + ("; for the other order, name the column " + second + "_" + first));
  }

  @Override
  public boolean areDegrees() {
    return degrees;
  }
}
