package io.github.octagonhull.layer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** A group that keeps every point: for percents, or for an engine that should see them all. */
final class StoredGroup extends Group {
  private final PointBuffer points = new PointBuffer();

  /** The points that continue a feature: none in a point layer. */
  private final BitSet continuing = new BitSet(0);

  /** One for each point, if the corners of a percent will be asked for. */
  private final @Nullable List<OrderedRecord> records;

  StoredGroup(GroupKey key, RecordIntake intake, boolean keepsRecords) {
    super(key, intake);
    records = keepsRecords ? new ArrayList<>() : null;
  }

  @Override
  void take(double x, double y, Supplier<OrderedRecord> record) {
    super.take(x, y, record);
    if (records != null) {
      records.add(record.get());
    }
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
    if (records != null && other.records != null) {
      records.addAll(other.records);
    }
    for (int i = 0; i < other.points.size(); i++) {
      keep(other.points.x(i), other.points.y(i), !other.continuing.get(i));
    }
  }

  @Override
  Envelope bounds() {
    return points.bounds();
  }

  @Override
  FinishedHull finish(HullFinisher finisher) {
    return finisher.finish(finisher.hullOf(points.toArray()));
  }

  PointBuffer points() {
    return points;
  }

  /** Sends the points at the chosen indices to another group, in their features. */
  void replay(IntPredicate chosen, Group target, Runnable checkpoint) {
    for (int i = 0; i < points.size(); i++) {
      HomeRange.pass(i, checkpoint);
      if (chosen.test(i)) {
        int index = i;
        target.take(points.x(i), points.y(i), () -> Objects.requireNonNull(records).get(index));
      }
      if (!continuing.get(i + 1)) {
        target.closeFeature();
      }
    }
  }
}
