package io.github.octagonhull.algorithm;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Section 3.6, Eddy's and Bykat's quickhull: splits each edge at the point farthest outside it.
 * O(N²) at worst, when the splits are lopsided, so waiting edges are kept on the heap and not on
 * the call stack.
 */
public final class Quickhull {
  /** An edge between hull vertices. The points right of it are {@code outside[from, to)}. */
  private record Edge(int start, int end, int from, int to) {}

  private final IndexedPoints points;
  private final int[] outside;
  private final Deque<Edge> waiting = new ArrayDeque<>();

  private Quickhull(IndexedPoints points) {
    this.points = points;
    this.outside = new int[points.size()];
    Arrays.setAll(outside, p -> p);
  }

  /** The hull of at least one point. */
  public static int[] of(double[] x, double[] y) {
    return new Quickhull(new IndexedPoints(x, y)).hull();
  }

  private int[] hull() {
    int lowest = 0;
    int highest = 0;
    for (int p = 1; p < points.size(); p++) {
      if (points.compare(p, lowest) < 0) {
        lowest = p;
      } else if (points.compare(p, highest) > 0) {
        highest = p;
      }
    }
    if (lowest == highest) {
      return new int[] {lowest};
    }
    IndexList ring = new IndexList();
    split(new Edge(lowest, lowest, 0, points.size()), highest);
    while (!waiting.isEmpty()) {
      Edge edge = waiting.pop();
      if (edge.from() == edge.to()) {
        ring.add(edge.start());
      } else {
        split(edge, farthest(edge));
      }
    }
    return points.clockwiseFromLowest(ring);
  }

  /** Replaces an edge by two that meet at a vertex, and drops the points outside neither. */
  private void split(Edge edge, int vertex) {
    int middle = gatherRightOf(edge.start(), vertex, edge.from(), edge.to());
    int to = gatherRightOf(vertex, edge.end(), middle, edge.to());
    waiting.push(new Edge(vertex, edge.end(), middle, to));
    waiting.push(new Edge(edge.start(), vertex, edge.from(), middle));
  }

  /** Moves the points right of a line to the front of their range, and returns where they end. */
  private int gatherRightOf(int a, int b, int from, int to) {
    int end = from;
    for (int k = from; k < to; k++) {
      int p = outside[k];
      if (points.isRightOf(a, b, p)) {
        outside[k] = outside[end];
        outside[end++] = p;
      }
    }
    return end;
  }

  /**
   * The exactly farthest point. Equally far points are in line, and only that line's ends are
   * vertices, so the lowest is taken.
   */
  private int farthest(Edge edge) {
    int best = outside[edge.from()];
    for (int k = edge.from() + 1; k < edge.to(); k++) {
      int p = outside[k];
      int nearer = CrossProduct.sign(points, edge.start(), edge.end(), best, p);
      int order = nearer != 0 ? nearer : points.compare(p, best);
      if (order < 0 || (order == 0 && p < best)) {
        best = p;
      }
    }
    return best;
  }
}
