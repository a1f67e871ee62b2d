package io.github.octagonhull.layer;

import io.github.octagonhull.record.GeometryPoints;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Takes the points of one group, feature by feature, without creating an object for each point. */
public interface PointSink {
  /**
   * Adds a point to the current feature. A point with NaN, an infinity or a magnitude of 1e38 or
   * more, which files use for "no location", is skipped and counted.
   *
   * @throws DataException if the hull is spherical and the point does not fit the CRS
   */
  void add(double x, double y);

  /** Ends the current feature. One without a usable point is counted as skipped. */
  void endFeature();

  /** Adds all points of a geometry, which may be null or empty, and ends the feature. */
  default void addFeature(@Nullable Geometry geometry) {
    if (geometry != null) {
      GeometryPoints.send(geometry, this::add);
    }
    endFeature();
  }
}
