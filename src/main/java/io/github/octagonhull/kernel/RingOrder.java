package io.github.octagonhull.kernel;

/** Puts a hull's vertices in ring order. */
final class RingOrder {
  private RingOrder() {}

  /** The same cycle, starting at the given vertex. */
  static int[] rotatedTo(int[] cycle, int vertex) {
    return rotatedTo(cycle, cycle.length, vertex);
  }

  /** The cycle of the first {@code count} entries, starting at the given vertex. */
  static int[] rotatedTo(int[] cycle, int count, int vertex) {
    int start = positionOf(cycle, vertex);
    int[] ring = new int[count];
    System.arraycopy(cycle, start, ring, 0, count - start);
    System.arraycopy(cycle, 0, ring, count - start, start);
    return ring;
  }

  /** The cycle of the first {@code count} entries, starting at its lowest, then leftmost point. */
  static int[] fromLowest(double[] x, double[] y, int[] cycle, int count) {
    int lowest = cycle[0];
    for (int i = 1; i < count; i++) {
      int vertex = cycle[i];
      if (y[vertex] < y[lowest] || (y[vertex] == y[lowest] && x[vertex] < x[lowest])) {
        lowest = vertex;
      }
    }
    return rotatedTo(cycle, count, lowest);
  }

  static int positionOf(int[] cycle, int vertex) {
    int position = 0;
    while (cycle[position] != vertex) {
      position++;
    }
    return position;
  }
}
