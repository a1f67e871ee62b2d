package io.github.octagonhull.layer;

import io.github.octagonhull.HullAccumulator;

/** A group that holds its planar hull so far. */
final class PlanarGroup extends Group {
  private final HullAccumulator accumulator = new HullAccumulator();
  private final Recipe recipe;

  PlanarGroup(Key key, Recipe recipe) {
    super(key);
    this.recipe = recipe;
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
  Shape shape() {
    return recipe.finish(accumulator.hull());
  }
}
