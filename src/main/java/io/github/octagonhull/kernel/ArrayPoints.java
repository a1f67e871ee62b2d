package io.github.octagonhull.kernel;

import org.jspecify.annotations.Nullable;

/** Points in two arrays, or interleaved in one. */
public final class ArrayPoints implements PointSource {
  final double[] xs;
  final double[] ys;
  final int yOffset;
  final int stride;
  private final int size;
  private final @Nullable CoreScreen vectors;

  private ArrayPoints(
      double[] xs, double[] ys, int yOffset, int stride, @Nullable CoreScreen vectors) {
    this.vectors = vectors;
    this.xs = xs;
    this.ys = ys;
    this.yOffset = yOffset;
    this.stride = stride;
    size = xs.length / stride;
  }

  /** The points (x[i], y[i]). */
  public static ArrayPoints of(double[] x, double[] y) {
    if (x.length != y.length) {
      throw new IllegalArgumentException(
          "x and y differ in length: " + x.length + " and " + y.length);
    }
    return new ArrayPoints(x, y, 0, 1, VectorChoice.forPoints(x.length));
  }

  /** Points of {@code dimension} values each, x and y first. */
  public static ArrayPoints interleaved(double[] values, int dimension) {
    if (values.length % dimension != 0) {
      throw new IllegalArgumentException(
          values.length + " values do not make points of " + dimension + " values each");
    }
    CoreScreen vectors = dimension == 2 ? VectorChoice.forPoints(values.length / 2) : null;
    return new ArrayPoints(values, values, 1, dimension, vectors);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public double x(int index) {
    return xs[index * stride];
  }

  @Override
  public double y(int index) {
    return ys[index * stride + yOffset];
  }

  /** Refuses the first point that is not finite. */
  public void requireFinite() {
    for (int i = 0; i < size; i++) {
      PointList.requireFinite(x(i), y(i), i);
    }
  }

  /** The same points, screened with the given vector code or with none. */
  ArrayPoints using(@Nullable CoreScreen vectors) {
    return new ArrayPoints(xs, ys, yOffset, stride, vectors);
  }

  @Override
  public int screen(InnerPolygon interior, int from, int to, int[] misses) {
    SlabTable slabs = interior.slabs();
    InscribedOval core = vectors == null ? null : interior.core();
    int count = 0;
    int at = from;
    if (vectors != null && core != null) {
      int group = vectors.lanes() / stride;
      // Where the core fits badly, the slabs alone are faster: give up past one stop in 64 points.
      for (int stops = 0; at < to && stops < 8 + (at - from) / 64; stops++) {
        int stop = vectors.skipInside(core, this, at, to);
        at = stop + Math.min(group, to - stop);
        count = screenScalar(slabs, stop, at, misses, count);
      }
    }
    return screenScalar(slabs, at, to, misses, count);
  }

  private int screenScalar(SlabTable slabs, int from, int to, int[] misses, int count) {
    if (stride == 1) {
      // The JIT drops the bounds checks only for this plain form of the loop.
      for (int i = from; i < to; i++) {
        if (!slabs.covers(xs[i], ys[i])) {
          misses[count++] = i;
        }
      }
    } else {
      for (int i = from; i < to; i++) {
        if (!slabs.covers(x(i), y(i))) {
          misses[count++] = i;
        }
      }
    }
    return count;
  }
}
