package io.github.octagonhull.source;

import io.github.octagonhull.kernel.InnerPolygon;
import io.github.octagonhull.kernel.SlabTable;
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
  public int screen(InnerPolygon interior, int from, int to, int[] misses) {
    SlabTable slabs = interior.slabs();
    // Stored only so that the JIT keeps the reads.
    misses[0] = touchPages(to, Math.min(to - from, size() - to));
    // Waiting for memory is the cost here, and two places at once keep more of it on the way.
    int half = (to - from) / 2;
    int first = 0;
    int second = half;
    for (int i = from; i < from + half; i++) {
      if (isMissed(slabs, i)) {
        misses[first++] = i;
      }
      if (isMissed(slabs, i + half)) {
        misses[second++] = i + half;
      }
    }
    if (from + 2 * half < to && isMissed(slabs, to - 1)) {
      misses[second++] = to - 1;
    }
    System.arraycopy(misses, half, misses, first, second - half);
    return first + second - half;
  }

  /** Looks up the next block's pages of memory all at once, instead of stalling at each in turn. */
  private int touchPages(int from, int count) {
    long bits = 0;
    for (int i = 0; i < count; i += POINTS_PER_HALF_PAGE) {
      bits ^= Double.doubleToRawLongBits(coordinates[from + i].x);
    }
    return (int) bits;
  }

  private boolean isMissed(SlabTable slabs, int index) {
    Coordinate point = coordinates[index];
    return !slabs.covers(point.x, point.y);
  }
}
