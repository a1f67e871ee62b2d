package io.github.octagonhull.kernel;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A few of a convex polygon's vertices, for the outlines that no oval fills, such as a triangle. It
 * is where some strips overlap, each of which reaches from just within an edge to the far corner.
 */
final class InscribedPolygon implements InnerShape {
  /** The strips of one pass over a row. The JIT makes no vector loop of many more. */
  static final int STRIPS_PER_PASS = 4;

  /** With more, the slabs are as quick. */
  static final int MAX_PASSES = 2;

  /** Past this size of a level's terms, their roundings together could pass 1e-6. */
  private static final double MAX_CONDITION = 1e8;

  /** The level of an edge. It exceeds 1 by a hundred times any rounding. */
  private static final double EDGE = 1 + 1e-4;

  /** A hull with more has a curved outline, and takes long to thin out. */
  private static final int MAX_VERTICES = 256;

  /** Holds the points whose level is between -1 and 1. */
  record Strip(double a, double b, double c) {
    double level(double x, double y) {
      return x * a - y * b - c;
    }
  }

  /** A whole number of passes, for which a strip may be repeated. */
  final Strip[] strips;

  private InscribedPolygon(Strip[] strips) {
    this.strips = strips;
  }

  /** Null if the polygon (clockwise) is too thin, too large or too far from the origin. */
  static @Nullable InscribedPolygon inside(PointList polygon, int passes) {
    if (polygon.size < 3 || polygon.size > MAX_VERTICES) {
      return null;
    }
    Strip[] strips = new Strip[passes * STRIPS_PER_PASS];
    PointList corners = thinned(polygon, strips.length);
    for (int i = 0; i < strips.length; i++) {
      Strip strip = stripAlong(corners, i % corners.size);
      if (strip == null) {
        return null;
      }
      strips[i] = strip;
    }
    return new InscribedPolygon(strips);
  }

  @Override
  public boolean holds(double x, double y) {
    for (Strip strip : strips) {
      double level = strip.level(x, y);
      if (!(level * level <= 1)) {
        return false;
      }
    }
    return true;
  }

  /** Cuts off the smallest corner again and again (Visvalingam). Any choice would be correct. */
  private static PointList thinned(PointList polygon, int most) {
    int[] kept = IntStream.range(0, polygon.size).toArray();
    int size = kept.length;
    for (; size > most; size--) {
      int smallest = 0;
      double leastArea = Double.POSITIVE_INFINITY;
      for (int before = size - 2, at = size - 1, next = 0; next < size; before = at, at = next++) {
        double area = depth(polygon, kept[before], kept[at], kept[next]);
        if (area < leastArea) {
          leastArea = area;
          smallest = at;
        }
      }
      System.arraycopy(kept, smallest + 1, kept, smallest, size - smallest - 1);
    }
    return polygon.at(Arrays.copyOf(kept, size));
  }

  private static @Nullable Strip stripAlong(PointList corners, int from) {
    int to = (from + 1) % corners.size;
    double depth = 0;
    for (int i = 0; i < corners.size; i++) {
      depth = Math.max(depth, depth(corners, from, to, i));
    }
    double scale = 2 * EDGE / depth;
    double a = scale * (corners.y[from] - corners.y[to]);
    double b = scale * (corners.x[from] - corners.x[to]);
    for (int i = 0; i < corners.size; i++) {
      // Beyond the corners the rounding grows, but far more slowly than the level of some strip.
      if (!(Math.abs(corners.x[i] * a) + Math.abs(corners.y[i] * b) < MAX_CONDITION)) {
        return null;
      }
    }
    return new Strip(a, b, corners.x[from] * a - corners.y[from] * b - EDGE);
  }

  /** How far c lies to the right of the line from a to b, times the length of that. */
  private static double depth(PointList points, int a, int b, int c) {
    double[] x = points.x;
    double[] y = points.y;
    return (y[b] - y[a]) * (x[c] - x[a]) - (x[b] - x[a]) * (y[c] - y[a]);
  }
}
