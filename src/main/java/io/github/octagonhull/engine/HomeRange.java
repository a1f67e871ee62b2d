package io.github.octagonhull.engine;

import io.github.octagonhull.crs.Projection;
import io.github.octagonhull.sphere.SphericalHull;
import io.github.octagonhull.sphere.Vector;
import java.math.BigDecimal;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.IntPredicate;
import org.locationtech.jts.math.DD;

/**
 * Chooses the points of a percent minimum convex polygon, as {@code mcp} in R's adehabitatHR does:
 * those whose distance to the mean point is at most a quantile of all such distances.
 */
final class HomeRange {
  /** The share of a mean or a distance that rounding may add; it must not part equal distances. */
  private static final double ROUNDING = 4 * Math.ulp(1.0);

  private final double[] distances;

  /** The same distances, partly sorted. */
  private final double[] ranked;

  private final double tie;

  private HomeRange(double[] distances, double tie) {
    this.distances = distances;
    this.tie = tie;
    ranked = distances.clone();
  }

  static HomeRange planar(PointArrays points, int from, int to) {
    double meanX = mean(points.xs, from, to);
    double meanY = mean(points.ys, from, to);
    double[] distances = new double[to - from];
    for (int i = 0; i < distances.length; i++) {
      double dx = points.xs[from + i] - meanX;
      double dy = points.ys[from + i] - meanY;
      distances[i] = Math.sqrt(dx * dx + dy * dy);
    }
    return new HomeRange(distances, ROUNDING * (Math.abs(meanX) + Math.abs(meanY)));
  }

  /** The mean is the direction of the vectors' sum. Where they cancel, no point is nearer. */
  static HomeRange spherical(
      PointArrays points, int from, int to, Projection projection, Runnable checkpoint) {
    DD x = new DD();
    DD y = new DD();
    DD z = new DD();
    for (int i = from; i < to; i++) {
      pass(i, checkpoint);
      Vector point = projection.read(points.xs[i], points.ys[i]).vector();
      x.selfAdd(point.x());
      y.selfAdd(point.y());
      z.selfAdd(point.z());
    }
    Vector sum = new Vector(x.doubleValue(), y.doubleValue(), z.doubleValue());
    double[] distances = new double[to - from];
    if (sum.length() > SphericalHull.RESOLUTION * distances.length) {
      Vector mean = sum.unit();
      for (int i = 0; i < distances.length; i++) {
        pass(i, checkpoint);
        distances[i] =
            mean.angleTo(projection.read(points.xs[from + i], points.ys[from + i]).vector());
      }
    }
    return new HomeRange(distances, SphericalHull.RESOLUTION);
  }

  /** Runs the checkpoint at one point in many. */
  private static void pass(int index, Runnable checkpoint) {
    if (index % 4096 == 0) {
      checkpoint.run();
    }
  }

  /** Summed in double-double, so that the order of the points does not round it differently. */
  private static double mean(double[] values, int from, int to) {
    DD sum = new DD();
    for (int i = from; i < to; i++) {
      sum.selfAdd(values[i]);
    }
    return sum.selfDivide(to - from).doubleValue();
  }

  /** Which points, counted from the first, are within a percent. */
  IntPredicate within(double percent) {
    // R's type 7 quantile lies between the distances ranked just below and above (n - 1) p. None
    // lies between those two, so the lower one keeps the same points, with no rounding.
    int rank =
        BigDecimal.valueOf(percent)
            .multiply(BigDecimal.valueOf(ranked.length - 1L))
            .movePointLeft(2)
            .intValue();
    double limit = distanceRanked(rank) * (1 + ROUNDING) + tie;
    return index -> distances[index] <= limit;
  }

  /** Hoare's selection, which takes linear time with random pivots. */
  private double distanceRanked(int rank) {
    int low = 0;
    int high = ranked.length - 1;
    while (low < high) {
      double pivot = ranked[ThreadLocalRandom.current().nextInt(low, high + 1)];
      int left = low;
      int right = high;
      while (left <= right) {
        while (ranked[left] < pivot) {
          left++;
        }
        while (ranked[right] > pivot) {
          right--;
        }
        if (left <= right) {
          double moved = ranked[left];
          ranked[left++] = ranked[right];
          ranked[right--] = moved;
        }
      }
      low = rank > right ? left : low;
      high = rank < left ? right : high;
    }
    return ranked[rank];
  }
}
