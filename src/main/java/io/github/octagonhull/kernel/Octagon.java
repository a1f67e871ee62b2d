package io.github.octagonhull.kernel;

/**
 * The Akl-Toussaint octagon of some points. It tells which side a point is beyond without a branch
 * that depends on the point: on random input, mispredicting them costs more than all the rest.
 */
final class Octagon {
  /** What {@link #sideBeyond} returns for a point beyond no side. */
  static final int INSIDE = 8;

  /** Clockwise from the west. Side s runs from corner s to the next. */
  final int[] corners;

  /** The sides before this one face up; the rest face down. */
  final int firstLowerSide;

  final int south;

  /** The x and y of each corner in turn, and of the first once more. */
  private final double[] outline = new double[2 * (INSIDE + 1)];

  // The x at which the second, third and fourth upper and lower sides begin; infinite if absent.
  private final double upper1;
  private final double upper2;
  private final double upper3;
  private final double lower1;
  private final double lower2;
  private final double lower3;

  // A point in this box or on it has a corner in each of its closed quadrants, so it is within
  // their hull. It may equal one of them, but a corner is the first of its equals.
  private final double minX;
  private final double maxX;
  private final double minY;
  private final double maxY;

  Octagon(double[] x, double[] y, int count) {
    ExtremePoints extremes = new ExtremePoints(x, y, count, true, true);
    corners = extremes.octagonFromWest();
    firstLowerSide = RingOrder.positionOf(corners, extremes.east);
    south = extremes.south;
    for (int i = 0; i <= corners.length; i++) {
      outline[2 * i] = x[corner(i)] + 0.0; // Turns -0.0 into 0.0, as atLeast needs.
      outline[2 * i + 1] = y[corner(i)];
    }
    upper1 = upperStart(1);
    upper2 = upperStart(2);
    upper3 = upperStart(3);
    lower1 = lowerStart(firstLowerSide + 1);
    lower2 = lowerStart(firstLowerSide + 2);
    lower3 = lowerStart(firstLowerSide + 3);
    // A zero becomes -0.0 in a minimum and 0.0 in a maximum, so that no tie gives -0.0 below.
    minX = -(0.0 - Math.max(x[extremes.southWest], x[extremes.northWest]));
    maxX = Math.min(x[extremes.southEast], x[extremes.northEast]) + 0.0;
    minY = -(0.0 - Math.max(y[extremes.southWest], y[extremes.southEast]));
    maxY = Math.min(y[extremes.northWest], y[extremes.northEast]) + 0.0;
  }

  /** The corner at which a side starts; one past the last side gives the first corner again. */
  int corner(int side) {
    return corners[side == corners.length ? 0 : side];
  }

  /**
   * 0 for a point that is surely within the octagon, else 1. A fifth of the cost of {@link
   * #sideBeyond}.
   */
  int mayBeOutside(double x, double y) {
    return (int) ((bits(x - minX) | bits(maxX - x) | bits(y - minY) | bits(maxY - y)) >>> 63);
  }

  /** The one side that one of the points is strictly beyond, or {@link #INSIDE}. */
  int sideBeyond(double signedX, double y) {
    double x = signedX + 0.0;
    // Only the sides straight above and below the point can have it outside, and not both.
    int upper = atLeast(x, upper1) + atLeast(x, upper2) + atLeast(x, upper3);
    int lower = firstLowerSide + atLeast(lower1, x) + atLeast(lower2, x) + atLeast(lower3, x);
    return INSIDE
        + ((upper - INSIDE) & maskIfBeyond(upper, x, y))
        + ((lower - INSIDE) & maskIfBeyond(lower, x, y));
  }

  /** All ones or all zeros. */
  private int maskIfBeyond(int side, double x, double y) {
    int at = 2 * side;
    return -Orientation.of(outline[at], outline[at + 1], outline[at + 2], outline[at + 3], x, y)
        >> 31;
  }

  /** 1 if a ≥ b, else 0, for an a that is not -0.0. */
  private static int atLeast(double a, double b) {
    return (int) (~bits(a - b) >>> 63);
  }

  private static long bits(double value) {
    return Double.doubleToRawLongBits(value);
  }

  private double upperStart(int side) {
    return side < firstLowerSide ? outline[2 * side] : Double.POSITIVE_INFINITY;
  }

  private double lowerStart(int side) {
    return side < corners.length ? outline[2 * side] : Double.NEGATIVE_INFINITY;
  }
}
