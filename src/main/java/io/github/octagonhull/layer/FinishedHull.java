package io.github.octagonhull.layer;

import io.github.octagonhull.sphere.GroundSize;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * A hull as it is written.
 *
 * @param geometry null for a global group, and empty if it was cut away
 * @param extent null unless a shape was chosen
 */
record FinishedHull(
    int vertices, @Nullable Geometry geometry, @Nullable GroundSize size, @Nullable Extent extent) {
  static final GeometryFactory FACTORY = new GeometryFactory();
  static final FinishedHull GLOBAL = new FinishedHull(0, null, null, null);

  record Extent(double length, double width, @Nullable Double azimuth) {}

  HullKind kind() {
    if (geometry == null || geometry.isEmpty()) {
      return geometry == null ? HullKind.GLOBAL : HullKind.EMPTY;
    }
    return switch (geometry.getDimension()) {
      case 0 -> HullKind.POINT;
      case 1 -> HullKind.LINE;
      default -> HullKind.POLYGON;
    };
  }
}
