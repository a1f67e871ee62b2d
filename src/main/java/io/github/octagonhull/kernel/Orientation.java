package io.github.octagonhull.kernel;

/** The side of a line on which a point lies, exactly, for all finite doubles. */
public final class Orientation {
  /**
   * Shewchuk bounds the determinant's error by (3ε + 16ε²) times the sum of its two products, where
   * ε = 2⁻⁵³. This is 4ε, which leaves room for the rounding of the bound itself.
   */
  private static final double RELATIVE_ERROR = 0x1p-51;

  private Orientation() {}

  /** Returns 1 if a, b, c turn left (counter-clockwise), -1 if right, and 0 if collinear. */
  public static int of(double ax, double ay, double bx, double by, double cx, double cy) {
    double left = (bx - ax) * (cy - ay);
    double right = (by - ay) * (cx - ax);
    double determinant = left - right;
    // MIN_NORMAL covers underflow. After an overflow the bound is infinite or NaN and never met.
    double error = RELATIVE_ERROR * (Math.abs(left) + Math.abs(right)) + Double.MIN_NORMAL;
    if (Math.abs(determinant) > error) {
      return (int) (Double.doubleToRawLongBits(determinant) >> 63) | 1;
    }
    return ExactOrientation.of(ax, ay, bx, by, cx, cy);
  }
}
