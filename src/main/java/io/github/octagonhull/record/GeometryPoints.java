package io.github.octagonhull.record;

import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/** Reads a geometry's points straight from its coordinate sequences. */
public final class GeometryPoints implements CoordinateSequenceFilter {
  /** Takes one point after another. */
  @FunctionalInterface
  public interface Target {
    void add(double x, double y);
  }

  private final Target target;

  private GeometryPoints(Target target) {
    this.target = target;
  }

  public static void send(Geometry geometry, Target target) {
    if (geometry instanceof Point point) {
      CoordinateSequence sequence = point.getCoordinateSequence();
      if (sequence.size() > 0) {
        target.add(sequence.getX(0), sequence.getY(0));
      }
    } else {
      geometry.apply(new GeometryPoints(target));
    }
  }

  @Override
  public void filter(CoordinateSequence sequence, int index) {
    target.add(sequence.getX(index), sequence.getY(index));
  }

  @Override
  public boolean isDone() {
    return false;
  }

  @Override
  public boolean isGeometryChanged() {
    return false;
  }
}
