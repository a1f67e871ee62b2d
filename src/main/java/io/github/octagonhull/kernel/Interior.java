package io.github.octagonhull.kernel;

import org.jspecify.annotations.Nullable;

/** A polygon of input points, in the forms that the filter loops test against. For one thread. */
public final class Interior {
  private final PointList polygon;
  private final SlabTable slabs;
  private @Nullable Core core;
  private boolean coreFitted;

  Interior(PointList polygon, SlabTable slabs) {
    this.polygon = polygon;
    this.slabs = slabs;
  }

  public SlabTable slabs() {
    return slabs;
  }

  @Nullable Core core() {
    if (!coreFitted) {
      core = Core.inside(polygon);
      coreFitted = true;
    }
    return core;
  }
}
