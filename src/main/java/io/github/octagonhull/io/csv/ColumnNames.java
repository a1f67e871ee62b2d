package io.github.octagonhull.io.csv;

import io.github.octagonhull.io.csv.AxisName.Kind;
import io.github.octagonhull.io.csv.AxisName.Role;
import io.github.octagonhull.record.ReadOptions;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
  private static final Pattern ONE_CELL =
      Pattern.compile(
          ".*wk[tb](geom|geometry|hex)?|geog|geography|lat(itude)?(lon|long|lng|longitude)"
              + "|(lon|long|lng|longitude)lat(itude)?|(geo|gps)?(coords?|coordinates?)"
              + "|geo(point|point2d|location)|coordenadas|coordonn[eé]es|koordinaten");
  private static final Pattern MAYBE_ONE_CELL =
      Pattern.compile("location1?|position|point|gps|shape");

  /** Stems that leave no doubt that x and y are a place. */
  private static final Pattern PLACE =
      Pattern.compile(
          "^m?$|utm|[ck]oord|pos|loc|cent|point|gps|geo|map|grid|proj|lamb|wgs|etrs|epsg");

  /** Stems of pairs that measure something other than a place. */
  private static final Pattern NO_PLACE =
      Pattern.compile(
          "\\b(err|acc|uncert|precis|sigma|std|sd\\b|se\\b|var\\b|min\\b|max\\b|delta|diff|offset|res\\b"
              + "|resol|size|scale|speed|vel\\b|veloc|gyr|mag\\b|magnet)");

  /** Longer text is a title or data, and slow to take apart. */
  private static final int MOST_NAME_CHARS = 100;

  private final List<String> names;
  private final List<String> plain = new ArrayList<>();
  private final Map<Boolean, List<AxisName>> axisNames = new HashMap<>();

  ColumnNames(List<String> names) {
    this.names = names;
    for (String name : names) {
      plain.add(UNIT_OR_PUNCTUATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll(""));
    }
  }

  /** Names of a later rank count only where there are none of an earlier one. */
  enum Rank {
    USUAL,
    OTHER,
    /** The user is told of the choice. */
    GUESSED
  }

  /** The columns of x and y. One column for both holds a geometry, or two numbers. */
  record Pair(int x, int y, Rank rank) {
    boolean isOneColumn() {
      return x == y;
    }
  }

  /** The name of the field for a column that has none. */
  static String unnamed(int column) {
    return "field_" + (column + 1);
  }

  /** None if this is no header, and more than one if the user has to choose. */
  List<Pair> candidates(ReadOptions options) {
    if (options.x() != null || options.y() != null) {
      return pairs(
          named(options.x(), true, LONGITUDE, X, EASTING),
          named(options.y(), false, LATITUDE, Y, NORTHING));
    }
    List<Pair> found = single(WKT, Rank.USUAL);
    if (found.isEmpty()) {
      found.addAll(pairs(values(matching(LONGITUDE), true), values(matching(LATITUDE), false)));
      // Movebank adds UTM columns, in a zone that changes from row to row.
      if (found.isEmpty() || !plain.contains("locationlong")) {
        found.addAll(pairs(matching(X), matching(Y)));
        found.addAll(pairs(matching(EASTING), matching(NORTHING)));
      }
    }
    found = found.isEmpty() ? single(GEOMETRY, Rank.USUAL) : found;
    found = found.isEmpty() ? withOneStem(EnumSet.of(Kind.DEGREES, Kind.PLANE)) : found;
    found = found.isEmpty() ? single(ONE_CELL, Rank.OTHER) : found;
    found = found.isEmpty() ? withOneStem(EnumSet.of(Kind.LENGTH_OR_DEGREES)) : found;
    return found.isEmpty() ? single(MAYBE_ONE_CELL, Rank.GUESSED) : found;
  }

  boolean areDegrees(Pair pair) {
    AxisName x = axisName(pair.x(), true);
    AxisName y = axisName(pair.y(), false);
    return (x.isInDegrees() && y.isInDegrees() && x.stem().equals(y.stem()))
        || (LONGITUDE.matcher(plain(pair.x())).matches()
            && LATITUDE.matcher(plain(pair.y())).matches());
  }

  int size() {
    return names.size();
  }

  String name(int column) {
    return names.get(column);
  }

  /** In lower case, without punctuation or a unit in brackets. */
  String plain(int column) {
    return plain.get(column);
  }

  AxisName axisName(int column, boolean isEast) {
    return axisNames.computeIfAbsent(isEast, this::readAxisNames).get(column);
  }

  private List<AxisName> readAxisNames(boolean isEast) {
    List<AxisName> read = new ArrayList<>();
    Set<String> withMinutes = new HashSet<>();
    for (String name : names) {
      AxisName axis = AxisName.of(name.length() > MOST_NAME_CHARS ? "" : name, isEast);
      // After LatM, LatS is seconds and not south.
      if (axis.side() == 'S' && withMinutes.contains(axis.stem())) {
        axis = axis.as(Role.SECONDS);
      } else if (axis.stem().equals("s") && withMinutes.contains("")) {
        axis = new AxisName(axis.kind(), Role.SECONDS, "", '\0', '\0');
      } else if (axis.role() == Role.MINUTES) {
        withMinutes.add(axis.stem());
      }
      read.add(axis);
    }
    return read;
  }

  private List<Integer> named(@Nullable String name, boolean isEast, Pattern... usual) {
    List<Integer> exact = new ArrayList<>();
    List<Integer> loose = new ArrayList<>();
    if (name == null) {
      exact = values(matching(usual), isEast);
    }
    for (int column = 0; column < names.size(); column++) {
      String own = names.get(column).isEmpty() ? unnamed(column) : names.get(column);
      if (name == null) {
        AxisName axis = axisName(column, isEast);
        if (axis.kind() != Kind.NONE && axis.role() == Role.VALUE && axis.stem().isEmpty()) {
          loose.add(column);
        }
      } else if (names.get(column).equals(name)) {
        exact.add(column);
      } else if (own.strip().equalsIgnoreCase(name.strip())) {
        loose.add(column);
      }
    }
    return exact.isEmpty() ? loose : exact;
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

  /** Of {@code Lat (deg)} and {@code Lat (min)}, the first. */
  private List<Integer> values(List<Integer> columns, boolean isEast) {
    if (columns.size() > 1) {
      columns.removeIf(column -> axisName(column, isEast).role() != Role.VALUE);
    }
    return columns;
  }

  private List<Pair> single(Pattern pattern, Rank rank) {
    List<Pair> found = new ArrayList<>();
    for (int column : matching(pattern)) {
      found.add(new Pair(column, column, rank));
    }
    return found;
  }

  /** At most two pairs, which is enough to show a choice. */
  private static List<Pair> pairs(List<Integer> xs, List<Integer> ys) {
    List<Pair> found = new ArrayList<>();
    if (!xs.isEmpty() && !ys.isEmpty()) {
      found.add(new Pair(xs.get(0), ys.get(0), Rank.USUAL));
      if (xs.size() > 1 || ys.size() > 1) {
        found.add(new Pair(xs.get(xs.size() - 1), ys.get(ys.size() - 1), Rank.USUAL));
      }
    }
    return found;
  }

  /** Pairs whose names differ only in the axis, such as {@code X_UTM} and {@code Y_UTM}. */
  private List<Pair> withOneStem(Set<Kind> kinds) {
    Map<String, List<Integer>> xs = byStem(kinds, true);
    Map<String, List<Integer>> ys = byStem(kinds, false);
    List<Pair> found = new ArrayList<>();
    xs.forEach(
        (stem, columns) -> {
          for (Pair pair : pairs(columns, ys.getOrDefault(stem, List.of()))) {
            AxisName x = axisName(pair.x(), true);
            boolean isClear =
                x.kind() == Kind.DEGREES
                    || (x.kind() == Kind.PLANE && PLACE.matcher(x.stem()).find());
            if (!pair.isOneColumn()) {
              found.add(new Pair(pair.x(), pair.y(), isClear ? Rank.OTHER : Rank.GUESSED));
            }
          }
        });
    return found;
  }

  private Map<String, List<Integer>> byStem(Set<Kind> kinds, boolean isEast) {
    Map<String, List<Integer>> columns = new LinkedHashMap<>();
    for (int column = 0; column < names.size(); column++) {
      AxisName name = axisName(column, isEast);
      if (kinds.contains(name.kind())
          && name.role() == Role.VALUE
          && !NO_PLACE.matcher(name.stem()).find()) {
        columns
            .computeIfAbsent(name.kind() + " " + name.stem(), stem -> new ArrayList<>())
            .add(column);
      }
    }
    return columns;
  }
}
