package io.github.octagonhull.kernel;

/** Tests several points at a time against a {@link InscribedOval}. */
interface CoreScreen {
  /** The array elements read at a time. */
  int lanes();

  /**
   * Skips groups of points that are all inside the core, and returns the index at which the first
   * other group starts. It may stop up to one group short of {@code to}.
   *
   * @param points with a stride of 1 or 2
   */
  int skipInside(InscribedOval core, ArrayPoints points, int from, int to);
}
