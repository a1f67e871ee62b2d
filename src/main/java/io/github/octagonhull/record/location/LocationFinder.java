package io.github.octagonhull.record.location;

import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.message.UsageException;
import io.github.octagonhull.record.FieldSearch;
import io.github.octagonhull.record.ReadOptions;
import io.github.octagonhull.record.location.LocationNames.Pair;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses the columns that hold a table's location. The names propose them, the first records
 * choose among equally good names, and whatever is still open is refused.
 */
public final class LocationFinder {
  private static final int NAMES_SHOWN = 12;

  private LocationFinder() {}

  /**
   * A column is a position in {@code names}. An error starts with the file's name.
   *
   * @throws UsageException if the user has named a column that is not there
   * @throws DataException if there is no location, or more than one
   */
  public static Location find(
      Object file, List<String> names, ReadOptions options, FirstRecords first) {
    return find(file, new LocationNames(names, options), first, false);
  }

  /**
   * The same. With {@code prefersCommas}, 512,345 has decimals unless other numbers say otherwise.
   */
  public static Location find(
      Object file, LocationNames names, FirstRecords first, boolean prefersCommas) {
    List<Pair> pairs = candidates(names, first);
    if (pairs.isEmpty()) {
      throw missing(file, names);
    }
    if (pairs.size() > 1) {
      throw DataException.in(file, ambiguity(names, pairs));
    }
    Pair pair = pairs.get(0);
    LocationReader reader =
        pair.isOneColumn()
            ? PairCellReader.of(pair, names.name(pair.x()), first)
            : TwoColumnReader.of(file, names, pair, first, prefersCommas);
    return new Location(
        file, names, pair, reader != null ? reader : GeometryCellReader.of(file, pair, first));
  }

  /** Whether a cell seems to hold WKT, hexadecimal WKB or GeoJSON. */
  public static boolean looksLikeGeometry(String cell) {
    return GeometryCellReader.looksLikeOne(cell);
  }

  private static List<Pair> candidates(LocationNames names, FirstRecords first) {
    List<Pair> best = names.candidates();
    if (best.isEmpty() && !names.isChosen()) {
      return IntStream.range(0, names.size())
          .filter(column -> first.mostly(column, LocationFinder::looksLikeGeometry))
          .mapToObj(column -> new Pair(column, column, true))
          .toList();
    }
    List<Pair> filled = filled(best, first);
    // Lesser names count only if they are clear, and the better ones are empty in every record.
    for (int tier = 0; filled.isEmpty() && first.areAll() && tier < LocationNames.TIERS; tier++) {
      filled = filled(names.candidates(tier), first);
      filled.removeIf(Pair::isGuessed);
    }
    if (filled.isEmpty()) {
      return best;
    }
    List<Pair> left = new ArrayList<>(filled);
    left.removeIf(pair -> names.plain(pair.x()).contains("verbatim"));
    left = left.isEmpty() ? new ArrayList<>(filled) : left;
    Pair chosen = left.get(0);
    left.subList(1, left.size()).removeIf(other -> areEqual(chosen, other, first));
    boolean isSure =
        best.stream()
            .allMatch(
                other ->
                    names.describe(other).equals(names.describe(chosen))
                        || names.plain(other.x()).contains("verbatim"));
    return left.size() > 1 || isSure ? left : List.of(new Pair(chosen.x(), chosen.y(), true));
  }

  private static List<Pair> filled(List<Pair> pairs, FirstRecords first) {
    List<Pair> filled = new ArrayList<>();
    for (Pair pair : pairs) {
      if (first.hasValue(pair.x()) && first.hasValue(pair.y())) {
        filled.add(pair);
      }
    }
    return filled;
  }

  private static boolean areEqual(Pair one, Pair other, FirstRecords first) {
    return first.all().stream()
        .allMatch(
            row ->
                Objects.deepEquals(row.value(one.x()), row.value(other.x()))
                    && Objects.deepEquals(row.value(one.y()), row.value(other.y())));
  }

  private static RuntimeException missing(Object file, LocationNames names) {
    ReadOptions options = names.options();
    List<String> absent =
        Stream.of(options.x(), options.y(), options.geometry())
            .filter(Objects::nonNull)
            .filter(
                asked ->
                    IntStream.range(0, names.size())
                        .noneMatch(column -> names.name(column).equalsIgnoreCase(asked.strip())))
            .distinct()
            .toList();
    if (!absent.isEmpty()) {
      return new UsageException(
          file
              + ": has no column "
              + String.join(" or ", absent.stream().map(Texts::quoted).toList())
              + FieldSearch.nearest(
                      IntStream.range(0, names.size()).mapToObj(names::name).toList(),
                      absent.get(0))
                  .orElseGet(() -> "; its columns are " + shown(names)));
    }
    String problem =
        names.isChosen()
            ? "has no second coordinate column of a usual name; choose it with "
            : "has no coordinate columns of a usual name; choose them with ";
    return DataException.in(file, problem + unusedOptions(options) + " from " + shown(names));
  }

  private static String ambiguity(LocationNames names, List<Pair> pairs) {
    List<String> choices = pairs.stream().limit(4).map(names::describe).toList();
    String options = unusedOptions(names.options());
    String advice =
        choices.get(0).equals(choices.get(1)) || options.isEmpty()
            ? "give the columns different names"
            : "choose with " + (pairs.get(0).isOneColumn() ? Option.GEOMETRY : options);
    return "the location could be in " + String.join(" or ", choices) + "; " + advice;
  }

  static String shown(LocationNames names) {
    return IntStream.range(0, Math.min(NAMES_SHOWN, names.size()))
            .mapToObj(column -> Texts.quoted(names.name(column)))
            .collect(Collectors.joining(", "))
        + (names.size() > NAMES_SHOWN ? " and " + (names.size() - NAMES_SHOWN) + " more" : "");
  }

  static String unusedOptions(ReadOptions options) {
    if (options.geometry() != null) {
      return "";
    }
    if (options.x() == null) {
      return options.y() == null ? Option.X + " and " + Option.Y : Option.X.toString();
    }
    return options.y() == null ? Option.Y.toString() : "";
  }
}
