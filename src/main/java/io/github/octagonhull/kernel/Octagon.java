package io.github.octagonhull.kernel;

/** The Akl-Toussaint octagon of some points, arranged to tell quickly which side one is beyond. */
final class Octagon {
  static final int INSIDE = 8;

  /** Clockwise from the west. Side s runs from corner s to the next. */
  final int[] corners;

  /** The sides before this one face up; the rest face down. */
  final int firstLowerSide;

  final int south;

  // The corners' coordinates, with the first repeated at the end.
  private final double[] cornerX = new double[9];
  private final double[] cornerY = new double[9];

  // A point strictly within this box has a corner in each of its quadrants, so it is no vertex.
  private final double boxMinX;
  private final double boxMaxX;
  private final double boxMinY;
  private final double boxMaxY;

  Octagon(double[] x, double[] y, int count) {
    Extremes extremes = new Extremes(x, y, count, true, true);
    corners = extremes.octagonFromWest();
    firstLowerSide = Rings.positionOf(corners, extremes.east);
    south = extremes.south;
    for (int i = 0; i <= corners.length; i++) {
      cornerX[i] = x[corner(i)];
      cornerY[i] = y[corner(i)];
    }
    boxMinX = Math.max(x[extremes.southWest], x[extremes.northWest]);
    boxMaxX = Math.min(x[extremes.southEast], x[extremes.northEast]);
    boxMinY = Math.max(y[extremes.southWest], y[extremes.southEast]);
    boxMaxY = Math.min(y[extremes.northWest], y[extremes.northEast]);
  }

  /** The corner at which a side starts; one past the last side gives the first corner again. */
  int corner(int side) {
    return corners[side == corners.length ? 0 : side];
  }

  /** The one side that one of the points is strictly beyond, or {@link #INSIDE}. */
  int sideBeyond(double x, double y) {
    if (x > boxMinX && x < boxMaxX && y > boxMinY && y < boxMaxY) {
      return INSIDE;
    }
    // Only the sides straight above and below the point can have it outside.
    int upper = 0;
    for (int side = 1; side < firstLowerSide; side++) {
      upper += x >= cornerX[side] ? 1 : 0;
    }
    if (isBeyond(upper, x, y)) {
      return upper;
    }
    int lower = firstLowerSide;
    for (int side = firstLowerSide + 1; side < corners.length; side++) {
      lower += x <= cornerX[side] ? 1 : 0;
    }
    return isBeyond(lower, x, y) ? lower : INSIDE;
  }

  private boolean isBeyond(int side, double x, double y) {
    return Orientation.of(cornerX[side], cornerY[side], cornerX[side + 1], cornerY[side + 1], x, y)
        > 0;
  }
}
