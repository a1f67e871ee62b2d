package io.github.octagonhull.crs;

/**
 * How far a chain of chords may stray from the edge that it stands for.
 *
 * @param metres at most this far
 * @param share and at most this share of the edge's length
 */
record ChordTolerance(double metres, double share) {
  /** Keeps an area within about 0.001%, unless the hull is a sliver. */
  static final ChordTolerance MEASURE = new ChordTolerance(1, 1e-6);

  /** Less than a GPS fix's error, at about 1,500 points for a continent. */
  static final ChordTolerance FINE = new ChordTolerance(10, 1e-4);

  /** Leaves a hull of up to some 50 km with its corners alone. */
  static final ChordTolerance COARSE = new ChordTolerance(100, 1e-2);

  /** Ends the halving of an edge where a projection is too noisy ever to meet the tolerance. */
  static final int MAX_POINTS_PER_EDGE = 20_000;

  /** Projections are no more precise than this many metres. */
  private static final double FLOOR = 1e-3;

  /** In radians, for an edge of so many radians. */
  double along(double edge) {
    return Math.max(FLOOR, Math.min(metres, share * edge * Projection.RADIUS)) / Projection.RADIUS;
  }

  ChordTolerance tighter() {
    return new ChordTolerance(metres / 100, share / 100);
  }
}
