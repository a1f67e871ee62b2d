package io.github.octagonhull.kernel;

import java.math.BigInteger;

/**
 * Decides the orientations that plain floating point cannot, in three stages: twice the precision,
 * 64-bit integers, and integers of any size. Only the last allocates, and only coordinates at the
 * ends of the double range or very many orders of magnitude apart reach it.
 */
final class ExactOrientation {
  /**
   * The compensated determinant adds terms of at most 2⁻⁵⁰ of the products' sum in all, through
   * fewer than 16 roundings of 2⁻⁵³ each, and leaves out a term of 2⁻¹⁰⁶.
   */
  private static final double RELATIVE_ERROR = 0x1p-98;

  private static final int FRACTION_BITS = 52;

  private ExactOrientation() {}

  static int of(double ax, double ay, double bx, double by, double cx, double cy) {
    boolean bothProductsZero = (bx == ax || cy == ay) && (by == ay || cx == ax);
    if (bothProductsZero || (bx == cx && by == cy)) {
      return 0;
    }
    double left = (bx - ax) * (cy - ay);
    double right = (by - ay) * (cx - ax);
    double determinant =
        (left - right) + (productError(bx, ax, cy, ay) - productError(by, ay, cx, ax));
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
    BigInteger x = whole(ax, xUnit);
    BigInteger y = whole(ay, yUnit);
    BigInteger wholeLeft = whole(bx, xUnit).subtract(x).multiply(whole(cy, yUnit).subtract(y));
    BigInteger wholeRight = whole(by, yUnit).subtract(y).multiply(whole(cx, xUnit).subtract(x));
    return wholeLeft.compareTo(wholeRight);
  }

  /** What rounding takes from a + b, exactly, unless that sum overflows (Dekker). */
  static double sumError(double a, double b) {
    double sum = a + b;
    return Math.abs(a) >= Math.abs(b) ? b - (sum - a) : a - (sum - b);
  }

  /** What rounding takes from (a - b)(c - d), to first order. */
  private static double productError(double a, double b, double c, double d) {
    double first = a - b;
    double second = c - d;
    return Math.fma(first, second, -(first * second))
        + (first * sumError(c, -d) + second * sumError(a, -b));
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
    if (shift >= Long.SIZE) {
      return 0;
    }
    return shift >= 0 ? significand(value) << shift : significand(value) >> -shift;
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
    long fraction = Double.doubleToRawLongBits(value) & ((1L << FRACTION_BITS) - 1);
    long ulps = Math.abs(value) < Double.MIN_NORMAL ? fraction : fraction | 1L << FRACTION_BITS;
    return value < 0 ? -ulps : ulps;
  }
}
