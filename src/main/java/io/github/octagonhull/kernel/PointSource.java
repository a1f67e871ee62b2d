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
   * filter does not drop, and returns how many.
   */
  int screen(PointFilter filter, int from, int to, int[] misses);

  /**
   * A hint that some points are soon to be read. The result means nothing, but has to be stored, or
   * the JIT drops the reads that it is made of.
   */
  default int prefetch(int from, int count) {
    return 0;
  }

  /**
   * Whether {@link #copy} is so quick that vector instructions on the copy beat {@link #screen}.
   */
  default boolean copiesQuickly() {
    return false;
  }

  /** Copies some points to the start of an array: their x values, then their y values. */
  default void copy(int from, int count, double[] into) {
    for (int i = 0; i < count; i++) {
      into[i] = x(from + i);
      into[count + i] = y(from + i);
    }
  }

  /**
   * Copies every point, with its index as its id.
   *
   * @throws IllegalArgumentException at the first point that is not finite
   */
  default PointList toList() {
    int size = size();
    PointList points = new PointList(size);
    for (int i = 0; i < size; i++) {
      points.set(i, x(i), y(i), i);
      PointList.requireFinite(points.x[i], points.y[i], i);
    }
    points.size = size;
    return points;
  }

  /** Offers the points at the first {@code count} of some ascending indices. */
  default void append(int[] indices, int count, Candidates points) {
    for (int i = 0; i < count; i++) {
      points.offerFinite(x(indices[i]), y(indices[i]), indices[i]);
    }
  }
}
