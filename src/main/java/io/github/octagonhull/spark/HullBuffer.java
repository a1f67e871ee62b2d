package io.github.octagonhull.spark;

/** The hull of the points that a task has seen so far, of one group. */
interface HullBuffer {
  /** Skips a point that is no location. */
  void add(double x, double y);

  /** The x, y pairs that stand for all points so far in any later hull. */
  double[] getVertices();
}
