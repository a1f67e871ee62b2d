package io.github.octagonhull.layer;

import io.github.octagonhull.HullAccumulator;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** A group that holds its planar hull so far. */
final class PlanarGroup extends Group {
  /** Up to here, a bare array is smaller than an accumulator and nearer in memory. */
  private static final int FEW = 24;

  private static final double[] NONE = {};

  /** The first points: x0, y0, x1, y1 and so on. */
  private double[] few = NONE;

  private int length;
  private @Nullable HullAccumulator many;

  PlanarGroup(GroupKey key, RecordIntake intake) {
    super(key, intake);
  }

  @Override
  void keep(double x, double y, boolean startsFeature) {
    if (many != null) {
      many.add(x, y);
    } else if (length < 2 * FEW) {
      if (length == few.length) {
        few = Arrays.copyOf(few, length == 0 ? 2 : length == 2 ? FEW : 2 * FEW);
      }
      few[length++] = x;
      few[length++] = y;
    } else {
      accumulator().add(x, y);
    }
  }

  private HullAccumulator accumulator() {
    if (many == null) {
      many = new HullAccumulator();
      for (int i = 0; i < length; i += 2) {
        many.add(few[i], few[i + 1]);
      }
      few = NONE;
      length = 0;
    }
    return many;
  }

  @Override
  void keepAll(Group later) {
    PlanarGroup other = (PlanarGroup) later;
    for (int i = 0; i < other.length; i += 2) {
      keep(other.few[i], other.few[i + 1], false);
    }
    if (other.many != null) {
      accumulator().merge(other.many);
    }
  }

  @Override
  Envelope bounds() {
    Envelope bounds = many == null ? new Envelope() : many.hull().getEnvelopeInternal();
    for (int i = 0; i < length; i += 2) {
      bounds.expandToInclude(few[i], few[i + 1]);
    }
    return bounds;
  }

  @Override
  FinishedHull finish(HullFinisher finisher) {
    return finisher.finish(
        many != null ? many.hull() : finisher.hullOf(Arrays.copyOf(few, length)));
  }
}
