package io.github.octagonhull.layer;

import io.github.octagonhull.HullAccumulator;

/** A group that holds its planar hull so far. */
final class PlanarGroup extends Group {
  private final HullAccumulator accumulator = new HullAccumulator();
  private final HullSteps steps;

  PlanarGroup(GroupKey key, HullSteps steps) {
    super(key);
    this.steps = steps;
  }

  @Override
  void keep(double x, double y, boolean startsFeature) {
    accumulator.add(x, y);
  }

  @Override
  void keepAll(Group later) {
    accumulator.merge(((PlanarGroup) later).accumulator);
  }

  @Override
  FinishedHull shape() {
    return steps.finish(accumulator.hull());
  }
}
