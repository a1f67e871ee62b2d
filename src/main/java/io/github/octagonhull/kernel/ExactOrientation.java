package io.github.octagonhull.kernel;

import java.math.BigInteger;

/**
 * Decides the orientations that plain floating point cannot, in four stages: twice the precision,
 * 64-bit integers, floating point from another corner, and integers of any size. Only the last is
 * slow, and only coordinates at the ends of the double range or very many orders of magnitude apart
 * reach it.
 */
final class ExactOrientation {
  /**
   * The compensated determinant adds terms of at most 2⁻⁵⁰ of the products' sum in all, through
   * fewer than 16 roundings of 2⁻⁵³ each, and leaves out a term of 2⁻¹⁰⁶.
   */
  private static final double RELATIVE_ERROR = 0x1p-98;

  /** From here a determinant may overflow, so its coordinates are first shrunk below 2⁵⁰⁴. */
  private static final double HUGE = 0x1p500;

  private static final double SHRINK = 0x1p-520;

  /** Shrinking moves each of the 12 factors by at most 2⁻¹⁰⁷⁵, and so the determinant by 2⁻⁵⁶⁷. */
  private static final double SHRINK_ERROR = 0x1p-560;

  private static final int FRACTION_BITS = 52;

  private ExactOrientation() {}

  static int of(double ax, double ay, double bx, double by, double cx, double cy) {
    if (bx == cx && by == cy) {
      return 0;
    }
    double abX = bx - ax;
    double abY = by - ay;
    double acX = cx - ax;
    double acY = cy - ay;
    double abXLost = differenceError(bx, ax);
    double abYLost = differenceError(by, ay);
    double acXLost = differenceError(cx, ax);
    double acYLost = differenceError(cy, ay);
    if (abX == abY && acX == acY && abXLost == abYLost && acXLost == acYLost) {
      return 0; // The two products have the same factors.
    }
    double left = abX * acY;
    double right = abY * acX;
    double leftLost = Math.fma(abX, acY, -left) + (abX * acYLost + acY * abXLost);
    double rightLost = Math.fma(abY, acX, -right) + (abY * acXLost + acX * abYLost);
    double determinant = (left - right) + (leftLost - rightLost);
    boolean isLossless = abXLost == 0 && abYLost == 0 && acXLost == 0 && acYLost == 0;
    if (isLossless && left == right && leftLost == rightLost && isOrdinary(left)) {
      return 0;
    }
    double error = RELATIVE_ERROR * (Math.abs(left) + Math.abs(right)) + Double.MIN_NORMAL;
    if (Double.isFinite(determinant) && Math.abs(determinant) > error) {
      return determinant > 0 ? 1 : -1;
    }

    // In units of their lowest bits the coordinates are integers, and so is the determinant.
    int xUnit = Math.min(lowestBit(ax), Math.min(lowestBit(bx), lowestBit(cx)));
    int yUnit = Math.min(lowestBit(ay), Math.min(lowestBit(by), lowestBit(cy)));
    // It is at most twice the error. If that fits a long, overflows on the way cancel out.
    if (Math.abs(determinant) <= error
        && Double.isFinite(error)
        && Math.getExponent(error) + 2 - xUnit - yUnit < Long.SIZE - 1) {
      long x = wrapped(ax, xUnit);
      long y = wrapped(ay, yUnit);
      return Long.signum(
          (wrapped(bx, xUnit) - x) * (wrapped(cy, yUnit) - y)
              - (wrapped(by, yUnit) - y) * (wrapped(cx, xUnit) - x));
    }
    int sign = fromAnyCorner(ax, ay, bx, by, cx, cy);
    if (sign != 0) {
      return sign;
    }
    BigInteger x = whole(ax, xUnit);
    BigInteger y = whole(ay, yUnit);
    BigInteger wholeLeft = whole(bx, xUnit).subtract(x).multiply(whole(cy, yUnit).subtract(y));
    BigInteger wholeRight = whole(by, yUnit).subtract(y).multiply(whole(cx, xUnit).subtract(x));
    return wholeLeft.compareTo(wholeRight);
  }

  /**
   * The orientation, or 0 if this cannot tell either. Measured from a far point, such as a no-data
   * value, two near ones round to the same place; measured from one of those, all three are apart.
   */
  private static int fromAnyCorner(
      double ax, double ay, double bx, double by, double cx, double cy) {
    double size =
        Math.abs(ax) + Math.abs(ay) + Math.abs(bx) + Math.abs(by) + Math.abs(cx) + Math.abs(cy);
    double scale = size < HUGE ? 1 : SHRINK;
    double error = size < HUGE ? Double.MIN_NORMAL : SHRINK_ERROR;
    double[] p = {scale * ax, scale * ay, scale * bx, scale * by, scale * cx, scale * cy};
    int sign = Orientation.rounded(p[2], p[3], p[4], p[5], p[0], p[1], error);
    return sign != 0 ? sign : Orientation.rounded(p[4], p[5], p[0], p[1], p[2], p[3], error);
  }

  /** What rounding takes from a + b, exactly, unless that sum overflows (Dekker). */
  static double sumError(double a, double b) {
    double sum = a + b;
    return Math.abs(a) >= Math.abs(b) ? b - (sum - a) : a - (sum - b);
  }

  /** As {@link #sumError} for a - b with no branch (Knuth), or NaN after an overflow. */
  private static double differenceError(double a, double b) {
    double difference = a - b;
    double roundedB = a - difference;
    return (a - (difference + roundedB)) + (roundedB - b);
  }

  /** Whether a product is so far from underflow and overflow that an fma gives its whole error. */
  private static boolean isOrdinary(double product) {
    return Math.abs(product) > 0x1p-900 && Double.isFinite(product);
  }

  /** The exponent of the value's lowest set bit; for zero, one above that of any other double. */
  private static int lowestBit(double value) {
    return value == 0
        ? Double.MAX_EXPONENT + 1
        : ulpExponent(value) + Long.numberOfTrailingZeros(significand(value));
  }

  /** The integer value / 2^unit, modulo 2⁶⁴. */
  private static long wrapped(double value, int unit) {
    int shift = ulpExponent(value) - unit;
    // Masks in place of branches, which no predictor could learn.
    int down = -shift & (shift >> 31);
    return (significand(value) >> down << (shift + down)) & ((shift - Long.SIZE) >> 31);
  }

  /** The integer value / 2^unit. */
  private static BigInteger whole(double value, int unit) {
    return BigInteger.valueOf(significand(value)).shiftLeft(ulpExponent(value) - unit);
  }

  private static int ulpExponent(double value) {
    return Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - FRACTION_BITS;
  }

  /** The value as a signed count of its ulps. */
  private static long significand(double value) {
    long bits = Double.doubleToRawLongBits(value);
    long fraction = bits & ((1L << FRACTION_BITS) - 1);
    long ulps = Math.abs(value) < Double.MIN_NORMAL ? fraction : fraction | 1L << FRACTION_BITS;
    return (ulps ^ (bits >> 63)) - (bits >> 63);
  }
}
