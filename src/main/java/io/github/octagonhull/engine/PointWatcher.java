package io.github.octagonhull.engine;

/** Sees the points that reach the groups, chosen and projected: to draw a sample of them, say. */
@FunctionalInterface
public interface PointWatcher {
  /**
   * So many points in the hulls' system, with their groups' numbers. The arrays are not to be kept.
   */
  void add(double[] xs, double[] ys, int[] groups, int count);

  /** Gives each part of a run a watcher of its own. */
  interface Source {
    PointWatcher open();

    /** Forgets all that was seen, since the input is to be read again. */
    void clear();
  }
}
