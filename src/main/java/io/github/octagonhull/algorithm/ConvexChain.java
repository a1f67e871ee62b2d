package io.github.octagonhull.algorithm;

/**
 * The stack of Graham's and Andrew's scans. It takes points in the order in which a
 * counter-clockwise hull would pass them, one stretch after another, and keeps the left turns.
 */
final class ConvexChain {
  private final IndexedPoints points;
  private final IndexList stack = new IndexList();
  private int stretchStart;

  /** Starts at a hull vertex. */
  ConvexChain(IndexedPoints points, int start) {
    this.points = points;
    stack.add(start);
  }

  /** Adds a point, unless it repeats the one before. */
  void add(int p) {
    if (!points.coincide(fromTop(0), p)) {
      while (stack.size() - stretchStart > 1 && !points.isConvex(fromTop(1), fromTop(0), p)) {
        stack.removeLast();
      }
      stack.add(p);
    }
  }

  /** Ends a stretch at the last point added, which is a hull vertex and so will stay. */
  void endStretch() {
    stretchStart = stack.size() - 1;
  }

  /** The hull, clockwise from the lowest vertex. The chain may have come back to its start. */
  int[] toHull() {
    if (stack.size() > 1 && points.coincide(fromTop(0), stack.get(0))) {
      stack.removeLast();
    }
    return points.clockwiseFromLowest(stack);
  }

  private int fromTop(int depth) {
    return stack.get(stack.size() - 1 - depth);
  }
}
