package io.github.octagonhull.algorithm;

/**
 * Section 4, the plain incremental method: one pass and no box. Each point is tested against the
 * hull of those before it, by dichotomy as in the paper's figure 10. The memory shifts make it
 * O(N²) at worst.
 */
public final class OnlineHull {
  private static final int NO_EDGE = -1;

  private final IndexedPoints points;
  private final OnlineRing hull;

  private OnlineHull(IndexedPoints points, OnlineRing hull) {
    this.points = points;
    this.hull = hull;
  }

  /** The hull's vertices, clockwise from the lowest. */
  public static int[] of(double[] x, double[] y) {
    IndexedPoints points = new IndexedPoints(x, y);
    IndexList vertices = new IndexList();
    new OnlineHull(points, new OnlineRing.OfIndices(vertices)).addAll();
    return points.clockwiseFromLowest(vertices);
  }

  /** Moves the hull's vertices to the front, in constant space, and returns their number. */
  public static int inPlace(double[] x, double[] y) {
    IndexedPoints points = new IndexedPoints(x, y);
    OnlineRing hull = new OnlineRing.InPlace(points);
    new OnlineHull(points, hull).addAll();
    points.arrangeClockwiseFromLowest(hull.size());
    return hull.size();
  }

  /** The paper's h' at its largest: the most vertices that the hull had after any point. */
  public static int largestTemporaryHull(double[] x, double[] y) {
    OnlineHull online =
        new OnlineHull(new IndexedPoints(x, y), new OnlineRing.OfIndices(new IndexList()));
    int largest = 0;
    for (int p = 0; p < x.length; p++) {
      online.add(p);
      largest = Math.max(largest, online.hull.size());
    }
    return largest;
  }

  private void addAll() {
    for (int p = 0; p < points.size(); p++) {
      add(p);
    }
  }

  private void add(int p) {
    if (hull.size() < 3) {
      addBeforeFirstTriangle(p);
      return;
    }
    int edge = edgeFacing(p);
    if (edge != NO_EDGE) {
      hull.insert(edge + 1, p);
      removeConcaveAnglesAround(edge + 1);
    }
  }

  /** Until three points are not aligned, the hull is a point or the two ends of a segment. */
  private void addBeforeFirstTriangle(int p) {
    if (hull.size() < 2) {
      if (hull.size() == 0 || !points.coincide(hull.get(0), p)) {
        hull.insert(hull.size(), p);
      }
      return;
    }
    int a = hull.get(0);
    int b = hull.get(1);
    int turn = points.turn(a, b, p);
    if (turn != 0) {
      hull.insert(turn > 0 ? 2 : 1, p);
    } else if (points.isBeyond(a, b, p)) {
      hull.insert(2, p);
      hull.remove(1);
    } else if (points.isBeyond(b, a, p)) {
      hull.insert(2, p);
      hull.remove(0);
    }
  }

  /**
   * An edge that has p on its right, by the position of its start. The diagonals from vertex 0 cut
   * the hull into wedges; halving finds the one that holds p.
   */
  private int edgeFacing(int p) {
    int apex = hull.get(0);
    int last = hull.size() - 1;
    int low = 1;
    int high = last;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (points.isRightOf(apex, hull.get(middle), p)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    if (points.isRightOf(hull.get(low), hull.get(high), p)) {
      return low;
    }
    if (low == 1 && points.isRightOf(apex, hull.get(1), p)) {
      return 0;
    }
    return high == last && points.isRightOf(hull.get(last), apex, p) ? last : NO_EDGE;
  }

  /** The backward and forward checks. No corner is known to be final, so they have no limits. */
  private void removeConcaveAnglesAround(int position) {
    while (!isConvexAt(position - 1)) {
      position = remove(position - 1, position);
    }
    while (!isConvexAt(position + 1)) {
      position = remove(position + 1, position);
    }
  }

  private boolean isConvexAt(int position) {
    return points.isConvex(
        hull.get(wrap(position - 1)), hull.get(wrap(position)), hull.get(wrap(position + 1)));
  }

  /** Removes one vertex, and returns where another then is. */
  private int remove(int position, int other) {
    int removed = wrap(position);
    hull.remove(removed);
    return removed < other ? other - 1 : other;
  }

  private int wrap(int position) {
    return Math.floorMod(position, hull.size());
  }
}
