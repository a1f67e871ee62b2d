package io.github.octagonhull.record.location;

import io.github.octagonhull.message.Texts;
import io.github.octagonhull.record.ReadOptions;
import io.github.octagonhull.record.location.AxisName.Kind;
import io.github.octagonhull.record.location.AxisName.Role;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the names of a table's columns say about where its location is. */
public final class LocationNames {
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

  private static final Pattern GEOJSON = Pattern.compile(".*geojson|geom(etry)?json|geo(shape)?");
  private static final Pattern EAST = Pattern.compile("\\b(l?este|east|est|oo?st|e)\\b");
  private static final Pattern NORTH = Pattern.compile("\\b(norte|north|noo?rd|n)\\b");
  private static final Pattern WEST = Pattern.compile("\\b(oeste|west|ouest|ovest|w|o)\\b");

  /** The start of a number, or of WKT. */
  private static final Pattern NUMBER = Pattern.compile("([\\w=; ]+\\(+)?[-+]?\\d");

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

  /** Each gives the candidates of one kind. A later one counts only where the earlier have none. */
  static final int TIERS = 10;

  private static final int USUAL_TIERS = 3;

  private final List<String> names;
  private final ReadOptions options;
  private List<Pair> candidates = List.of();
  private int tiersTried;
  private final List<String> plain = new ArrayList<>();
  private final Map<Boolean, List<AxisName>> axisNames = new HashMap<>();

  public LocationNames(List<String> names, ReadOptions options) {
    this.names = names;
    this.options = options;
    for (String name : names) {
      plain.add(UNIT_OR_PUNCTUATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll(""));
    }
  }

  /**
   * The columns of x and y. One column for both holds a geometry, or two numbers.
   *
   * @param isGuessed whether the user is told of the choice
   */
  public record Pair(int x, int y, boolean isGuessed) {
    public boolean isOneColumn() {
      return x == y;
    }
  }

  /** The name of the field for a column that has none. */
  public static String unnamed(int column) {
    return "field_" + (column + 1);
  }

  /** Whether a cell looks like data, and not like a name. */
  public static boolean startsWithNumber(String cell) {
    return NUMBER.matcher(cell).lookingAt();
  }

  public boolean isFound() {
    return !candidates().isEmpty();
  }

  /** Whether the user has named the location, or it has a name such as lon and lat. Quick. */
  public boolean areUsual() {
    return !search(USUAL_TIERS).isEmpty() && tiersTried <= USUAL_TIERS;
  }

  /** The likeliest columns. If there is more than one pair, the records or the user must choose. */
  public List<Pair> candidates() {
    return search(TIERS);
  }

  private List<Pair> search(int tiers) {
    while (candidates.isEmpty() && tiersTried < tiers) {
      candidates = candidates(tiersTried++);
    }
    return candidates;
  }

  List<Pair> candidates(int tier) {
    if (isChosen()) {
      return tier == 0 ? chosen() : List.of();
    }
    return switch (tier) {
      case 0 -> single(WKT, false);
      case 1 -> usualPairs();
      case 2 -> single(GEOMETRY, false);
      case 3 -> withOneStem(EnumSet.of(Kind.DEGREES, Kind.PLANE), AxisName::stem);
      case 4 -> single(ONE_CELL, false);
      case 5 -> withOneStem(EnumSet.of(Kind.LENGTH_OR_DEGREES), AxisName::stem);
      case 6 -> single(MAYBE_ONE_CELL, true);
      case 7 -> withOneStem(EnumSet.of(Kind.DEGREES), AxisName::stemWithoutAxis);
      case 8 -> single(GEOJSON, false);
      default -> eastAndNorth();
    };
  }

  /** Whether the user has named a column. */
  public boolean isChosen() {
    return options.geometry() != null || options.x() != null || options.y() != null;
  }

  ReadOptions options() {
    return options;
  }

  private List<Pair> chosen() {
    if (options.geometry() != null) {
      List<Integer> columns = named(options.geometry(), true);
      return pairs(columns, columns);
    }
    return pairs(
        named(options.x(), true, LONGITUDE, X, EASTING),
        named(options.y(), false, LATITUDE, Y, NORTHING));
  }

  private List<Pair> usualPairs() {
    List<Pair> found = pairs(values(matching(LONGITUDE), true), values(matching(LATITUDE), false));
    // Movebank adds UTM columns, in a zone that changes from row to row.
    if (found.isEmpty() || !plain.contains("locationlong")) {
      found.addAll(pairs(matching(X), matching(Y)));
      found.addAll(pairs(matching(EASTING), matching(NORTHING)));
    }
    return found;
  }

  /** Beside a column for the west, east and north are the bounds of a box. */
  private List<Pair> eastAndNorth() {
    Map<String, Integer> norths = stemsBeside(NORTH);
    Set<String> bounds = stemsBeside(WEST).keySet();
    List<Pair> found = new ArrayList<>();
    stemsBeside(EAST)
        .forEach(
            (stem, x) -> {
              Integer y = norths.get(stem);
              if (y != null && !bounds.contains(stem) && isPlace(stem)) {
                found.add(new Pair(x, y, stem.length() < 2));
              }
            });
    return found;
  }

  /** For each name that has a word, what is left without it. A lone letter says too little. */
  private Map<String, Integer> stemsBeside(Pattern word) {
    Map<String, Integer> stems = new LinkedHashMap<>();
    for (int column = 0; column < size(); column++) {
      Matcher found = word.matcher(String.join(" ", AxisName.wordsOf(shortName(column))));
      if (plain(column).length() > 1 && found.find()) {
        stems.putIfAbsent(found.replaceFirst("").strip(), column);
      }
    }
    return stems;
  }

  private static boolean isPlace(String stem) {
    return PLACE.matcher(stem).find() && !NO_PLACE.matcher(stem).find();
  }

  private String shortName(int column) {
    return names.get(column).length() > MOST_NAME_CHARS ? "" : names.get(column);
  }

  /** Such as: "lon" and "lat". */
  String describe(Pair pair) {
    String x = Texts.quoted(names.get(pair.x()));
    return pair.isOneColumn() ? x : x + " and " + Texts.quoted(names.get(pair.y()));
  }

  boolean areDegrees(Pair pair) {
    AxisName x = axisName(pair.x(), true);
    AxisName y = axisName(pair.y(), false);
    return (x.isInDegrees() && y.isInDegrees() && x.stemWithoutAxis().equals(y.stemWithoutAxis()))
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
  public String plain(int column) {
    return plain.get(column);
  }

  AxisName axisName(int column, boolean isEast) {
    return axisNames.computeIfAbsent(isEast, this::readAxisNames).get(column);
  }

  private List<AxisName> readAxisNames(boolean isEast) {
    List<AxisName> read = new ArrayList<>();
    Set<String> withMinutes = new HashSet<>();
    for (int column = 0; column < size(); column++) {
      AxisName axis = AxisName.of(shortName(column), isEast);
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

  private List<Pair> single(Pattern pattern, boolean isGuessed) {
    List<Pair> found = new ArrayList<>();
    for (int column : matching(pattern)) {
      found.add(new Pair(column, column, isGuessed));
    }
    return found;
  }

  /** The first x with the first y, and so on. The last of the shorter list serves for the rest. */
  private static List<Pair> pairs(List<Integer> xs, List<Integer> ys) {
    List<Pair> found = new ArrayList<>();
    for (int i = 0; !xs.isEmpty() && !ys.isEmpty() && i < Math.max(xs.size(), ys.size()); i++) {
      int x = xs.get(Math.min(i, xs.size() - 1));
      found.add(new Pair(x, ys.get(Math.min(i, ys.size() - 1)), false));
    }
    return found;
  }

  /** Pairs whose names differ only in the axis, such as {@code X_UTM} and {@code Y_UTM}. */
  private List<Pair> withOneStem(Set<Kind> kinds, Function<AxisName, String> stemOf) {
    Map<String, List<Integer>> xs = byStem(kinds, stemOf, true);
    Map<String, List<Integer>> ys = byStem(kinds, stemOf, false);
    List<Pair> found = new ArrayList<>();
    xs.forEach(
        (stem, columns) -> {
          for (Pair pair : pairs(columns, ys.getOrDefault(stem, List.of()))) {
            AxisName x = axisName(pair.x(), true);
            boolean isClear =
                x.kind() == Kind.DEGREES || (x.kind() == Kind.PLANE && isPlace(x.stem()));
            if (!pair.isOneColumn()) {
              found.add(new Pair(pair.x(), pair.y(), !isClear));
            }
          }
        });
    return found;
  }

  private Map<String, List<Integer>> byStem(
      Set<Kind> kinds, Function<AxisName, String> stemOf, boolean isEast) {
    Map<String, List<Integer>> columns = new LinkedHashMap<>();
    for (int column = 0; column < names.size(); column++) {
      AxisName name = axisName(column, isEast);
      if (kinds.contains(name.kind())
          && name.role() == Role.VALUE
          && !NO_PLACE.matcher(name.stem()).find()) {
        columns
            .computeIfAbsent(name.kind() + " " + stemOf.apply(name), stem -> new ArrayList<>())
            .add(column);
      }
    }
    return columns;
  }
}
