package io.github.octagonhull.engine;

import io.github.octagonhull.layer.HullKind;
import io.github.octagonhull.sphere.GroundSize;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * A hull as it is written.
 *
 * @param geometry null for a global group, and empty if nothing is left of it
 * @param extent null unless a shape was chosen
 */
public record FinishedHull(
    int vertices, @Nullable Geometry geometry, @Nullable GroundSize size, @Nullable Extent extent) {
  static final GeometryFactory FACTORY = new GeometryFactory();
  static final FinishedHull GLOBAL = new FinishedHull(0, null, null, null);

  /** The long side or diameter of a shape, its short side, and the direction of the long one. */
  public record Extent(double length, double width, @Nullable Double azimuth) {}

  public HullKind kind() {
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
