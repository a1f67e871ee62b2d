package io.github.octagonhull.layer;

import java.util.BitSet;
import java.util.function.IntPredicate;

/** A group that keeps every point: for percents, or for an engine that should see them all. */
final class StoredGroup extends Group {
  private final PointBuffer points = new PointBuffer();
  private final HullSteps steps;

  /** The points that continue a feature: none in a point layer. */
  private final BitSet continuing = new BitSet(0);

  StoredGroup(GroupKey key, HullSteps steps) {
    super(key);
    this.steps = steps;
  }

  @Override
  void keep(double x, double y, boolean startsFeature) {
    if (!startsFeature) {
      continuing.set(points.size());
    }
    points.add(x, y);
  }

  @Override
  void keepAll(Group later) {
    StoredGroup other = (StoredGroup) later;
    for (int i = 0; i < other.points.size(); i++) {
      keep(other.points.x(i), other.points.y(i), !other.continuing.get(i));
    }
  }

  @Override
  FinishedHull shape() {
    return steps.finish(steps.hullOf(points));
  }

  PointBuffer points() {
    return points;
  }

  /** Sends the points at the chosen indices to a sink, in their features. */
  void replay(IntPredicate chosen, PointSink sink) {
    for (int i = 0; i < points.size(); i++) {
      if (chosen.test(i)) {
        sink.add(points.x(i), points.y(i));
      }
      if (!continuing.get(i + 1)) {
        sink.endFeature();
      }
    }
  }
}
