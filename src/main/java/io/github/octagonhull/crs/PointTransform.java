package io.github.octagonhull.crs;

/** Takes points from one coordinate system to another. Thread-safe. */
@FunctionalInterface
public interface PointTransform {
  /** Between a system and itself. */
  PointTransform NONE = (xy, count) -> {};

  /** Replaces the first {@code count} pairs of x and y, or throws for one that does not fit. */
  void apply(double[] xy, int count);
}
