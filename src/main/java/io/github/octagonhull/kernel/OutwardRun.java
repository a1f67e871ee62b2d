package io.github.octagonhull.kernel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Extends a hull without a sort, when each new point lies beyond one of the two edges at the point
 * before it, as on an outward spiral or in input sorted by x. This is the step of Melkman's
 * algorithm, and takes constant time a point on average.
 */
final class OutwardRun {
  private OutwardRun() {}

  /**
   * The positions of the hull's vertices, clockwise from any of them; or null if the points are no
   * such run.
   *
   * @param hullSize how many of the first points form a hull, clockwise
   */
  static int @Nullable [] hull(double[] x, double[] y, int hullSize, int size) {
    if (hullSize < 3 || size == hullSize || size > Integer.MAX_VALUE / 4) {
      return null;
    }
    int start = 0;
    while (turn(x, y, start, start + 1 == hullSize ? 0 : start + 1, hullSize) <= 0) {
      if (++start == hullSize) {
        return null;
      }
    }
    // The latest vertex is at both ends, each of which may grow by one place a point.
    int front = size - hullSize;
    int back = size;
    int[] cycle = new int[front + size + 1];
    for (int i = front, vertex = start; i <= back; i++) {
      cycle[i] = vertex;
      vertex = vertex + 1 == hullSize ? 0 : vertex + 1;
    }
    for (int point = hullSize; point < size; point++) {
      int frontTurn = turn(x, y, cycle[front], cycle[front + 1], point);
      int backTurn = turn(x, y, cycle[back - 1], cycle[back], point);
      if (frontTurn <= 0 && backTurn <= 0) {
        return null;
      }
      while (frontTurn >= 0) {
        front++;
        frontTurn = turn(x, y, cycle[front], cycle[front + 1], point);
      }
      while (backTurn >= 0) {
        back--;
        backTurn = turn(x, y, cycle[back - 1], cycle[back], point);
      }
      cycle[--front] = point;
      cycle[++back] = point;
    }
    return Arrays.copyOfRange(cycle, front, back);
  }

  private static int turn(double[] x, double[] y, int a, int b, int c) {
    return Orientation.of(x[a], y[a], x[b], y[b], x[c], y[c]);
  }
}
