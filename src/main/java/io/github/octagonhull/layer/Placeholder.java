package io.github.octagonhull.layer;

import io.github.octagonhull.crs.NoData;
import io.github.octagonhull.message.Words;
import org.locationtech.jts.geom.Envelope;

/**
 * Coordinates that people write for "no location": 0,0, or nines on one axis or both.
 *
 * @param x NaN if this axis holds an ordinary value
 * @param y likewise
 */
record Placeholder(double x, double y) {
  /** Beyond twice the data's own size, an honest origin is less likely than a failed fix. */
  private static final double FAR_IN_DIAGONALS = 2;

  /** One or two points have no telling size, so then it also takes the distance of -999. */
  private static final double FAR_FROM_FEW = 900;

  /** Of a point at which {@link NoData#isPossibleAt}. */
  static Placeholder at(double x, double y) {
    return x == y
        ? new Placeholder(x + 0.0, y + 0.0)
        : new Placeholder(NoData.isNines(x) ? x : Double.NaN, NoData.isNines(y) ? y : Double.NaN);
  }

  boolean isOrigin() {
    return x == 0;
  }

  /** Whether it lies far from the bounds of so many other points. */
  boolean isFarFrom(Envelope others, long count) {
    double gap =
        Math.hypot(
            gap(x, others.getMinX(), others.getMaxX()), gap(y, others.getMinY(), others.getMaxY()));
    return !others.isNull()
        && gap > FAR_IN_DIAGONALS * others.getDiameter()
        && (count > 2 || gap > FAR_FROM_FEW);
  }

  private static double gap(double value, double least, double most) {
    return Double.isNaN(value) ? 0 : Math.max(0, Math.max(least - value, value - most));
  }

  @Override
  public String toString() {
    if (Double.isNaN(x) || Double.isNaN(y)) {
      return Double.isNaN(x) ? "y " + Words.number(y) : "x " + Words.number(x);
    }
    return Words.number(x) + "," + Words.number(y);
  }
}
