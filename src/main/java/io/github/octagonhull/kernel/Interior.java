package io.github.octagonhull.kernel;


/** A polygon of input points, in the forms that the filter loops test against. For one thread. */
public final class Interior {
  private final PointList polygon;
  private final SlabTable slabs;

  Interior(PointList polygon, SlabTable slabs) {
    this.polygon = polygon;
    this.slabs = slabs;
  }

  public SlabTable slabs() {
    return slabs;
  }
}
