package io.github.octagonhull.kernel;

import java.util.Arrays;

/**
 * The corners of the Akl-Toussaint boxes (the paper's section 2.1), found in one pass.
 *
 * <p>Every corner is a true hull vertex: x + y and x - y are compared exactly, and a tie goes to an
 * end of the tied edge. The corners come as a ring, so those that coincide appear once. The ring
 * always holds the first and the last point in order of x, then y.
 */
public final class ExtremePoints {
  private final double[] x;
  private final double[] y;

  // The index of the farthest point in each direction.
  int south;
  int southWest;
  int west;
  int northWest;
  int north;
  int northEast;
  int east;
  int southEast;

  /** Searches the first {@code count} points, of which there is at least one. */
  ExtremePoints(double[] x, double[] y, int count, boolean sums, boolean differences) {
    this.x = x;
    this.y = y;
    double minX = x[0];
    double maxX = minX;
    double minY = y[0];
    double maxY = minY;
    double minSum = minX + minY;
    double maxSum = minSum;
    double minDifference = minX - minY;
    double maxDifference = minDifference;
    for (int i = 1; i < count; i++) {
      double px = x[i];
      double py = y[i];
      if (py <= minY && (py < minY || px < x[south])) {
        south = i;
        minY = py;
      }
      if (py >= maxY && (py > maxY || px > x[north])) {
        north = i;
        maxY = py;
      }
      if (px <= minX && (px < minX || py < y[west])) {
        west = i;
        minX = px;
      }
      if (px >= maxX && (px > maxX || py > y[east])) {
        east = i;
        maxX = px;
      }
      if (sums && px + py <= minSum && isFarther(i, southWest, -1, -1)) {
        southWest = i;
        minSum = px + py;
      }
      if (sums && px + py >= maxSum && isFarther(i, northEast, 1, 1)) {
        northEast = i;
        maxSum = px + py;
      }
      if (differences && px - py <= minDifference && isFarther(i, northWest, -1, 1)) {
        northWest = i;
        minDifference = px - py;
      }
      if (differences && px - py >= maxDifference && isFarther(i, southEast, 1, -1)) {
        southEast = i;
        maxDifference = px - py;
      }
    }
  }

  /** The extremes of x and y among the first {@code count} points. */
  public static int[] quadrilateral(double[] x, double[] y, int count) {
    if (count == 0) {
      return new int[0];
    }
    ExtremePoints found = new ExtremePoints(x, y, count, false, false);
    return distinct(found.south, found.west, found.north, found.east);
  }

  /** The extremes of x, y and x + y among the first {@code count} points. */
  public static int[] hexagon(double[] x, double[] y, int count) {
    if (count == 0) {
      return new int[0];
    }
    ExtremePoints found = new ExtremePoints(x, y, count, true, false);
    return distinct(
        found.south, found.southWest, found.west, found.north, found.northEast, found.east);
  }

  /** The extremes of x, y, x + y and x - y among the first {@code count} points. */
  public static int[] octagon(double[] x, double[] y, int count) {
    if (count == 0) {
      return new int[0];
    }
    ExtremePoints found = new ExtremePoints(x, y, count, true, true);
    return RingOrder.rotatedTo(found.octagonFromWest(), found.south);
  }

  /** The distinct corners, clockwise from the west. */
  int[] octagonFromWest() {
    return distinct(west, northWest, north, northEast, east, southEast, south, southWest);
  }

  private boolean isFarther(int point, int best, double xSign, double ySign) {
    return hasGreaterSum(xSign * x[point], ySign * y[point], xSign * x[best], ySign * y[best]);
  }

  /** Whether ax + ay exceeds bx + by in exact arithmetic, or equals it with ax the greater. */
  private static boolean hasGreaterSum(double ax, double ay, double bx, double by) {
    // Rounding never reverses an order, so only equal results need a closer look.
    if (ax + ay != bx + by) {
      return ax + ay > bx + by;
    }
    if (ax == bx) {
      return ay > by;
    }
    if (Double.isInfinite(ax + ay)) {
      return hasGreaterSum(ax / 2, ay / 2, bx / 2, by / 2);
    }
    double aError = ExactOrientation.sumError(ax, ay);
    double bError = ExactOrientation.sumError(bx, by);
    return aError == bError ? ax > bx : aError > bError;
  }

  private static int[] distinct(int... corners) {
    int count = 1;
    for (int i = 1; i < corners.length; i++) {
      if (corners[i] != corners[count - 1] && corners[i] != corners[0]) {
        corners[count++] = corners[i];
      }
    }
    return Arrays.copyOf(corners, count);
  }
}
