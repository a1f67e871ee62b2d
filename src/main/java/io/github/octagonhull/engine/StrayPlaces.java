package io.github.octagonhull.engine;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the one place, if there is one, whose records hold up most of a hull's area. */
final class StrayPlaces {
  /** Among fewer records, any corner may hold up much of the area. */
  static final int FEWEST_FEATURES = 20;

  private static final double MOST = 0.5;

  /**
   * How far the mean of the points may lie towards a stray, from the line between its neighbours.
   * In a triangle of traps it lies a third of the way, and a stray's own records hardly move it.
   * The value is no simple fraction, so that rounding never decides for a regular layout.
   */
  private static final double MOST_PULL = 0.1873;

  private StrayPlaces() {}

  /** Of a hull with an area. The exact share is worked out only where two quick tests allow one. */
  static @Nullable Corner find(
      HullSurface surface,
      OuterLayers layers,
      PointArrays points,
      int from,
      int to,
      int[] ring,
      double meanX,
      double meanY) {
    double[] xy = surface.flattened(points, ring, meanX, meanY);
    int size = ring.length;
    double area = 0;
    for (int i = 0; i < size; i++) {
      area += cross(xy, i, i + 1 == size ? 0 : i + 1);
    }
    List<Corner> corners = null;
    Corner stray = null;
    double largest = MOST;
    for (int i = 0; i < size; i++) {
      int before = i == 0 ? size - 1 : i - 1;
      int after = i + 1 == size ? 0 : i + 1;
      // A corner's triangle with its neighbours bounds its share from above.
      double ear = cross(xy, before, i) + cross(xy, i, after) + cross(xy, after, before);
      if (ear / area > MOST && cross(xy, after, before) / ear < MOST_PULL) {
        if (corners == null) {
          layers.peel(points, from, to, ring);
          corners = layers.corners();
        }
        for (Corner corner : corners) {
          double share = Objects.requireNonNullElse(corner.areaDrop(), 0.0);
          // With a share of 1 the other records lie on a line, and have no range to compare with.
          if (corner.x() == points.xs[ring[i]]
              && corner.y() == points.ys[ring[i]]
              && share > largest
              && share < 1) {
            stray = corner;
            largest = share;
          }
        }
      }
    }
    return stray;
  }

  /** Twice the area of the triangle that two points make with the centre. */
  private static double cross(double[] xy, int a, int b) {
    return xy[2 * a] * xy[2 * b + 1] - xy[2 * a + 1] * xy[2 * b];
  }
}
