package io.github.octagonhull.algorithm;

/**
 * Keeps "the first of equal points is the vertex" through a sort that forgets the input order.
 *
 * <p>Equal points differ at most in the sign of a zero, so only those on an axis matter, and of
 * these only the two outermost on each axis can be vertices. Remembering four points is enough.
 */
final class SignedZeros {
  private static final int NONE = -1;

  private final IndexedPoints points;
  private final double[] firstX = new double[4];
  private final double[] firstY = new double[4];
  private int count;

  /** Looks at the points while they are still in input order. */
  SignedZeros(IndexedPoints points) {
    this.points = points;
    int[] endsOfXAxis = {NONE, NONE};
    int[] endsOfYAxis = {NONE, NONE};
    for (int p = 0; p < points.size(); p++) {
      if (points.y(p) == 0) {
        widen(endsOfXAxis, p);
      }
      if (points.x(p) == 0) {
        widen(endsOfYAxis, p);
      }
    }
    remember(endsOfXAxis);
    remember(endsOfYAxis);
  }

  private void widen(int[] ends, int p) {
    if (ends[0] == NONE || points.compare(p, ends[0]) < 0) {
      ends[0] = p;
    }
    if (ends[1] == NONE || points.compare(p, ends[1]) > 0) {
      ends[1] = p;
    }
  }

  private void remember(int[] ends) {
    for (int p : ends) {
      if (p != NONE) {
        firstX[count] = points.x(p);
        firstY[count++] = points.y(p);
      }
    }
  }

  /** Swaps each vertex, at the front of the points, for its equal with the signs of the first. */
  void restore(int hullSize) {
    for (int k = 0; k < count; k++) {
      for (int vertex = 0; vertex < hullSize; vertex++) {
        if (points.x(vertex) == firstX[k] && points.y(vertex) == firstY[k]) {
          points.swap(vertex, findBitForBit(firstX[k], firstY[k]));
        }
      }
    }
  }

  private int findBitForBit(double x, double y) {
    int p = 0;
    while (Double.compare(points.x(p), x) != 0 || Double.compare(points.y(p), y) != 0) {
      p++;
    }
    return p;
  }
}
