package io.github.octagonhull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;

/** The oracle: a hull in {@code BigDecimal} arithmetic that shares no code with the product. */
public final class ExactHull {
  private record Vertex(BigDecimal x, BigDecimal y, int index) {
    Vertex(double x, double y, int index) {
      this(new BigDecimal(x), new BigDecimal(y), index);
    }
  }

  private ExactHull() {}

  /** Clockwise from the lowest, then leftmost; among equal points, the first. */
  public static int[] indices(double[] x, double[] y) {
    // Adding 0.0 turns -0.0 into 0.0. A set keeps the first of its equal members.
    TreeSet<Integer> distinct =
        new TreeSet<>(
            Comparator.<Integer>comparingDouble(i -> y[i] + 0.0)
                .thenComparingDouble(i -> x[i] + 0.0));
    for (int i = 0; i < x.length; i++) {
      distinct.add(i);
    }
    List<Vertex> upwards = new ArrayList<>();
    distinct.forEach(i -> upwards.add(new Vertex(x[i], y[i], i)));
    if (upwards.size() < 2) {
      return new int[upwards.size()];
    }
    List<Vertex> ring = new ArrayList<>(chain(upwards));
    Collections.reverse(upwards);
    ring.addAll(chain(upwards));
    return ring.stream().mapToInt(Vertex::index).toArray();
  }

  /** 1 for a left turn through the points (ax, ay, bx, by, cx, cy), -1 for a right turn, or 0. */
  public static int orientation(double... abc) {
    Vertex[] points = new Vertex[3];
    Arrays.setAll(points, i -> new Vertex(abc[2 * i], abc[2 * i + 1], i));
    return turn(points[0], points[1], points[2]);
  }

  private static List<Vertex> chain(List<Vertex> sorted) {
    List<Vertex> chain = new ArrayList<>();
    for (Vertex next : sorted) {
      while (chain.size() > 1
          && turn(chain.get(chain.size() - 2), chain.get(chain.size() - 1), next) >= 0) {
        chain.remove(chain.size() - 1);
      }
      chain.add(next);
    }
    return chain.subList(0, chain.size() - 1);
  }

  private static int turn(Vertex a, Vertex b, Vertex c) {
    BigDecimal left = b.x.subtract(a.x).multiply(c.y.subtract(a.y));
    return left.compareTo(b.y.subtract(a.y).multiply(c.x.subtract(a.x)));
  }
}
