package io.github.octagonhull.layer;

import io.github.octagonhull.sphere.GroundSize;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** A hull as it is written. */
record FinishedHull(
    HullKind kind, int vertices, @Nullable Geometry geometry, @Nullable GroundSize size) {
  static final GeometryFactory FACTORY = new GeometryFactory();
  static final FinishedHull GLOBAL = new FinishedHull(HullKind.GLOBAL, 0, null, null);

  static FinishedHull of(int vertices, Geometry geometry, @Nullable GroundSize size) {
    HullKind kind =
        switch (geometry.getDimension()) {
          case 0 -> HullKind.POINT;
          case 1 -> HullKind.LINE;
          default -> HullKind.POLYGON;
        };
    return new FinishedHull(kind, vertices, geometry, size);
  }
}
