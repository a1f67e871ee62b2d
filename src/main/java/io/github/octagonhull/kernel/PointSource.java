package io.github.octagonhull.kernel;

/**
 * Points that are read where they lie. Each kind of storage has its own {@link #screen} loop, so
 * that the hot loop holds no call.
 */
public interface PointSource {
  int size();

  double x(int index);

  double y(int index);

  /**
   * Writes to {@code misses}, in order, the indices from {@code from} up to {@code to} that the
   * interior's slabs do not cover, and returns how many. It may leave out other inner points too.
   */
  int screen(InnerPolygon interior, int from, int to, int[] misses);

  /**
   * Copies every point, with its index as its id.
   *
   * @throws IllegalArgumentException at the first point that is not finite
   */
  default PointList toList() {
    int size = size();
    PointList points = new PointList(size);
    for (int i = 0; i < size; i++) {
      points.setFinite(i, x(i), y(i), i);
    }
    points.size = size;
    return points;
  }

  /** As {@link #toList}, for the first {@code count} of some ascending indices. */
  default void append(int[] indices, int count, PointList points) {
    points.reserve(count);
    int start = points.size;
    for (int i = 0; i < count; i++) {
      points.setFinite(start + i, x(indices[i]), y(indices[i]), indices[i]);
    }
    points.size = start + count;
  }
}
