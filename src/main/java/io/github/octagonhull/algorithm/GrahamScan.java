package io.github.octagonhull.algorithm;

/** Section 3.6, Graham's scan: sorts by angle about the lowest point. O(N log N). */
public final class GrahamScan {
  private GrahamScan() {}

  /** The hull of at least one point. */
  public static int[] of(double[] x, double[] y) {
    IndexedPoints points = new IndexedPoints(x, y);
    int pivot = points.lowest();
    ConvexChain chain = new ConvexChain(points, pivot);
    for (int p : IndexSort.sortedRange(points.size(), (a, b) -> byAngle(points, pivot, a, b))) {
      chain.add(p);
    }
    return chain.toHull();
  }

  /** On one ray the nearer point comes first, so the scan drops it for the farther. */
  private static int byAngle(IndexedPoints points, int pivot, int a, int b) {
    int turn = points.turn(pivot, a, b);
    return turn != 0 ? -turn : points.compare(a, b);
  }
}
