package io.github.octagonhull.kernel;

/** Points in two arrays, or interleaved in one. */
public final class ArrayPoints implements PointSource {
  final double[] xs;
  final double[] ys;
  final int yOffset;
  final int stride;
  private final int size;

  private ArrayPoints(double[] xs, double[] ys, int yOffset, int stride) {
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
    return new ArrayPoints(x, y, 0, 1);
  }

  /** Points of {@code dimension} values each, x and y first. */
  public static ArrayPoints interleaved(double[] values, int dimension) {
    if (values.length % dimension != 0) {
      throw new IllegalArgumentException(
          values.length + " values do not make points of " + dimension + " values each");
    }
    return new ArrayPoints(values, values, 1, dimension);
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

  @Override
  public int screen(Interior interior, int from, int to, int[] misses) {
    SlabTable slabs = interior.slabs();
    int count = 0;
    for (int i = from; i < to; i++) {
      if (!slabs.covers(x(i), y(i))) {
        misses[count++] = i;
      }
    }
    return count;
  }
}
