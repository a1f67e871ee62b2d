package io.github.octagonhull.kernel;

import org.jspecify.annotations.Nullable;

/** A polygon of input points, in the forms that the filter loops test against. For one thread. */
public final class InnerPolygon {
  private final PointList polygon;
  private final SlabTable slabs;
  private @Nullable InscribedOval core;
  private boolean coreFitted;

  InnerPolygon(PointList polygon, SlabTable slabs) {
    this.polygon = polygon;
    this.slabs = slabs;
  }

  public SlabTable slabs() {
    return slabs;
  }

  @Nullable InscribedOval core() {
    if (!coreFitted) {
      core = InscribedOval.inside(polygon);
      coreFitted = true;
    }
    return core;
  }
}
