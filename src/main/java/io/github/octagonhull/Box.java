package io.github.octagonhull;

import io.github.octagonhull.algorithm.AklToussaintBox;
import io.github.octagonhull.kernel.ArrayPoints;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * The Akl-Toussaint filters: a polygon of extreme points, inside which no hull vertex can lie. Its
 * corners may coincide, so it may be only a line or a point.
 */
public enum Box {
  /** No filter. */
  NONE,
  /** The extremes of x and y. */
  QUAD,
  /** The extremes of x, y and x + y. */
  HEXAGON,
  /** The extremes of x, y, x + y and x - y. */
  OCTAGON;

  /**
   * Runs the filter alone. It returns, in ascending order, the indices of this box's corners and of
   * the points strictly outside it. Every index of {@link OctagonHull#indices(double[], double[])}
   * is among them. {@link #NONE} keeps every point.
   *
   * @throws IllegalArgumentException if x and y differ in length, or a point is not finite
   */
  public int[] survivors(double[] x, double[] y) {
    ArrayPoints.of(x, y).requireFinite();
    return this == NONE ? IntStream.range(0, x.length).toArray() : around(x, y).survivors();
  }

  /** The hull that a classic algorithm finds among the points that pass this filter. */
  int[] behind(BiFunction<double[], double[], int[]> classic, double[] x, double[] y) {
    return this == NONE ? classic.apply(x, y) : around(x, y).hullOfSurvivors(classic);
  }

  AklToussaintBox around(double[] x, double[] y) {
    return switch (this) {
      case NONE -> throw new IllegalStateException("There is no box");
      case QUAD -> AklToussaintBox.quadrilateral(x, y);
      case HEXAGON -> AklToussaintBox.hexagon(x, y);
      case OCTAGON -> AklToussaintBox.octagon(x, y);
    };
  }

  /** The name as the command line spells it, such as {@code quad}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
