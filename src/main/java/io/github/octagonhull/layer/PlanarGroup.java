package io.github.octagonhull.layer;

import io.github.octagonhull.HullAccumulator;
import org.locationtech.jts.geom.Geometry;

/** A group that holds its planar hull so far. */
final class PlanarGroup extends Group {
  private final HullAccumulator accumulator = new HullAccumulator();

  PlanarGroup(Key key) {
    super(key);
  }

  @Override
  void keep(double x, double y, boolean startsFeature) {
    accumulator.add(x, y);
  }

  @Override
  void keepAll(Group later) {
    accumulator.merge(((PlanarGroup) later).accumulator);
  }

  Geometry hull() {
    return accumulator.hull();
  }
}
