package io.github.octagonhull.layer;

import io.github.octagonhull.crs.NoData;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** One group while it is read: chooses and projects what arrives, and keeps what its hull needs. */
abstract class Group implements PointSink {
  GroupKey key;

  /** That of the instance which holds this group. */
  RecordIntake intake;

  @Nullable GroupExtras extras;

  private boolean featureHasPoint;
  private long features;

  /** A feature's first point that may be a placeholder, until it is known to be its only one. */
  private @Nullable Coordinate suspect;

  /** The features that cleaning will drop if they turn out to lie far from the rest. */
  private @Nullable Map<Position, Waiting> waiting;

  Group(GroupKey key, RecordIntake intake) {
    this.key = key;
    this.intake = intake;
  }

  /** Takes a point in the hulls' system, which may be the first of its feature. */
  abstract void keep(double x, double y, boolean startsFeature);

  /** Takes the points of a group of the same class that came later in the input. */
  abstract void keepAll(Group later);

  /** The bounds of the corners of a group that has a feature. */
  abstract Envelope bounds();

  /** Builds the hull of a group that has a feature. */
  abstract FinishedHull finish(HullFinisher finisher);

  @Override
  public final void add(double x, double y) {
    if (suspect != null || NoData.isPossibleAt(x, y)) {
      addWithCare(x, y);
    } else if (intake.admit(x, y)) {
      project(x, y, intake, intake);
    }
  }

  private void addWithCare(double x, double y) {
    if (suspect == null && !featureHasPoint && RecordIntake.isUsable(x, y)) {
      suspect = new Coordinate(x, y);
      return;
    }
    clearSuspect();
    if (intake.admit(x, y)) {
      project(x, y, intake, intake);
    }
  }

  /** A vertex is never doubted, nor a point of a feature that was never ended. */
  final void clearSuspect() {
    Coordinate vertex = suspect;
    suspect = null;
    if (vertex != null && intake.admit(vertex.x, vertex.y)) {
      project(vertex.x, vertex.y, intake, intake);
    }
  }

  private void project(double x, double y, RecordIntake source, Supplier<OrderedRecord> record) {
    if (source.transform == null && source.watcher == null) {
      take(x, y, record);
      return;
    }
    double[] xy = source.xy;
    xy[0] = x;
    xy[1] = y;
    if (source.transform != null) {
      source.transform.apply(xy, 1);
    }
    if (source.watcher != null) {
      source.watcher.see(key.values(), xy[0], xy[1]);
    }
    take(xy[0], xy[1], record);
  }

  /** Adds a chosen, projected point to the current feature. */
  void take(double x, double y, Supplier<OrderedRecord> record) {
    keep(x, y, !featureHasPoint);
    if (extras != null) {
      extras.add(x, y, record, intake);
    }
    featureHasPoint = true;
  }

  @Override
  public final void endFeature() {
    if (suspect != null) {
      judge(suspect.x, suspect.y);
    } else if (!featureHasPoint) {
      intake.skipFeature();
    }
    closeFeature();
    intake.counter.advance();
  }

  /** Counts the current feature, if it gave a point. */
  final void closeFeature() {
    features += featureHasPoint ? 1 : 0;
    featureHasPoint = false;
  }

  private void judge(double x, double y) {
    suspect = null;
    switch (intake.judge(x, y)) {
      case KEEP -> project(x, y, intake, intake);
      case WAIT -> waitingAt(new Position(intake.crs, x, y), intake).count++;
      case DROP -> {}
    }
  }

  private Waiting waitingAt(Position position, Supplier<OrderedRecord> record) {
    if (waiting == null) {
      waiting = new LinkedHashMap<>();
    }
    return waiting.computeIfAbsent(position, unused -> new Waiting(record.get()));
  }

  /** Once all is read: lets in the waiting features that are honest. */
  final void settle(Map<Crs, RecordIntake> intakes) {
    clearSuspect();
    if (waiting == null) {
      return;
    }
    closeFeature();
    waiting.forEach(
        (at, held) -> {
          RecordIntake source = Objects.requireNonNull(intakes.get(at.crs()));
          if (!source.isDoubted(Placeholder.at(at.x(), at.y()))) {
            for (; held.count > 0; held.count--) {
              project(at.x(), at.y(), source, () -> held.first);
              closeFeature();
            }
          }
        });
  }

  final void merge(Group later) {
    features += later.features();
    if (later.waiting != null) {
      later.waiting.forEach((at, held) -> waitingAt(at, () -> held.first).count += held.count);
    }
    if (extras != null && later.extras != null) {
      extras.merge(later.extras);
    }
    keepAll(later);
  }

  /** The features with a usable point, a last one that was never ended included. */
  final long features() {
    return featureHasPoint ? features + 1 : features;
  }

  private record Position(Crs crs, double x, double y) {}

  private static final class Waiting {
    final OrderedRecord first;
    long count;

    Waiting(OrderedRecord first) {
      this.first = first;
    }
  }
}
