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
    int sign = rounded(ax, ay, bx, by, cx, cy, Double.MIN_NORMAL);
    if (sign != 0) {
      return sign;
    }
    boolean bothProductsZero = (bx == ax || cy == ay) && (by == ay || cx == ax);
    return bothProductsZero ? 0 : ExactOrientation.of(ax, ay, bx, by, cx, cy);
  }

  /**
   * A bound for all points c whose x is between those of a and b, given b - a as rounded. The sign
   * of a determinant that is greater in size, computed as in {@link #rounded}, is right.
   *
   * <p>The second product is then at most width times height, and the first exceeds it by at most
   * the determinant, so Shewchuk's bound comes to just over 6ε of that area. This is 8ε, in a form
   * that becomes infinite before the second product is near overflow.
   */
  static double errorUnder(double width, double height) {
    return RELATIVE_ERROR / 2 * Math.abs(4 * (width * height)) + Double.MIN_NORMAL;
  }

  /**
   * The orientation, or 0 if floating point cannot tell.
   *
   * @param absoluteError at least {@code MIN_NORMAL}, which covers underflow
   */
  static int rounded(
      double ax, double ay, double bx, double by, double cx, double cy, double absoluteError) {
    double left = (bx - ax) * (cy - ay);
    double right = (by - ay) * (cx - ax);
    double determinant = left - right;
    // After an overflow the bound is infinite or NaN, and nothing exceeds it.
    double error = RELATIVE_ERROR * (Math.abs(left) + Math.abs(right)) + absoluteError;
    return Math.abs(determinant) > error
        ? (int) (Double.doubleToRawLongBits(determinant) >> 63) | 1
        : 0;
  }
}
