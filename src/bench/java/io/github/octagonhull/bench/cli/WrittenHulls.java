package io.github.octagonhull.bench.cli;

import io.github.octagonhull.io.shapefile.FeatureCursor;
import io.github.octagonhull.io.shapefile.Shapefile;
import io.github.octagonhull.record.Feature;
import io.github.octagonhull.record.ReadOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Reads back what a contender wrote, and ends the benchmark if it is wrong. */
final class WrittenHulls {
  private static final Function<Feature, Object> BY_NAME = row -> row.values().get(0);

  private WrittenHulls() {}

  private static void forEach(Path shp, Consumer<Feature> action) {
    try (Shapefile file = Shapefile.open(shp, ReadOptions.DEFAULTS, System.err::println)) {
      FeatureCursor cursor = file.features(new GeometryFactory());
      for (Feature feature = cursor.next(); feature != null; feature = cursor.next()) {
        action.accept(feature);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** For layers too large to hull again: there are so many rows, which count so many features. */
  static void checkCounts(Path shp, long groups, long points) {
    LongSummaryStatistics features = new LongSummaryStatistics();
    forEach(shp, row -> features.accept(((Number) row.values().get(1)).longValue()));
    if (features.getCount() != groups || features.getSum() != points) {
      throw new IllegalStateException(shp + " has " + features);
    }
  }

  /** The expected hulls go by lists of a name and a period. */
  static void checkByPeriod(Path shp, Map<Object, Geometry> expected) {
    check(shp, row -> row.values().subList(0, 2), expected, WrittenHulls::isSame);
  }

  /** Projected corners may differ in their last digits. */
  static void checkAreas(Path shp, Map<Object, Geometry> expected) {
    check(
        shp,
        BY_NAME,
        expected,
        (found, hull) -> Math.abs(found.geometry().getArea() / hull.getArea() - 1) < 1e-9);
  }

  /** They must have the very same corners. A shapefile has no shape for a hull without area. */
  static void check(Path shp, Map<Object, Geometry> expected) {
    check(shp, BY_NAME, expected, WrittenHulls::isSame);
  }

  private static boolean isSame(Feature found, Geometry hull) {
    return hull.getDimension() < 2
        ? found.geometry() == null
        : polygon(found.geometry()).equalsExact(polygon(hull));
  }

  /** Spherical hulls gain points along their edges, but count their corners in the third field. */
  static void checkCorners(Path shp, Map<Object, Set<Coordinate>> expected) {
    check(
        shp,
        BY_NAME,
        expected,
        (found, corners) ->
            found.values().get(2).equals((long) corners.size())
                && List.of(found.geometry().getCoordinates()).containsAll(corners));
  }

  private static <T> void check(
      Path shp,
      Function<Feature, Object> key,
      Map<Object, T> expected,
      BiPredicate<Feature, T> agrees) {
    Set<Object> missing = new HashSet<>(expected.keySet());
    forEach(
        shp,
        row -> {
          Object group = key.apply(row);
          if (!missing.remove(group) || !agrees.test(row, expected.get(group))) {
            throw new IllegalStateException(shp + " has a wrong hull of " + group);
          }
        });
    if (!missing.isEmpty()) {
      throw new IllegalStateException(shp + " lacks " + missing.size() + " groups");
    }
  }

  private static Geometry polygon(Geometry hull) {
    return hull.getGeometryN(0).norm();
  }
}
