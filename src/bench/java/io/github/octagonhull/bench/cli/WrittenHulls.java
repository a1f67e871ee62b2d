package io.github.octagonhull.bench.cli;

import io.github.octagonhull.io.shapefile.FeatureCursor;
import io.github.octagonhull.io.shapefile.Shapefile;
import io.github.octagonhull.record.Feature;
import io.github.octagonhull.record.ReadOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Reads back what a contender wrote, and ends the benchmark if it is wrong. */
final class WrittenHulls {
  private WrittenHulls() {}

  /** By the first field. */
  static Map<Object, Feature> read(Path shp) {
    Map<Object, Feature> byGroup = new HashMap<>();
    try (Shapefile file = Shapefile.open(shp, ReadOptions.DEFAULTS, System.err::println)) {
      FeatureCursor cursor = file.features(new GeometryFactory());
      for (Feature feature = cursor.next(); feature != null; feature = cursor.next()) {
        byGroup.put(feature.values().get(0), feature);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return byGroup;
  }

  /** They must have the very same corners. A shapefile has no shape for a hull without area. */
  static void check(Path shp, Map<Object, Geometry> expected) {
    check(
        shp,
        expected,
        (found, hull) ->
            hull.getDimension() < 2
                ? found.geometry() == null
                : polygon(found.geometry()).equalsExact(polygon(hull)));
  }

  /** Spherical hulls gain points along their edges, but count their corners in the third field. */
  static void checkCorners(Path shp, Map<Object, Set<Coordinate>> expected) {
    check(
        shp,
        expected,
        (found, corners) ->
            found.values().get(2).equals((long) corners.size())
                && List.of(found.geometry().getCoordinates()).containsAll(corners));
  }

  private static <T> void check(Path shp, Map<Object, T> expected, BiPredicate<Feature, T> agrees) {
    Map<Object, Feature> found = read(shp);
    if (!found.keySet().equals(expected.keySet())) {
      throw new IllegalStateException(shp + " has other groups");
    }
    expected.forEach(
        (group, answer) -> {
          if (!agrees.test(found.get(group), answer)) {
            throw new IllegalStateException(shp + " has another hull of " + group);
          }
        });
  }

  private static Geometry polygon(Geometry hull) {
    return hull.getGeometryN(0).norm();
  }
}
