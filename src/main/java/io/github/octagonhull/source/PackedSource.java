package io.github.octagonhull.source;

import io.github.octagonhull.kernel.ArrayPoints;
import io.github.octagonhull.kernel.PointFilter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/** The points of a packed sequence, read straight from its array of doubles. */
final class PackedSource implements CoordinateSource {
  private final PackedCoordinateSequence.Double sequence;
  private final ArrayPoints points;

  PackedSource(PackedCoordinateSequence.Double sequence) {
    this.sequence = sequence;
    points = ArrayPoints.interleaved(sequence.getRawCoordinates(), sequence.getDimension());
  }

  @Override
  public int size() {
    return points.size();
  }

  @Override
  public double x(int index) {
    return points.x(index);
  }

  @Override
  public double y(int index) {
    return points.y(index);
  }

  @Override
  public Coordinate coordinate(int index) {
    return sequence.getCoordinate(index);
  }

  @Override
  public boolean copiesQuickly() {
    return true;
  }

  @Override
  public void copy(int from, int count, double[] into) {
    points.copy(from, count, into);
  }

  @Override
  public int screen(PointFilter filter, int from, int to, int[] misses) {
    return points.screen(filter, from, to, misses);
  }
}
