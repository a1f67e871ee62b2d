package io.github.octagonhull.algorithm;

import io.github.octagonhull.kernel.ArrayHull;
import io.github.octagonhull.kernel.PointSource;
import io.github.octagonhull.kernel.SampleFilter;

/** The default: the paper's section 5, behind a filter made from a sample of the input. */
public final class TunedHull {
  private TunedHull() {}

  /**
   * The vertices' indices, clockwise from the lowest, then leftmost.
   *
   * @throws IllegalArgumentException naming the first point that is not finite
   */
  public static int[] ring(PointSource points, int threads) {
    return points.size() < SampleFilter.MIN_POINTS
        ? ArrayHull.ring(points)
        : SampleFilter.survivors(points, threads).ringOfIds();
  }
}
