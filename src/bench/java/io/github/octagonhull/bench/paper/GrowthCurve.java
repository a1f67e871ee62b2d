package io.github.octagonhull.bench.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jfree.data.statistics.Regression;

/** A quantity measured against the number of points. */
final class GrowthCurve {
  private final List<double[]> points = new ArrayList<>();

  static GrowthCurve of(int[] sizes, IntToDoubleFunction measure) {
    GrowthCurve curve = new GrowthCurve();
    for (int size : sizes) {
      curve.add(size, measure.applyAsDouble(size));
    }
    return curve;
  }

  void add(int size, double value) {
    points.add(new double[] {size, value});
  }

  /** Pairs of size and value. */
  List<double[]> points() {
    return points;
  }

  /** NaN if this size was not measured. */
  double at(int size) {
    return points.stream()
        .filter(point -> point[0] == size)
        .mapToDouble(point -> point[1])
        .findFirst()
        .orElse(Double.NaN);
  }

  /** The k of the least-squares fit of c N^k, from a size upwards. NaN without two points. */
  double exponentFrom(int size) {
    double[][] fitted = points.stream().filter(point -> point[0] >= size).toArray(double[][]::new);
    return fitted.length < 2 ? Double.NaN : Regression.getPowerRegression(fitted)[1];
  }

  /** NaN if there are no values. */
  static double median(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int count = sorted.length;
    return count == 0 ? Double.NaN : (sorted[(count - 1) / 2] + sorted[count / 2]) / 2;
  }
}
