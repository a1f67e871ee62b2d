package io.github.octagonhull.source;

import io.github.octagonhull.kernel.PointFilter;
import org.locationtech.jts.geom.Coordinate;

/** The points of a {@code Coordinate[]}. */
final class CoordinateArraySource implements CoordinateSource {
  /** A {@code Coordinate} takes 32 bytes, and those of one array mostly lie side by side. */
  private static final int POINTS_PER_HALF_PAGE = 64;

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

  /** Looks up the next block's pages of memory all at once, instead of stalling at each in turn. */
  @Override
  public int prefetch(int from, int count) {
    long bits = 0;
    for (int i = 0; i < count; i += POINTS_PER_HALF_PAGE) {
      bits ^= Double.doubleToRawLongBits(coordinates[from + i].x);
    }
    return (int) bits;
  }

  private boolean isMissed(PointFilter filter, int index) {
    Coordinate point = coordinates[index];
    return !filter.drops(point.x, point.y);
  }
}
