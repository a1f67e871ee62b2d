package io.github.octagonhull.crs;

/** Takes points from one coordinate system to another. Thread-safe. */
@FunctionalInterface
public interface PointTransform {
  /** Between a system and itself. */
  PointTransform NONE = (xy, count) -> {};

  /** Replaces the first {@code count} pairs of x and y, or throws for one that does not fit. */
  void apply(double[] xy, int count);

  /**
   * Replaces the points from {@code from} up to {@code to}. Both x and y of one that does not fit
   * become NaN; to learn why, give its old values to {@link #apply(double[], int)}, which throws.
   *
   * @return how many points are NaN now, with those that were before
   */
  default int apply(double[] xs, double[] ys, int from, int to) {
    // So few pairs stay in the fastest cache through all the steps.
    double[] xy = new double[2 * Math.min(to - from, 512)];
    int lost = 0;
    for (int start = from; start < to; start += xy.length / 2) {
      int count = Math.min(to - start, xy.length / 2);
      for (int i = 0; i < count; i++) {
        xy[2 * i] = xs[start + i];
        xy[2 * i + 1] = ys[start + i];
      }
      applyOrMark(xy, count);
      for (int i = 0; i < count; i++) {
        boolean fits = Double.isFinite(xy[2 * i]) && Double.isFinite(xy[2 * i + 1]);
        xs[start + i] = fits ? xy[2 * i] : Double.NaN;
        ys[start + i] = fits ? xy[2 * i + 1] : Double.NaN;
        lost += fits ? 0 : 1;
      }
    }
    return lost;
  }

  /** As {@link #apply(double[], int)}, but a pair that does not fit gets a NaN. */
  default void applyOrMark(double[] xy, int count) {
    apply(xy, count);
  }
}
