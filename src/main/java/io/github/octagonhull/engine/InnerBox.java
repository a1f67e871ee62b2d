package io.github.octagonhull.engine;

import org.locationtech.jts.geom.Envelope;

/**
 * An open upright rectangle inside a hull. It holds most of a round or a square group's points, and
 * takes four numbers where the hull's own test takes a table.
 */
record InnerBox(double minX, double maxX, double minY, double maxY) {
  static final InnerBox NONE = new InnerBox(0, 0, 0, 0);

  /** The last step is a 64th of the ring's size, and gains too few points to go on. */
  private static final int STEPS = 8;

  /** Grows a box from the middle of a ring's bounds, each side in turn, by ever smaller steps. */
  static InnerBox within(Screen.Interior interior, PointArrays ring, int from, int to) {
    Envelope bounds = new Envelope();
    for (int i = from; i < to; i++) {
      bounds.expandToInclude(ring.xs[i], ring.ys[i]);
    }
    double x = (bounds.getMinX() + bounds.getMaxX()) / 2;
    double y = (bounds.getMinY() + bounds.getMaxY()) / 2;
    double[] sides = {x, x, y, y};
    boolean hasGrown = false;
    // Each size of step is taken twice, and the first is small enough for all four sides to take
    // it.
    for (int step = 0; step < STEPS; step++) {
      for (int side = 0; side < sides.length; side++) {
        double before = sides[side];
        double size = (side < 2 ? bounds.getWidth() : bounds.getHeight()) / (8 << (step / 2));
        sides[side] += side % 2 == 0 ? -size : size;
        if (interior.coversBox(sides[0], sides[1], sides[2], sides[3])) {
          hasGrown = true;
        } else {
          sides[side] = before;
        }
      }
    }
    return hasGrown ? new InnerBox(sides[0], sides[1], sides[2], sides[3]) : NONE;
  }
}
