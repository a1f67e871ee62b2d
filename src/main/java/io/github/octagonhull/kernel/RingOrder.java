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

  static int positionOf(int[] cycle, int vertex) {
    int position = 0;
    while (cycle[position] != vertex) {
      position++;
    }
    return position;
  }
}
