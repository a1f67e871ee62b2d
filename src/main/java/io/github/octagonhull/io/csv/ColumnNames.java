package io.github.octagonhull.io.csv;

import io.github.octagonhull.io.ReadOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the columns of a header that may hold the location. */
final class ColumnNames {
  private static final Pattern UNIT_OR_PUNCTUATION =
      Pattern.compile("[(\\[][^()\\[\\]]*[)\\]]$|[^\\p{L}\\p{N}]");
  private static final String BEFORE = "(decimal|dec|location|gps|wgs84)?";
  private static final String AFTER = "(dd|deg|degrees|dec|decimal|wgs84)?";
  private static final Pattern LONGITUDE =
      Pattern.compile(BEFORE + "(lon|long|lng|longitude)(ew)?" + AFTER);
  private static final Pattern LATITUDE = Pattern.compile(BEFORE + "(lat|latitude)(ns)?" + AFTER);
  private static final Pattern X = Pattern.compile("(point|coord)?x(coord|coordinate)?");
  private static final Pattern Y = Pattern.compile("(point|coord)?y(coord|coordinate)?");
  private static final Pattern EASTING = Pattern.compile("(utm)?easting");
  private static final Pattern NORTHING = Pattern.compile("(utm)?northing");
  private static final Pattern WKT = Pattern.compile("wkt");
  private static final Pattern GEOMETRY =
      Pattern.compile("(wkt|the)?(geom|geometry)(wkt)?|shapewkt");
  private static final Set<String> HEMISPHERES = Set.of("ew", "ns");

  private final List<String> names;
  private final List<String> plain = new ArrayList<>();

  ColumnNames(List<String> names) {
    this.names = names;
    for (String name : names) {
      plain.add(UNIT_OR_PUNCTUATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll(""));
    }
  }

  /** The columns of x and y. One column for both holds WKT. */
  record Pair(int x, int y) {
    boolean isWkt() {
      return x == y;
    }
  }

  /** None if this is no header, and more than one if the user has to choose. */
  List<Pair> candidates(ReadOptions options) {
    if (options.x() != null || options.y() != null) {
      return pairs(
          named(options.x(), LONGITUDE, X, EASTING), named(options.y(), LATITUDE, Y, NORTHING));
    }
    List<Pair> found = wktColumns(WKT);
    if (found.isEmpty()) {
      found.addAll(pairs(matching(LONGITUDE), matching(LATITUDE)));
      // Movebank adds UTM columns, in a zone that changes from row to row.
      if (found.isEmpty() || !plain.contains("locationlong")) {
        found.addAll(pairs(matching(X), matching(Y)));
        found.addAll(pairs(matching(EASTING), matching(NORTHING)));
      }
    }
    return found.isEmpty() ? wktColumns(GEOMETRY) : found;
  }

  boolean areDegrees(Pair pair) {
    return LONGITUDE.matcher(plain.get(pair.x())).matches()
        && LATITUDE.matcher(plain.get(pair.y())).matches();
  }

  /** The E/W or N/S column that loggers put after a coordinate without a sign, or -1. */
  int hemisphereOf(int column) {
    return column + 1 < plain.size() && HEMISPHERES.contains(plain.get(column + 1))
        ? column + 1
        : -1;
  }

  /** The column in which Movebank marks outliers, or -1. */
  int visibility() {
    return plain.contains("locationlong") ? plain.indexOf("visible") : -1;
  }

  private List<Integer> named(@Nullable String name, Pattern... usual) {
    if (name == null) {
      return matching(usual);
    }
    List<Integer> exact = new ArrayList<>();
    List<Integer> anyCase = new ArrayList<>();
    for (int column = 0; column < names.size(); column++) {
      if (names.get(column).equals(name)) {
        exact.add(column);
      } else if (names.get(column).strip().equalsIgnoreCase(name.strip())) {
        anyCase.add(column);
      }
    }
    return exact.isEmpty() ? anyCase : exact;
  }

  private List<Integer> matching(Pattern... patterns) {
    List<Integer> columns = new ArrayList<>();
    for (int column = 0; column < plain.size(); column++) {
      for (Pattern pattern : patterns) {
        if (pattern.matcher(plain.get(column)).matches()) {
          columns.add(column);
        }
      }
    }
    return columns;
  }

  private List<Pair> wktColumns(Pattern pattern) {
    List<Pair> found = new ArrayList<>();
    for (int column : matching(pattern)) {
      found.add(new Pair(column, column));
    }
    return found;
  }

  /** At most two pairs, which is enough to show a choice. */
  private static List<Pair> pairs(List<Integer> xs, List<Integer> ys) {
    List<Pair> found = new ArrayList<>();
    if (!xs.isEmpty() && !ys.isEmpty()) {
      found.add(new Pair(xs.get(0), ys.get(0)));
      if (xs.size() > 1 || ys.size() > 1) {
        found.add(new Pair(xs.get(xs.size() - 1), ys.get(ys.size() - 1)));
      }
    }
    return found;
  }
}
