package io.github.octagonhull.layer;

import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/** Reads a geometry's points into a sink, straight from its coordinate sequences. */
final class GeometryPoints implements CoordinateSequenceFilter {
  private final PointSink sink;

  private GeometryPoints(PointSink sink) {
    this.sink = sink;
  }

  static void send(Geometry geometry, PointSink sink) {
    if (geometry instanceof Point point) {
      CoordinateSequence sequence = point.getCoordinateSequence();
      if (sequence.size() > 0) {
        sink.add(sequence.getX(0), sequence.getY(0));
      }
    } else {
      geometry.apply(new GeometryPoints(sink));
    }
  }

  @Override
  public void filter(CoordinateSequence sequence, int index) {
    sink.add(sequence.getX(index), sequence.getY(index));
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
