package io.github.octagonhull.layer;

import io.github.octagonhull.crs.Projection;
import io.github.octagonhull.sphere.SphericalHull;
import io.github.octagonhull.sphere.Vector;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.locationtech.jts.math.DD;

/**
 * Chooses the points of a percent minimum convex polygon, as {@code mcp} in R's adehabitatHR does:
 * those whose distance to the mean point is at most a quantile of all such distances.
 */
final class HomeRange {
  /** The share of a mean or a distance that rounding may add; it must not part equal distances. */
  private static final double ROUNDING = 4 * Math.ulp(1.0);

  private final double[] distances;
  private final double[] sorted;
  private final double tie;

  private HomeRange(double[] distances, double tie) {
    this.distances = distances;
    this.tie = tie;
    sorted = distances.clone();
    Arrays.sort(sorted);
  }

  static HomeRange planar(PointBuffer points) {
    double meanX = mean(points::x, points.size());
    double meanY = mean(points::y, points.size());
    double[] distances = new double[points.size()];
    for (int i = 0; i < distances.length; i++) {
      double dx = points.x(i) - meanX;
      double dy = points.y(i) - meanY;
      distances[i] = Math.sqrt(dx * dx + dy * dy);
    }
    return new HomeRange(distances, ROUNDING * (Math.abs(meanX) + Math.abs(meanY)));
  }

  /** The mean is the direction of the vectors' sum. Where they cancel, no point is nearer. */
  static HomeRange spherical(PointBuffer points, Projection projection, Runnable checkpoint) {
    DD x = new DD();
    DD y = new DD();
    DD z = new DD();
    for (int i = 0; i < points.size(); i++) {
      pass(i, checkpoint);
      Vector point = projection.read(points.x(i), points.y(i)).vector();
      x.selfAdd(point.x());
      y.selfAdd(point.y());
      z.selfAdd(point.z());
    }
    Vector sum = new Vector(x.doubleValue(), y.doubleValue(), z.doubleValue());
    double[] distances = new double[points.size()];
    if (sum.length() > SphericalHull.RESOLUTION * points.size()) {
      Vector mean = sum.unit();
      for (int i = 0; i < distances.length; i++) {
        pass(i, checkpoint);
        distances[i] = mean.angleTo(projection.read(points.x(i), points.y(i)).vector());
      }
    }
    return new HomeRange(distances, SphericalHull.RESOLUTION);
  }

  /** Runs the checkpoint at one point in many. */
  static void pass(int index, Runnable checkpoint) {
    if (index % 4096 == 0) {
      checkpoint.run();
    }
  }

  /** Summed in double-double, so that the order of the points does not round it differently. */
  private static double mean(IntToDoubleFunction values, int count) {
    DD sum = new DD();
    for (int i = 0; i < count; i++) {
      sum.selfAdd(values.applyAsDouble(i));
    }
    return sum.selfDivide(count).doubleValue();
  }

  /** Which indices are within a percent. */
  IntPredicate within(double percent) {
    // R's type 7 quantile lies between the distances ranked just below and above (n - 1) p. None
    // lies between those two, so the lower one keeps the same points, with no rounding.
    int rank =
        BigDecimal.valueOf(percent)
            .multiply(BigDecimal.valueOf(sorted.length - 1L))
            .movePointLeft(2)
            .intValue();
    double limit = sorted[rank] * (1 + ROUNDING) + tie;
    return index -> distances[index] <= limit;
  }
}
