package io.github.octagonhull.geotools;

import io.github.octagonhull.layer.PointSink;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/** Runs a checkpoint after each feature, as a source may be slow, and within a large one. */
final class CheckedSink implements PointSink {
  private static final int POINTS_PER_CHECK = 1024;

  private final PointSink group;
  private final Runnable checkpoint;
  private int points;

  private CheckedSink(PointSink group, Runnable checkpoint) {
    this.group = group;
    this.checkpoint = checkpoint;
  }

  static void send(@Nullable Geometry geometry, PointSink group, Runnable checkpoint) {
    (geometry instanceof Point ? group : new CheckedSink(group, checkpoint)).addFeature(geometry);
    checkpoint.run();
  }

  @Override
  public void add(double x, double y) {
    group.add(x, y);
    if (++points % POINTS_PER_CHECK == 0) {
      checkpoint.run();
    }
  }

  @Override
  public void endFeature() {
    group.endFeature();
  }
}
