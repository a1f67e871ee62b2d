package io.github.octagonhull.kernel;

/** The hull of a handful of points: insertion sort and Andrew's monotone chain, with no set-up. */
final class SmallHull {
  private SmallHull() {}

  static int[] ring(double[] x, double[] y, int count) {
    int[] order = new int[count];
    int distinct = sortDistinct(x, y, order);
    if (distinct < 2) {
      return new int[distinct];
    }
    // There and back: the upper chain, then the lower one, which may not undo the upper.
    int[] cycle = new int[2 * distinct];
    int size = 0;
    for (int i = 0; i < distinct; i++) {
      size = push(x, y, cycle, size, 1, order[i]);
    }
    int upperSize = size;
    for (int i = distinct - 2; i >= 0; i--) {
      size = push(x, y, cycle, size, upperSize, order[i]);
    }
    int lowest = order[0];
    for (int i = size - 2; i >= upperSize - 1 && y[cycle[i]] < y[lowest]; i--) {
      lowest = cycle[i];
    }
    return Rings.rotatedTo(cycle, size - 1, lowest);
  }

  /** Fills {@code order} by x, then y, with the first of equal points; returns how many. */
  private static int sortDistinct(double[] x, double[] y, int[] order) {
    for (int i = 0; i < order.length; i++) {
      int at = i;
      while (at > 0 && PointSort.precedes(x[i], y[i], x[order[at - 1]], y[order[at - 1]])) {
        order[at] = order[at - 1];
        at--;
      }
      order[at] = i;
    }
    int distinct = Math.min(1, order.length);
    for (int i = 1; i < order.length; i++) {
      int previous = order[distinct - 1];
      if (x[order[i]] != x[previous] || y[order[i]] != y[previous]) {
        order[distinct++] = order[i];
      }
    }
    return distinct;
  }

  private static int push(double[] x, double[] y, int[] chain, int size, int fixed, int point) {
    while (size > fixed) {
      int a = chain[size - 2];
      int b = chain[size - 1];
      if (Orientation.of(x[a], y[a], x[b], y[b], x[point], y[point]) < 0) {
        break;
      }
      size--;
    }
    chain[size] = point;
    return size + 1;
  }
}
