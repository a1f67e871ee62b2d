package io.github.octagonhull.kernel;

/**
 * The cheapest filter: an upright box that has one of the points beyond each of its corners. What
 * is strictly inside it is strictly inside their hull, whichever four points those are.
 */
final class InnerBox {
  private InnerBox() {}

  /** Those of the first {@code count} points that are not inside, with their indices as ids. */
  static PointList survivors(double[] x, double[] y, int count) {
    int southWest = 0;
    int northEast = 0;
    int northWest = 0;
    int southEast = 0;
    double minSum = x[0] + y[0];
    double maxSum = minSum;
    double minDifference = x[0] - y[0];
    double maxDifference = minDifference;
    for (int i = 1; i < count; i++) {
      double sum = x[i] + y[i];
      double difference = x[i] - y[i];
      if (sum < minSum) {
        minSum = sum;
        southWest = i;
      }
      if (sum > maxSum) {
        maxSum = sum;
        northEast = i;
      }
      if (difference < minDifference) {
        minDifference = difference;
        northWest = i;
      }
      if (difference > maxDifference) {
        maxDifference = difference;
        southEast = i;
      }
    }
    double minX = Math.max(x[southWest], x[northWest]);
    double maxX = Math.min(x[southEast], x[northEast]);
    double minY = Math.max(y[southWest], y[southEast]);
    double maxY = Math.min(y[northWest], y[northEast]);
    double middleX = minX / 2 + maxX / 2;
    double middleY = minY / 2 + maxY / 2;
    // Rounding never reverses an order, so a value within the reach is between the two ends.
    double reachX = Math.min(middleX - minX, maxX - middleX);
    double reachY = Math.min(middleY - minY, maxY - middleY);
    int[] kept = new int[count];
    int size = 0;
    for (int i = 0; i < count; i++) {
      // Signs in place of branches, which no predictor could learn.
      long withinX = Double.doubleToRawLongBits(Math.abs(x[i] - middleX) - reachX);
      long withinY = Double.doubleToRawLongBits(Math.abs(y[i] - middleY) - reachY);
      kept[size] = i;
      size += 1 + (int) ((withinX & withinY) >> 63);
    }
    return new PointList(x, y, kept, size);
  }
}
