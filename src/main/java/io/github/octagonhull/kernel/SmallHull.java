package io.github.octagonhull.kernel;

/**
 * The hull of a handful of points: Andrew's monotone chain, with no set-up. Mispredicted branches
 * are most of the cost at this size, so the sort and the split have next to none.
 */
final class SmallHull {
  private SmallHull() {}

  static int[] ring(double[] x, double[] y, int count) {
    int[] order = rankedByX(x, count);
    int distinct = sortDistinct(x, y, order);
    if (distinct < 2) {
      return new int[distinct];
    }
    int[] cycle = new int[distinct + 1];
    int east = split(x, y, order, cycle);
    // There and back: the upper chain, then the lower one, which may not undo the upper.
    int size = 1;
    for (int i = 1; i <= east; i++) {
      size = push(x, y, cycle, size, 1, cycle[i]);
    }
    int upperSize = size;
    for (int i = east + 1; i <= distinct; i++) {
      size = push(x, y, cycle, size, upperSize, cycle[i]);
    }
    int lowest = order[0];
    for (int i = size - 2; i >= upperSize - 1 && y[cycle[i]] < y[lowest]; i--) {
      lowest = cycle[i];
    }
    return RingOrder.rotatedTo(cycle, size - 1, lowest);
  }

  /** A stable order by x, in which a point's place is the count of those before it. */
  private static int[] rankedByX(double[] x, int count) {
    int[] ranks = new int[count];
    for (int i = 1; i < count; i++) {
      double later = x[i] + 0.0; // Turns -0.0 into 0.0, or the sign below could be set by a tie.
      int rank = i;
      for (int j = 0; j < i; j++) {
        int overtakes = (int) (Double.doubleToRawLongBits(later - x[j]) >>> 63);
        ranks[j] += overtakes;
        rank -= overtakes;
      }
      ranks[i] = rank;
    }
    int[] order = new int[count];
    for (int i = 0; i < count; i++) {
      order[ranks[i]] = i;
    }
    return order;
  }

  /** Orders ties of x by y, and keeps the first of equal points; returns how many are left. */
  private static int sortDistinct(double[] x, double[] y, int[] order) {
    int distinct = Math.min(1, order.length);
    for (int i = 1; i < order.length; i++) {
      int point = order[i];
      int at = distinct;
      while (at > 0 && x[order[at - 1]] == x[point] && y[order[at - 1]] > y[point]) {
        at--;
      }
      if (at > 0 && x[order[at - 1]] == x[point] && y[order[at - 1]] == y[point]) {
        continue;
      }
      for (int moved = distinct++; moved > at; moved--) {
        order[moved] = order[moved - 1];
      }
      order[at] = point;
    }
    return distinct;
  }

  /**
   * Fills the cycle from the west: out along the points above the line to the east, and back along
   * the rest. Returns the position of the east.
   */
  private static int split(double[] x, double[] y, int[] order, int[] cycle) {
    int last = cycle.length - 2;
    int west = order[0];
    int east = order[last];
    int out = 1;
    int back = last;
    for (int i = 1; i < last; i++) {
      int point = order[i];
      int above = -Orientation.of(x[west], y[west], x[east], y[east], x[point], y[point]) >>> 31;
      cycle[out] = point;
      cycle[back] = point;
      out += above;
      back -= 1 - above;
    }
    cycle[0] = west;
    cycle[out] = east;
    cycle[last + 1] = west;
    return out;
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
