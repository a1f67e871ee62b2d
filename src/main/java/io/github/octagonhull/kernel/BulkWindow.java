package io.github.octagonhull.kernel;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Where the bulk of some points lies. A {@link SlabTable} keeps to it, or one far point, such as a
 * no-data value, would stretch the table useless. It is a guess, on which only speed depends.
 */
public record BulkWindow(double minX, double maxX, double minY, double maxY) {
  private static final double FAR = Double.POSITIVE_INFINITY;

  static final BulkWindow EVERYWHERE = new BulkWindow(-FAR, FAR, -FAR, FAR);

  /** Enough points to tell the bulk from the outliers. */
  static final int PROBES = 64;

  /** In interquartile ranges. A table this wide still has a few slabs for the middle half. */
  private static final double OUTLIER_DISTANCE = 32;

  /** The window of the last points of a list that is not empty. */
  public static BulkWindow ofLatest(PointList points) {
    int count = Math.min(PROBES, points.size);
    return of(count, i -> points.x[points.size - 1 - i], i -> points.y[points.size - 1 - i]);
  }

  static BulkWindow of(int count, IntToDoubleFunction x, IntToDoubleFunction y) {
    double[] xRange = range(count, x);
    double[] yRange = range(count, y);
    return new BulkWindow(xRange[0], xRange[1], yRange[0], yRange[1]);
  }

  /** The range of the values but for the outliers, and as much again on either side. */
  private static double[] range(int count, IntToDoubleFunction value) {
    double[] values = new double[count];
    Arrays.setAll(values, value);
    Arrays.sort(values);
    int low = count / 4;
    int high = count - 1 - low;
    double reach = OUTLIER_DISTANCE * (values[high] - values[low]);
    double median = values[count / 2];
    while (low > 0 && values[low - 1] >= median - reach) {
      low--;
    }
    while (high < count - 1 && values[high + 1] <= median + reach) {
      high++;
    }
    double width = values[high] - values[low];
    return width > 0
        ? new double[] {values[low] - width, values[high] + width}
        : new double[] {-FAR, FAR};
  }
}
