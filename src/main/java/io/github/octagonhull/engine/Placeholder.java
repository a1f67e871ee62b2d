package io.github.octagonhull.engine;

import io.github.octagonhull.crs.NoData;
import io.github.octagonhull.message.Words;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * A position that is written for "no location", or that cannot be a location.
 *
 * @param x NaN if this axis holds an ordinary value
 * @param y likewise
 */
record Placeholder(Sort sort, double x, double y) {
  /** What makes a position doubtful. */
  enum Sort {
    /** 0,0, or nines on one axis or both. */
    FILLER,
    /** In degrees: -1,-1 or 1,1, or 0,0 after a datum shift. Honest records may lie there too. */
    NEAR_ORIGIN,
    /** In degrees: a longitude past 360 or a latitude past 90, such as the 181,91 of ships' AIS. */
    OFF_THE_GLOBE
  }

  static final Placeholder OFF_THE_GLOBE =
      new Placeholder(Sort.OFF_THE_GLOBE, Double.NaN, Double.NaN);

  private static final Placeholder SHIFTED_ORIGIN = new Placeholder(Sort.NEAR_ORIGIN, 0, 0);

  /** In degrees, about a kilometre: no datum shift moves a place further. */
  private static final double LARGEST_SHIFT = 0.01;

  /** In degrees: no coast is this near to 0,0, so a record there is far from any others on land. */
  private static final double FAR_AT_SEA = 3;

  /** Beyond twice the data's own size, an honest origin is less likely than a failed fix. */
  private static final double FAR_IN_DIAGONALS = 2;

  /** One or two points have no telling size, so then it also takes the distance of -999. */
  private static final double FAR_FROM_FEW = 900;

  /** The placeholder at a point that is on the globe if it is in degrees; null if it is none. */
  static @Nullable Placeholder at(double x, double y, boolean isInDegrees) {
    if (NoData.isPossibleAt(x, y)) {
      return x == y
          ? new Placeholder(Sort.FILLER, x + 0.0, y + 0.0)
          : new Placeholder(
              Sort.FILLER, NoData.isNines(x) ? x : Double.NaN, NoData.isNines(y) ? y : Double.NaN);
    }
    if (isInDegrees && Math.abs(x) < LARGEST_SHIFT && Math.abs(y) < LARGEST_SHIFT) {
      return SHIFTED_ORIGIN;
    }
    return isInDegrees && x == y && Math.abs(x) == 1
        ? new Placeholder(Sort.NEAR_ORIGIN, x, y)
        : null;
  }

  /** Whether it is doubted beside the bounds of so many other points. */
  boolean isDoubtedBeside(Envelope others, long count, boolean isInDegrees) {
    if (isInDegrees && sort != Sort.NEAR_ORIGIN) {
      return true;
    }
    double gap =
        Math.hypot(
            gap(x, others.getMinX(), others.getMaxX()), gap(y, others.getMinY(), others.getMaxY()));
    if (others.isNull() || isInDegrees) {
      return !others.isNull() && gap > FAR_AT_SEA;
    }
    return gap > FAR_IN_DIAGONALS * others.getDiameter() && (count > 2 || gap > FAR_FROM_FEW);
  }

  private static double gap(double value, double least, double most) {
    return Double.isNaN(value) ? 0 : Math.max(0, Math.max(least - value, value - most));
  }

  @Override
  public String toString() {
    if (Double.isNaN(x) || Double.isNaN(y)) {
      return Double.isNaN(x) ? "y " + Words.number(y) : "x " + Words.number(x);
    }
    return (equals(SHIFTED_ORIGIN) ? "nearly " : "") + Words.number(x) + "," + Words.number(y);
  }
}
