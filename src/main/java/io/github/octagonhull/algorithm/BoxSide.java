package io.github.octagonhull.algorithm;

import io.github.octagonhull.kernel.Orientation;

/**
 * One side of a box, from a corner to the next counter-clockwise. It holds coordinates, so it stays
 * true while an in-place algorithm moves the points.
 */
record BoxSide(double startX, double startY, double endX, double endY) {

  boolean hasOnItsRight(double x, double y) {
    return Orientation.of(startX, startY, endX, endY, x, y) < 0;
  }

  boolean startsAt(double x, double y) {
    return x == startX && y == startY;
  }

  /**
   * Orders points as the hull passes them on its way from this side's start to its end. Every box
   * has the extremes of x and y among its corners, so on that way neither coordinate turns back.
   */
  int compare(IndexedPoints points, int p, int q) {
    if (points.x(p) != points.x(q)) {
      return (points.x(p) < points.x(q)) == (startX < endX) ? -1 : 1;
    }
    int upwards = IndexedPoints.compareValues(points.y(p), points.y(q));
    return startY < endY ? upwards : -upwards;
  }

  /**
   * Whether x comes before the middle of the side. The middle may round: wherever it falls, the
   * first half precedes the second in the order of {@link #compare}.
   */
  boolean isInFirstHalf(double x) {
    double middle = startX / 2 + endX / 2;
    return startX < endX ? x < middle : x > middle;
  }
}
