package io.github.octagonhull.layer;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Envelope;

/** A group that keeps every point: for percents, or for an engine that should see them all. */
final class StoredGroup extends Group {
  private final PointBuffer points = new PointBuffer();

  /** The points that continue a feature: none in a point layer. */
  private final BitSet continuing = new BitSet(0);

  StoredGroup(GroupKey key, RecordIntake intake) {
    super(key, intake);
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
  Envelope bounds() {
    return points.bounds();
  }

  @Override
  FinishedHull finish(HullSteps steps) {
    return steps.finish(steps.hullOf(points.toArray()));
  }

  PointBuffer points() {
    return points;
  }

  /** Sends the points at the chosen indices to another group, in their features. */
  void replay(IntPredicate chosen, Group target) {
    for (int i = 0; i < points.size(); i++) {
      if (chosen.test(i)) {
        target.take(points.x(i), points.y(i));
      }
      if (!continuing.get(i + 1)) {
        target.closeFeature();
      }
    }
  }
}
