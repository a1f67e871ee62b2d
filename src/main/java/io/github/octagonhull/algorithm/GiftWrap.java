package io.github.octagonhull.algorithm;

/**
 * Section 3.6, Jarvis's march: one pass over the points for each vertex. O(Nh), so O(N²) at worst.
 */
public final class GiftWrap {
  private GiftWrap() {}

  /** The hull of at least one point. */
  public static int[] of(double[] x, double[] y) {
    IndexedPoints points = new IndexedPoints(x, y);
    IndexList ring = new IndexList();
    int start = points.lowest();
    int vertex = start;
    do {
      ring.add(vertex);
      vertex = vertexAfter(points, vertex);
    } while (vertex != start);
    return points.clockwiseFromLowest(ring);
  }

  /** The point that leaves no other on its right; of several in line, the farthest. */
  private static int vertexAfter(IndexedPoints points, int vertex) {
    int best = vertex;
    for (int p = 0; p < points.size(); p++) {
      int turn = points.turn(vertex, best, p);
      if (turn < 0 || (turn == 0 && points.isBeyond(vertex, best, p))) {
        best = p;
      }
    }
    return best;
  }
}
