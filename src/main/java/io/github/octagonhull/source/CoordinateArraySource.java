package io.github.octagonhull.source;

import io.github.octagonhull.kernel.PointFilter;
import org.locationtech.jts.geom.Coordinate;

/** The points of a {@code Coordinate[]}. */
final class CoordinateArraySource implements CoordinateSource {
  private final Coordinate[] coordinates;

  CoordinateArraySource(Coordinate[] coordinates) {
    this.coordinates = coordinates;
  }

  @Override
  public int size() {
    return coordinates.length;
  }

  @Override
  public double x(int index) {
    return coordinates[index].x;
  }

  @Override
  public double y(int index) {
    return coordinates[index].y;
  }

  @Override
  public Coordinate coordinate(int index) {
    return coordinates[index];
  }

  @Override
  public int screen(PointFilter filter, int from, int to, int[] misses) {
    // Waiting for memory is the cost here, and two places at once keep more of it on the way.
    int half = (to - from) / 2;
    int first = 0;
    int second = half;
    for (int i = from; i < from + half; i++) {
      if (isMissed(filter, i)) {
        misses[first++] = i;
      }
      if (isMissed(filter, i + half)) {
        misses[second++] = i + half;
      }
    }
    if (from + 2 * half < to && isMissed(filter, to - 1)) {
      misses[second++] = to - 1;
    }
    System.arraycopy(misses, half, misses, first, second - half);
    return first + second - half;
  }

  @Override
  public void copyAll(double[] x, double[] y) {
    for (int i = 0; i < coordinates.length; i++) {
      x[i] = coordinates[i].x;
      y[i] = coordinates[i].y;
    }
  }

  private boolean isMissed(PointFilter filter, int index) {
    Coordinate point = coordinates[index];
    return !filter.drops(point.x, point.y);
  }
}
