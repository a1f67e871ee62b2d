package io.github.octagonhull.algorithm;

/**
 * Section 3.2, the basic version: the test that finds a point outside the box also says between
 * which corners to insert it. The temporary hull is one array, searched edge by edge. O(N²) at
 * worst.
 */
public final class IncrementalArrayHull {
  private IncrementalArrayHull() {}

  /** The hull of the box's points, of which there is at least one. */
  public static int[] of(AklToussaintBox box) {
    VertexArray hull = VertexArray.around(box);
    CornerPositions limits = new CornerPositions(box);
    for (int p = 0; p < box.points().size(); p++) {
      int side = box.sideFacing(p);
      if (side != AklToussaintBox.INSIDE) {
        int edge = hull.scan(limits.low(side), limits.high(side), p);
        if (edge != VertexArray.NO_EDGE) {
          int shift = hull.insert(limits.low(side), limits.high(side), edge, p);
          limits.shiftAfter(side, shift);
        }
      }
    }
    return VertexArray.join(hull);
  }
}
