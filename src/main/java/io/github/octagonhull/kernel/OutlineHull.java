package io.github.octagonhull.kernel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The hull of points that follow a line, as those of a polygon or a track do, without a sort.
 *
 * <p>Each of the two chains between the west and the east grows a point at a time, and keeps a
 * cursor at the edge over the last point. The next point is mostly under the same edge, where one
 * determinant drops it. Only the speed depends on the order: a ring may cross itself.
 */
final class OutlineHull {
  /** Every so many points go first, so that the others meet a chain that is nearly finished. */
  private static final int STRIDE = 8;

  /** Steps of the cursor for each point, past which sorting is quicker. A circle takes about 1. */
  private static final int MAX_STEPS = 4;

  /** The steps that {@link #suits} measures. */
  private static final int PROBES = 4;

  private final double[] x;
  private final double[] y;
  private final int count;

  /** The finished upper chain, if any, then this chain up to the cursor, a gap, and its rest. */
  private int[] chain = new int[64];

  // The positions of this chain's first vertex, and of the two ends of the cursor's edge.
  private int first;
  private int left;
  private int right;

  private long stepsLeft;

  private OutlineHull(double[] x, double[] y, int count) {
    this.x = x;
    this.y = y;
    this.count = count;
    stepsLeft = (long) MAX_STEPS * count;
  }

  /** Whether the points seem to follow a line: neighbours are much closer than other pairs. */
  static boolean suits(double[] x, double[] y, int count) {
    double steps = 0;
    double leaps = 0;
    int half = count / 2;
    for (int probe = 0; probe < PROBES; probe++) {
      int i = probe * (half / PROBES);
      steps += Math.abs(x[i + half] - x[i + half + 1]) + Math.abs(y[i + half] - y[i + half + 1]);
      leaps += Math.abs(x[i + half] - x[i]) + Math.abs(y[i + half] - y[i]);
    }
    return 4 * steps < leaps;
  }

  /** The ring of the first {@code count} points, at least one; null if they jump about too much. */
  static int @Nullable [] ring(double[] x, double[] y, int count) {
    int west = 0;
    int east = 0;
    double minX = x[0];
    double maxX = minX;
    for (int i = 1; i < count; i++) {
      double px = x[i];
      if (px <= minX && (px < minX || y[i] < y[west])) {
        west = i;
        minX = px;
      }
      if (px >= maxX && (px > maxX || y[i] > y[east])) {
        east = i;
        maxX = px;
      }
    }
    if (west == east) {
      return new int[] {west};
    }
    OutlineHull hull = new OutlineHull(x, y, count);
    hull.addChain(west, east, 1);
    hull.addChain(east, west, -1);
    return hull.stepsLeft < 0 ? null : RingOrder.fromLowest(x, y, hull.chain, hull.first);
  }

  /**
   * Appends the vertices from one end up to the other.
   *
   * @param sign 1 for the upper chain, and -1 for the lower, which faces up after a half turn
   */
  private void addChain(int start, int end, double sign) {
    left = first;
    right = chain.length - 1;
    chain[left] = start;
    chain[right] = end;
    double floor = Math.min(sign * y[start], sign * y[end]);
    addPoints(STRIDE, sign, floor);
    addPoints(1, sign, floor);
    int rest = chain.length - 1 - right;
    System.arraycopy(chain, right, chain, left + 1, rest);
    first = left + 1 + rest;
    if (first + 2 > chain.length) {
      chain = Arrays.copyOf(chain, first + 2);
    }
  }

  private void addPoints(int stride, double sign, double floor) {
    double[] xs = x;
    double[] ys = y;
    int end = count - stride + 1;
    for (int i = 0; i < end && stepsLeft >= 0; i += stride) {
      double leftX = sign * xs[chain[left]];
      double leftY = sign * ys[chain[left]];
      double rightX = sign * xs[chain[right]];
      double width = rightX - leftX;
      double height = sign * ys[chain[right]] - leftY;
      double under = -Orientation.errorUnder(width, height);
      for (; i < end; i += stride) {
        double py = sign * ys[i];
        if (py >= floor) {
          double px = sign * xs[i];
          if (!(leftX <= px
              && px <= rightX
              && width * (py - leftY) - height * (px - leftX) < under)) {
            add(i, sign);
            break;
          }
        }
      }
    }
  }

  private void add(int point, double sign) {
    double px = sign * x[point];
    while (px < sign * x[chain[left]]) {
      chain[--right] = chain[left--];
      stepsLeft--;
    }
    while (px >= sign * x[chain[right]]) {
      if (right == chain.length - 1) {
        return; // The chain ends at the highest point with this x.
      }
      chain[++left] = chain[right++];
      stepsLeft--;
    }
    if (x[point] == x[chain[left]] && y[point] == y[chain[left]]) {
      chain[left] = Math.min(chain[left], point);
    } else if (turn(chain[left], chain[right], point) > 0) {
      insert(point);
    }
  }

  private void insert(int point) {
    while (left > first && turn(chain[left - 1], chain[left], point) >= 0) {
      left--;
    }
    while (right < chain.length - 1 && turn(point, chain[right], chain[right + 1]) >= 0) {
      right++;
    }
    if (left + 1 == right) {
      int rest = chain.length - right;
      chain = Arrays.copyOf(chain, (int) Math.min(4L * chain.length, count + 2L));
      System.arraycopy(chain, right, chain, chain.length - rest, rest);
      right = chain.length - rest;
    }
    chain[++left] = point;
  }

  private int turn(int a, int b, int c) {
    return Orientation.of(x[a], y[a], x[b], y[b], x[c], y[c]);
  }
}
