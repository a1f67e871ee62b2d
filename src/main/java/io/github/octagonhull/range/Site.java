package io.github.octagonhull.range;

import io.github.octagonhull.sphere.Vector;

/** A point as it was read, equal to any other at its position: 180° east is 180° west. */
record Site(double x, double y, Vector position) {
  /** An odd number with well-mixed bits. Whole coordinates differ only in their top bits. */
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  @Override
  public boolean equals(Object other) {
    return other instanceof Site site
        && position.x() == site.position.x()
        && position.y() == site.position.y()
        && position.z() == site.position.z();
  }

  @Override
  public int hashCode() {
    return Long.hashCode(mix(mix(mix(0, position.x()), position.y()), position.z()));
  }

  private static long mix(long hash, double value) {
    long bits = hash + Double.doubleToLongBits(value + 0.0); // Adding 0 turns -0 into 0.
    return (bits ^ (bits >>> 32)) * MIXER;
  }
}
