package io.github.octagonhull.algorithm;

/**
 * Section 3.6, Andrew's monotone chain: sorts by coordinate, then scans up the right of the hull
 * and down its left. O(N log N).
 */
public final class MonotoneChain {
  private MonotoneChain() {}

  /** The hull of at least one point. */
  public static int[] of(double[] x, double[] y) {
    IndexedPoints points = new IndexedPoints(x, y);
    int[] sorted = IndexSort.sortedRange(points.size(), points::compare);
    ConvexChain chain = new ConvexChain(points, sorted[0]);
    for (int p : sorted) {
      chain.add(p);
    }
    chain.endStretch();
    for (int k = sorted.length - 1; k >= 0; k--) {
      // On the way down, the first of equal points is met last.
      if (k == 0 || !points.coincide(sorted[k], sorted[k - 1])) {
        chain.add(sorted[k]);
      }
    }
    return chain.toHull();
  }
}
