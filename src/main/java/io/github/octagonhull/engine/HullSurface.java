package io.github.octagonhull.engine;

import io.github.octagonhull.range.CornerShares;
import java.util.List;

/** The plane or the globe, on which a stretch of {@link PointArrays} has its hull. Thread-safe. */
interface HullSurface {
  /**
   * The indices of the exact hull's vertices, in the order of its ring. It is empty if no
   * hemisphere holds the points of a spherical hull.
   */
  int[] ring(PointArrays points, int from, int to);

  /**
   * The inside of the ring of these vertices, tested finely enough for a group of so many points.
   */
  Screen.Interior interior(PointArrays ring, int from, int to, long seen);

  /** Sets the first x and y of {@code name} to a pair that all points at this one's place share. */
  default void name(PointArrays points, int index, PointArrays name) {
    name.xs[0] = points.xs[index];
    name.ys[0] = points.ys[index];
  }

  /** What a group may drop once no hemisphere holds it. */
  default Screen.Interior everywhere() {
    return Screen.Interior.NONE;
  }

  /** Whether x is a longitude that goes round the globe. */
  default boolean wrapsX() {
    return false;
  }

  /** Points as x and y pairs around a centre, in a plane that keeps shapes near it. */
  double[] flattened(PointArrays points, int[] indices, double centreX, double centreY);

  /** The corners among the two outer layers, which are given in input order. */
  List<CornerShares.Share> shares(PointArrays layers);
}
