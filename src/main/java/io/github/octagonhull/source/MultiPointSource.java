package io.github.octagonhull.source;

import io.github.octagonhull.kernel.PointFilter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.Point;

/** The points of a {@code MultiPoint} that is not empty. */
final class MultiPointSource implements CoordinateSource {
  private final MultiPoint points;

  /** Stands in for each empty member, since repeating the first point changes no hull. */
  private final CoordinateSequence first;

  MultiPointSource(MultiPoint points) {
    this.points = points;
    int index = 0;
    while (points.getGeometryN(index).isEmpty()) {
      index++;
    }
    first = ((Point) points.getGeometryN(index)).getCoordinateSequence();
  }

  @Override
  public int size() {
    return points.getNumGeometries();
  }

  @Override
  public double x(int index) {
    return member(index).getX(0);
  }

  @Override
  public double y(int index) {
    return member(index).getY(0);
  }

  @Override
  public Coordinate coordinate(int index) {
    return member(index).getCoordinate(0);
  }

  @Override
  public int screen(PointFilter filter, int from, int to, int[] misses) {
    int count = 0;
    for (int i = from; i < to; i++) {
      CoordinateSequence point = member(i);
      if (!filter.drops(point.getX(0), point.getY(0))) {
        misses[count++] = i;
      }
    }
    return count;
  }

  @Override
  public void copyAll(double[] x, double[] y) {
    // Each point lies behind three objects, and waiting for them is most of a small hull's time.
    // The processor fetches ahead for each line of a loop, so four lines read a third faster.
    int quarter = size() / 4;
    for (int i = 0; i < quarter; i++) {
      copyPoint(i, x, y);
      copyPoint(i + quarter, x, y);
      copyPoint(i + 2 * quarter, x, y);
      copyPoint(i + 3 * quarter, x, y);
    }
    for (int i = 4 * quarter; i < size(); i++) {
      copyPoint(i, x, y);
    }
  }

  private void copyPoint(int index, double[] x, double[] y) {
    CoordinateSequence point = member(index);
    x[index] = point.getX(0);
    y[index] = point.getY(0);
  }

  private CoordinateSequence member(int index) {
    CoordinateSequence member = ((Point) points.getGeometryN(index)).getCoordinateSequence();
    return member.size() == 0 ? first : member;
  }
}
