package io.github.octagonhull;

import io.github.octagonhull.algorithm.BucketHull;
import io.github.octagonhull.algorithm.GiftWrap;
import io.github.octagonhull.algorithm.GrahamScan;
import io.github.octagonhull.algorithm.InPlaceBucketHull;
import io.github.octagonhull.algorithm.IncrementalArrayHull;
import io.github.octagonhull.algorithm.IncrementalBisectHull;
import io.github.octagonhull.algorithm.IncrementalBuffersHull;
import io.github.octagonhull.algorithm.IncrementalHull;
import io.github.octagonhull.algorithm.IncrementalListHull;
import io.github.octagonhull.algorithm.MonotoneChain;
import io.github.octagonhull.algorithm.OnlineHull;
import io.github.octagonhull.algorithm.Quickhull;
import io.github.octagonhull.kernel.ArrayPoints;
import io.github.octagonhull.kernel.PointList;
import io.github.octagonhull.kernel.PointSource;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * An engine's choice among the paper's algorithms, and the way from that choice to the code.
 *
 * @param chosenBox null for the algorithm's own default
 */
record AlgorithmChoice(Algorithm algorithm, @Nullable Box chosenBox, boolean farthestTriangle) {
  static final AlgorithmChoice DEFAULT = new AlgorithmChoice(Algorithm.AUTO, null, false);

  AlgorithmChoice with(Algorithm other) {
    return new AlgorithmChoice(other, chosenBox, farthestTriangle);
  }

  AlgorithmChoice with(Box box) {
    return new AlgorithmChoice(algorithm, box, farthestTriangle);
  }

  AlgorithmChoice withFarthestTriangle(boolean enabled) {
    return new AlgorithmChoice(algorithm, chosenBox, enabled);
  }

  /** Whether this is the tuned default, with no option that it would have to ignore. */
  boolean isTuned() {
    return algorithm == Algorithm.AUTO
        && (chosenBox == null || algorithm.accepts(chosenBox))
        && !farthestTriangle;
  }

  void validate() {
    if (chosenBox != null && !algorithm.accepts(chosenBox)) {
      String advice =
          switch (algorithm) {
            case AUTO -> "it has its own filter; choose another algorithm, such as graham";
            case ONLINE -> "it makes one pass and uses no box";
            default -> "it starts from a box; choose quad, hexagon or octagon";
          };
      throw new IllegalStateException(
          "Algorithm " + algorithm + " cannot take box " + chosenBox + ": " + advice);
    }
    if (farthestTriangle && algorithm != Algorithm.BUCKETS) {
      throw new IllegalStateException(
          "The farthest-point triangle is an option of algorithm buckets, not of " + algorithm);
    }
  }

  private Box box() {
    if (chosenBox != null) {
      return chosenBox;
    }
    return algorithm.accepts(Box.NONE) ? Box.NONE : Box.OCTAGON;
  }

  int[] ring(PointSource points) {
    double[] x = new double[points.size()];
    double[] y = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = points.x(i);
      y[i] = points.y(i);
    }
    return ring(x, y);
  }

  int[] ring(double[] x, double[] y) {
    validate();
    requireFinite(x, y);
    if (x.length == 0) {
      return new int[0];
    }
    return switch (algorithm) {
      case INCREMENTAL_ARRAY -> IncrementalArrayHull.of(box().around(x, y));
      case INCREMENTAL_LIST -> IncrementalListHull.of(box().around(x, y));
      case INCREMENTAL_BISECT -> IncrementalBisectHull.of(box().around(x, y));
      case INCREMENTAL_BUFFERS -> IncrementalBuffersHull.of(box().around(x, y));
      case INCREMENTAL -> IncrementalHull.of(box().around(x, y));
      case ONLINE -> OnlineHull.of(x, y);
      case AUTO, BUCKETS -> BucketHull.of(box().around(x, y), farthestTriangle);
      case GIFT_WRAP -> behindBox(GiftWrap::of, x, y);
      case GRAHAM -> behindBox(GrahamScan::of, x, y);
      case QUICKHULL -> behindBox(Quickhull::of, x, y);
      case MONOTONE_CHAIN -> behindBox(MonotoneChain::of, x, y);
    };
  }

  private int[] behindBox(BiFunction<double[], double[], int[]> classic, double[] x, double[] y) {
    return box() == Box.NONE ? classic.apply(x, y) : box().around(x, y).hullOfSurvivors(classic);
  }

  int inPlace(double[] x, double[] y) {
    validate();
    if (algorithm != Algorithm.AUTO
        && algorithm != Algorithm.BUCKETS
        && algorithm != Algorithm.ONLINE) {
      throw new IllegalStateException(
          "Algorithm " + algorithm + " has no in-place form: choose buckets or online");
    }
    requireFinite(x, y);
    if (x.length == 0) {
      return 0;
    }
    if (x == y) {
      throw new IllegalArgumentException("x and y must be two arrays to be reordered in place");
    }
    return algorithm == Algorithm.ONLINE
        ? OnlineHull.inPlace(x, y)
        : InPlaceBucketHull.of(box().around(x, y), farthestTriangle);
  }

  /** Refuses what the default refuses, in the same words. */
  static void requireFinite(double[] x, double[] y) {
    int size = ArrayPoints.of(x, y).size();
    for (int i = 0; i < size; i++) {
      PointList.requireFinite(x[i], y[i], i);
    }
  }
}
