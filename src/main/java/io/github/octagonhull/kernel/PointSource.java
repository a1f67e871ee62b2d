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

  /** Copies every point to the start of two arrays. */
  default void copyAll(double[] x, double[] y) {
    for (int i = 0, size = size(); i < size; i++) {
      x[i] = x(i);
      y[i] = y(i);
    }
  }

  /**
   * Copies every point, with its index as its id.
   *
   * @throws IllegalArgumentException at the first point that is not finite
   */
  default PointList toList() {
    PointList points = new PointList(size());
    for (int i = 0; i < size(); i++) {
      PointList.requireFinite(x(i), y(i), i);
      points.add(x(i), y(i), i);
    }
    return points;
  }

  /** Offers the points at the first {@code count} of some ascending indices. */
  default void append(int[] indices, int count, Candidates points) {
    for (int i = 0; i < count; i++) {
      points.offerFinite(x(indices[i]), y(indices[i]), indices[i]);
    }
  }
}
