package io.github.octagonhull.kernel;

/** A walk from west to east along the top or the bottom of a convex polygon. */
final class ChainWalk {
  /** How far a level stays clear of a sloping edge, as a share of its climb: far above rounding. */
  private static final double CLEARANCE = 1e-9;

  /** A level and the point tested against it go through five roundings of 2⁻⁵³; this is eight. */
  private static final double SHEAR_ERROR = 0x1p-50;

  private final double[] x;
  private final double[] y;
  private final int size;
  private final int step;
  private final double limit;
  private final int west;
  private final int east;

  /** The western end of the current edge. */
  private int start;

  /**
   * Starts at the western end.
   *
   * @param polygon at least one vertex, clockwise
   * @param step 1 for the top, -1 for the bottom
   * @param limit the y that no level goes past
   */
  ChainWalk(PointList polygon, int step, double limit) {
    x = polygon.x;
    y = polygon.y;
    size = polygon.size;
    this.step = step;
    this.limit = limit;
    int least = 0;
    int greatest = 0;
    for (int i = 1; i < size; i++) {
      least = x[i] < x[least] ? i : least;
      greatest = x[i] > x[greatest] ? i : greatest;
    }
    west = least;
    east = greatest;
    start = west;
  }

  double minX() {
    return x[west];
  }

  double maxX() {
    return x[east];
  }

  /**
   * The slope over the middle half of a range of x, empty or within the polygon's width; or NaN.
   */
  double slopeOfMiddle(double from, double to) {
    double left = from + (to - from) / 4;
    double right = to - (to - from) / 4;
    // Of an empty range whose length overflows, left and right are infinite, and in order.
    return from < to && left < right
        ? (levelAt(right, edgeOver(right, west)) - levelAt(left, edgeOver(left, west)))
            / (right - left)
        : Double.NaN;
  }

  /**
   * A level of {@code y - slope * x}, as doubles round it, short of which a point is on the
   * polygon's side of this boundary all the way from left to right; or NaN. Both lie within the
   * polygon's width, and left must not decrease from one call to the next.
   */
  double levelWithin(double left, double right, double slope) {
    start = edgeOver(left, start);
    int rightStart = edgeOver(right, start);
    double leftY = levelAt(left, start);
    double rightY = levelAt(right, rightStart);
    double size =
        Math.abs(slope) * (Math.abs(left) + Math.abs(right)) + Math.abs(leftY) + Math.abs(rightY);
    // The polygon is convex, so what holds at both ends holds between them.
    if (!(Double.isFinite(size)
        && admits(start, left, leftY)
        && admits(rightStart, right, rightY))) {
      return Double.NaN;
    }
    double rounding = slope == 0 ? 0 : SHEAR_ERROR * size + Double.MIN_NORMAL;
    double leftLevel = step * (leftY - slope * left);
    double rightLevel = step * (rightY - slope * right);
    return step * (Math.min(leftLevel, rightLevel) - rounding);
  }

  private int edgeOver(double px, int from) {
    int edge = from;
    while (x[next(edge)] < px || x[next(edge)] == x[edge]) {
      edge = next(edge);
    }
    return edge;
  }

  private double levelAt(double px, int edge) {
    int end = next(edge);
    // From the nearer end and in halves, as the other end may be as far off as doubles go.
    int near = px - x[edge] < x[end] - px ? edge : end;
    double climb = (y[end] / 2 - y[edge] / 2) / (x[end] / 2 - x[edge] / 2) * (px - x[near]);
    double level = y[near] + climb;
    double clearance = climb == 0 ? 0 : CLEARANCE * Math.abs(climb) + 0x1p-51 * Math.abs(level);
    return step * Math.min(step * level - clearance, step * limit);
  }

  private boolean admits(int edge, double px, double py) {
    int end = next(edge);
    return step * Orientation.of(x[edge], y[edge], x[end], y[end], px, py) <= 0;
  }

  private int next(int vertex) {
    int next = vertex + step;
    return next == size ? 0 : next < 0 ? size - 1 : next;
  }
}
