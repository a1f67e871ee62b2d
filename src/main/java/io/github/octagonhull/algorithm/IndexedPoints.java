package io.github.octagonhull.algorithm;

import io.github.octagonhull.kernel.Orientation;

/** Finite points, known by their indices, and the exact questions that the algorithms ask. */
final class IndexedPoints {
  private final double[] x;
  private final double[] y;

  IndexedPoints(double[] x, double[] y) {
    this.x = x;
    this.y = y;
  }

  int size() {
    return x.length;
  }

  double x(int p) {
    return x[p];
  }

  double y(int p) {
    return y[p];
  }

  /** Positive if the path a, b, c turns left, negative if it turns right, else zero. */
  int turn(int a, int b, int c) {
    return Orientation.of(x[a], y[a], x[b], y[b], x[c], y[c]);
  }

  /** Whether p is strictly right of the line from a to b. */
  boolean isRightOf(int a, int b, int p) {
    return turn(a, b, p) < 0;
  }

  /** Whether b is a true corner of a counter-clockwise path a, b, c. A straight angle is not. */
  boolean isConvex(int a, int b, int c) {
    return turn(a, b, c) > 0;
  }

  boolean coincide(int p, int q) {
    return x[p] == x[q] && y[p] == y[q];
  }

  /** Orders by y, then by x. Along any one line this is the order of travel, or its reverse. */
  int compare(int p, int q) {
    return y[p] != y[q] ? compareValues(y[p], y[q]) : compareValues(x[p], x[q]);
  }

  /** Unlike {@link Double#compare}, takes -0.0 to equal 0.0. */
  static int compareValues(double a, double b) {
    return a < b ? -1 : a > b ? 1 : 0;
  }

  /** Whether q is farther from the origin than p, when both are on one ray from it. */
  boolean isBeyond(int origin, int p, int q) {
    return !coincide(p, q) && compare(q, p) != compare(origin, p);
  }

  /** The first of the lowest, then leftmost points. There must be one. */
  int lowest() {
    int lowest = 0;
    for (int p = 1; p < x.length; p++) {
      if (compare(p, lowest) < 0) {
        lowest = p;
      }
    }
    return lowest;
  }

  /** Turns the paper's counter-clockwise ring into ours: clockwise from the lowest vertex. */
  int[] clockwiseFromLowest(IndexList ring) {
    int start = 0;
    for (int k = 1; k < ring.size(); k++) {
      if (compare(ring.get(k), ring.get(start)) < 0) {
        start = k;
      }
    }
    int[] hull = new int[ring.size()];
    for (int k = 0; k < hull.length; k++) {
      hull[k] = ring.get(Math.floorMod(start - k, hull.length));
    }
    return hull;
  }

  void swap(int p, int q) {
    swap(x, p, q);
    swap(y, p, q);
  }

  private static void swap(double[] values, int p, int q) {
    double held = values[p];
    values[p] = values[q];
    values[q] = held;
  }

  /** Moves one point, and shifts those it passes by one place. */
  void move(int from, int to) {
    move(x, from, to);
    move(y, from, to);
  }

  private static void move(double[] values, int from, int to) {
    double held = values[from];
    if (from < to) {
      System.arraycopy(values, from + 1, values, from, to - from);
    } else {
      System.arraycopy(values, to, values, to + 1, from - to);
    }
    values[to] = held;
  }

  /** As {@link #clockwiseFromLowest}, for a ring made of the first {@code size} points. */
  void arrangeClockwiseFromLowest(int size) {
    int start = 0;
    for (int p = 1; p < size; p++) {
      if (compare(p, start) < 0) {
        start = p;
      }
    }
    reverse(0, start);
    reverse(start + 1, size - 1);
  }

  private void reverse(int first, int last) {
    while (first < last) {
      swap(first++, last--);
    }
  }
}
