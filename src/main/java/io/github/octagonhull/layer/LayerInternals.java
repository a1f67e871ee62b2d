package io.github.octagonhull.layer;

import io.github.octagonhull.crs.LayerCrs;
import io.github.octagonhull.crs.PointTransform;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Internal, and may change in any release: how our other packages reach the package-private methods
 * of the same names.
 */
public final class LayerInternals {
  private LayerInternals() {}

  /** Sees the points that reach the groups, chosen and projected: to draw a sample of them, say. */
  @FunctionalInterface
  public interface PointWatcher {
    /** A point of the group with this key, in the hulls' system. */
    void see(List<@Nullable Object> key, double x, double y);
  }

  public static PointTransform transformTo(Crs source, Crs target, Warnings warnings) {
    return LayerCrs.of(source).transformTo(target, warnings);
  }

  public static Geometry reproject(
      Crs source, Geometry polygons, Crs target, Envelope wanted, Warnings warnings) {
    return LayerCrs.of(source).reproject(polygons, target, wanted, warnings);
  }

  public static HullOptions namedAsDegrees(HullOptions options, boolean named) {
    return options.namedAsDegrees(named);
  }

  public static Optional<String> periodField(HullOptions options) {
    return options.periodField();
  }

  public static void watch(GroupedHulls hulls, PointWatcher watcher) {
    hulls.watch(watcher);
  }

  public static long occupiedCells(GroupedHulls hulls) {
    return hulls.occupiedCells();
  }

  public static List<List<@Nullable Object>> keys(GroupedHulls hulls) {
    return hulls.keys();
  }

  public static void replaceKeys(GroupedHulls hulls, UnaryOperator<List<@Nullable Object>> change) {
    hulls.replaceKeys(change);
  }
}
