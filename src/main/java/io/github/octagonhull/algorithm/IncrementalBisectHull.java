package io.github.octagonhull.algorithm;

/**
 * Section 3.5, dichotomy: as {@link IncrementalArrayHull}, with a binary search for the edge. Still
 * O(N²) at worst, as every insertion shifts the rest of the array.
 */
public final class IncrementalBisectHull {
  private IncrementalBisectHull() {}

  /** The hull of the box's points, of which there is at least one. */
  public static int[] of(AklToussaintBox box) {
    VertexArray hull = VertexArray.around(box);
    CornerPositions limits = new CornerPositions(box);
    for (int p = 0; p < box.points().size(); p++) {
      int side = box.sideFacing(p);
      if (side != AklToussaintBox.INSIDE) {
        int edge = hull.bisect(limits.low(side), limits.high(side), p);
        if (edge != VertexArray.NO_EDGE) {
          int shift = hull.insert(limits.low(side), limits.high(side), edge, p);
          limits.shiftAfter(side, shift);
        }
      }
    }
    return VertexArray.join(hull);
  }
}
