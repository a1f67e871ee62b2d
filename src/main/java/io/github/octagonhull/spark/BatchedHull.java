package io.github.octagonhull.spark;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Holds points back, and hands them to a hull in batches. When a thousand groups take turns, their
 * hulls do not stay in the processor's cache; and a group of a few points never needs a hull.
 */
final class BatchedHull implements HullBuffer {
  /** In doubles: 1 KB. */
  private static final int BATCH = 128;

  /** In doubles. A hull of four points would hardly drop one. */
  private static final int FEW = 8;

  private final Supplier<HullBuffer> newHull;
  private @Nullable HullBuffer hull;
  private double[] xy = new double[2];
  private int size;

  BatchedHull(Supplier<HullBuffer> newHull) {
    this.newHull = newHull;
  }

  @Override
  public void add(double x, double y) {
    if (size == BATCH) {
      drain();
    } else if (size == xy.length) {
      xy = Arrays.copyOf(xy, 4 * size);
    }
    xy[size++] = x;
    xy[size++] = y;
  }

  @Override
  public double[] getVertices() {
    return hull == null && size <= FEW ? Arrays.copyOf(xy, size) : drain().getVertices();
  }

  private HullBuffer drain() {
    if (hull == null) {
      hull = newHull.get();
    }
    for (int i = 0; i < size; i += 2) {
      hull.add(xy[i], xy[i + 1]);
    }
    size = 0;
    return hull;
  }
}
