package io.github.octagonhull.algorithm;

import java.math.BigDecimal;

/** The exact sign of (b - a) × (q - p): which of p and q is farther right of the line a, b. */
final class CrossProduct {
  /** Three roundings of 2⁻⁵³ reach each product and one their difference. This is twice that. */
  private static final double RELATIVE_ERROR = 0x1p-50;

  /** Below this, underflow could hide a product's error, from the bound or from an fma. */
  private static final double SMALLEST_TRUSTED = 0x1p-900;

  private CrossProduct() {}

  /** Negative if q is farther right than p, positive if p is, else zero. */
  static int sign(IndexedPoints points, int a, int b, int p, int q) {
    double lineX = points.x(b) - points.x(a);
    double lineY = points.y(b) - points.y(a);
    double stepX = points.x(q) - points.x(p);
    double stepY = points.y(q) - points.y(p);
    double left = lineX * stepY;
    double right = lineY * stepX;
    double error = RELATIVE_ERROR * (Math.abs(left) + Math.abs(right)) + SMALLEST_TRUSTED;
    // After an overflow the error is infinite or NaN, and the test fails as it should.
    if (Math.abs(left - right) > error) {
      return left > right ? 1 : -1;
    }
    if ((lineX == 0 || stepY == 0) && (lineY == 0 || stepX == 0)) {
      return 0;
    }
    // The ties of a grid end here, with nothing allocated.
    if (left == right
        && Math.abs(left) > SMALLEST_TRUSTED
        && Double.isFinite(left)
        && subtractExactly(points, b, a)
        && subtractExactly(points, q, p)) {
      return IndexedPoints.compareValues(
          Math.fma(lineX, stepY, -left), Math.fma(lineY, stepX, -right));
    }
    return exactSign(points, a, b, p, q);
  }

  private static boolean subtractExactly(IndexedPoints points, int p, int q) {
    return subtractExactly(points.x(p), points.x(q)) && subtractExactly(points.y(p), points.y(q));
  }

  /** The step back to the smaller operand never rounds (Dekker), so it shows any loss. */
  private static boolean subtractExactly(double a, double b) {
    double difference = a - b;
    return a - difference == b && difference + b == a;
  }

  private static int exactSign(IndexedPoints points, int a, int b, int p, int q) {
    BigDecimal left = minus(points.x(b), points.x(a)).multiply(minus(points.y(q), points.y(p)));
    BigDecimal right = minus(points.y(b), points.y(a)).multiply(minus(points.x(q), points.x(p)));
    return left.compareTo(right);
  }

  private static BigDecimal minus(double a, double b) {
    return new BigDecimal(a).subtract(new BigDecimal(b));
  }
}
