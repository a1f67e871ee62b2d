package io.github.octagonhull.kernel;

import org.jspecify.annotations.Nullable;

/**
 * A shape strictly inside a convex polygon. Unlike a table, it is tested with a few multiplications
 * and no look-up, which suits vector lanes. A point is inside if none of some terms exceeds 1.
 */
sealed interface InnerShape permits InscribedOval, InscribedPolygon {
  /** The points that judge a shape: enough to tell apart costs of half a pass. */
  int PROBES = 1024;

  /** In {@link BlockScreen}, so many probes outside cost as much as one more pass over a row. */
  int PROBES_PER_PASS = 6;

  /** Whether the point is inside, by the arithmetic of the loops. */
  boolean holds(double x, double y);

  /**
   * The shape that should screen points like the sample's soonest; null if none fits.
   *
   * @param polygon clockwise
   */
  static @Nullable InnerShape fitting(PointList polygon, PointList sample) {
    InnerShape best = InscribedOval.inside(polygon);
    int leastCost = best == null ? PROBES : best.probesOutside(sample);
    // Three edges or four are half a pass slower than an oval, and each four more a whole pass.
    for (int passes = 1; passes <= InscribedPolygon.MAX_PASSES; passes++) {
      int cost = PROBES_PER_PASS * passes - PROBES_PER_PASS / 2;
      InnerShape shape = cost < leastCost ? InscribedPolygon.inside(polygon, passes) : null;
      cost += shape == null ? PROBES : shape.probesOutside(sample);
      if (cost < leastCost) {
        best = shape;
        leastCost = cost;
      }
    }
    return best;
  }

  private int probesOutside(PointList sample) {
    int outside = 0;
    for (int probe = 0; probe < PROBES; probe++) {
      int i = probe * sample.size / PROBES;
      outside += holds(sample.x[i], sample.y[i]) ? 0 : 1;
    }
    return outside;
  }
}
