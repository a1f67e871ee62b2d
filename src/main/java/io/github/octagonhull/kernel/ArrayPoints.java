package io.github.octagonhull.kernel;

import java.util.Objects;

/** Points in two arrays, or interleaved in one. */
public final class ArrayPoints implements PointSource {
  final double[] xs;
  final double[] ys;
  final int firstX;
  final int firstY;
  final int stride;
  private final int size;

  private ArrayPoints(double[] xs, double[] ys, int firstX, int firstY, int stride, int size) {
    this.xs = xs;
    this.ys = ys;
    this.firstX = firstX;
    this.firstY = firstY;
    this.stride = stride;
    this.size = size;
  }

  /** The points (x[i], y[i]). */
  public static ArrayPoints of(double[] x, double[] y) {
    if (x.length != y.length) {
      throw new IllegalArgumentException(
          "x and y differ in length: " + x.length + " and " + y.length);
    }
    return new ArrayPoints(x, y, 0, 0, 1, x.length);
  }

  /** The points (x[i], y[i]) from one index up to another. */
  public static ArrayPoints of(double[] x, double[] y, int from, int to) {
    Objects.checkFromToIndex(from, to, Math.min(x.length, y.length));
    return new ArrayPoints(x, y, from, from, 1, to - from);
  }

  /** Points of {@code dimension} values each, x and y first. */
  public static ArrayPoints interleaved(double[] values, int dimension) {
    if (values.length % dimension != 0) {
      throw new IllegalArgumentException(
          values.length + " values do not make points of " + dimension + " values each");
    }
    return new ArrayPoints(values, values, 0, 1, dimension, values.length / dimension);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public double x(int index) {
    return xs[firstX + index * stride];
  }

  @Override
  public double y(int index) {
    return ys[firstY + index * stride];
  }

  /** Refuses the first point that is not finite. */
  public void requireFinite() {
    for (int i = 0; i < size; i++) {
      PointList.requireFinite(x(i), y(i), i);
    }
  }

  @Override
  public boolean copiesQuickly() {
    return true;
  }

  @Override
  public void copy(int from, int count, double[] into) {
    if (stride == 1) {
      System.arraycopy(xs, firstX + from, into, 0, count);
      System.arraycopy(ys, firstY + from, into, count, count);
    } else if (stride == 2) {
      // With the stride known, the JIT drops the bounds checks.
      for (int i = 0; i < count; i++) {
        into[i] = xs[2 * (from + i)];
        into[count + i] = xs[2 * (from + i) + 1];
      }
    } else {
      for (int i = 0; i < count; i++) {
        into[i] = x(from + i);
        into[count + i] = y(from + i);
      }
    }
  }

  @Override
  public int screen(PointFilter filter, int from, int to, int[] misses) {
    int count = 0;
    if (stride == 1) {
      // The JIT drops the bounds checks only for this plain form of the loop.
      for (int i = from; i < to; i++) {
        if (!filter.drops(xs[firstX + i], ys[firstX + i])) {
          misses[count++] = i;
        }
      }
    } else {
      for (int i = from; i < to; i++) {
        if (!filter.drops(x(i), y(i))) {
          misses[count++] = i;
        }
      }
    }
    return count;
  }
}
