package io.github.octagonhull.layer;

import io.github.octagonhull.HullAccumulator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** A group that holds its first few points, and then its planar hull so far. */
final class PlanarGroup extends Group {
  /** Up to here, the bare points are smaller than an accumulator. */
  private static final int FEW = 24;

  private final PointChains chains;
  private int chain = PointChains.NONE;

  /** The points in the chain and in {@link #continuation}. */
  private int count;

  /** A merged group, whose points are left where they lie. */
  private @Nullable PlanarGroup continuation;

  // Of the few points, which are slow to visit.
  private double minX = Double.POSITIVE_INFINITY;
  private double maxX = Double.NEGATIVE_INFINITY;
  private double minY = Double.POSITIVE_INFINITY;
  private double maxY = Double.NEGATIVE_INFINITY;

  private @Nullable HullAccumulator many;

  PlanarGroup(GroupKey key, RecordIntake intake) {
    super(key, intake);
    chains = intake.chains;
  }

  @Override
  void keep(double x, double y, boolean startsFeature) {
    if (many != null) {
      many.add(x, y);
    } else if (count < FEW && continuation == null && !chains.isFull()) {
      chain = chains.add(chain, x, y);
      count++;
      widen(x, y);
    } else {
      accumulator().add(x, y);
    }
  }

  private void widen(double x, double y) {
    minX = Math.min(minX, x);
    maxX = Math.max(maxX, x);
    minY = Math.min(minY, y);
    maxY = Math.max(maxY, y);
  }

  private HullAccumulator accumulator() {
    if (many == null) {
      many = new HullAccumulator();
      drainInto(many);
    }
    return many;
  }

  private void drainInto(HullAccumulator target) {
    double[] xy = few(true);
    for (int i = 0; i < xy.length; i += 2) {
      target.add(xy[i], xy[i + 1]);
    }
    chain = PointChains.NONE;
    count = 0;
    continuation = null;
  }

  private double[] few(boolean release) {
    double[] xy = new double[2 * count];
    for (PlanarGroup part = this; part != null; part = part.continuation) {
      int later = part.continuation == null ? 0 : part.continuation.count;
      part.chains.copy(part.chain, xy, xy.length - 2 * later, release);
    }
    return xy;
  }

  /** Follows many chains in step, so that the processor waits for their memory at once. */
  static int fetch(List<Group> groups) {
    int[] links = new int[groups.size()];
    PointChains shared = null;
    int open = 0;
    for (Group group : groups) {
      if (group instanceof PlanarGroup planar && planar.chain != PointChains.NONE) {
        shared = shared == null ? planar.chains : shared;
        links[open] = planar.chain;
        open += planar.chains.equals(shared) ? 1 : 0;
      }
    }
    int steps = 0;
    for (; shared != null && open > 0; steps++) {
      for (int i = 0; i < open; i++) {
        links[i] = shared.before(links[i]);
      }
      int going = 0;
      for (int i = 0; i < open; i++) {
        links[going] = links[i];
        going += links[i] == PointChains.NONE ? 0 : 1;
      }
      open = going;
    }
    return steps;
  }

  @Override
  void keepAll(Group later) {
    PlanarGroup other = (PlanarGroup) later;
    if (other.many != null) {
      accumulator().merge(other.many);
    } else if (many != null || count + other.count > FEW) {
      other.drainInto(accumulator());
    } else if (other.count > 0) {
      append(other);
    }
  }

  private void append(PlanarGroup other) {
    other.key = key;
    widen(other.minX, other.minY);
    widen(other.maxX, other.maxY);
    PlanarGroup last = this;
    for (; last.continuation != null; last = last.continuation) {
      last.count += other.count;
    }
    last.count += other.count;
    last.continuation = other;
  }

  @Override
  Envelope bounds() {
    return many != null ? many.hull().getEnvelopeInternal() : new Envelope(minX, maxX, minY, maxY);
  }

  @Override
  FinishedHull finish(HullFinisher finisher) {
    return finisher.finish(many != null ? many.hull() : finisher.hullOf(few(false)));
  }
}
