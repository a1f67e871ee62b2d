package io.github.octagonhull;

import io.github.octagonhull.kernel.Interior;
import io.github.octagonhull.kernel.SlabTable;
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
  public int screen(Interior interior, int from, int to, int[] misses) {
    SlabTable slabs = interior.slabs();
    int count = 0;
    for (int i = from; i < to; i++) {
      Coordinate point = coordinates[i];
      if (!slabs.covers(point.x, point.y)) {
        misses[count++] = i;
      }
    }
    return count;
  }
}
