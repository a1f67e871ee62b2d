package io.github.octagonhull.record.wkb;

/**
 * Densifies the arc through three points, which bulges past them. It works from the chords, as the
 * centre of a nearly straight arc is far off and badly rounded.
 */
final class CircularArc {
  /** A chord of one degree strays from its arc by less than 0.004% of the radius. */
  private static final double STEP = Math.toRadians(1);

  private CircularArc() {}

  /** Sends the points after a: those up to b, b itself, those up to c, and c. */
  static void densify(
      double ax, double ay, double bx, double by, double cx, double cy, VertexVisitor visitor) {
    // An arc's sweep is twice the angle under which the circle's third point sees it.
    double first = 2 * angle(ax - cx, ay - cy, bx - cx, by - cy);
    double second = 2 * angle(bx - ax, by - ay, cx - ax, cy - ay);
    if (ax == cx && ay == cy && (ax != bx || ay != by)) {
      first = Math.PI;
      second = Math.PI;
    }
    sweep(ax, ay, bx, by, first, visitor);
    sweep(bx, by, cx, cy, second, visitor);
  }

  /** From u to v, anticlockwise. Points in a line make a straight arc, in whatever order. */
  private static double angle(double ux, double uy, double vx, double vy) {
    double cross = ux * vy - uy * vx;
    return cross == 0 ? 0 : StrictMath.atan2(cross, ux * vx + uy * vy);
  }

  private static void sweep(
      double fromX, double fromY, double toX, double toY, double sweep, VertexVisitor visitor) {
    int steps = (int) Math.ceil(Math.abs(sweep) / STEP);
    for (int step = 1; step < steps; step++) {
      double swept = sweep * step / steps;
      double scale = StrictMath.sin(swept / 2) / StrictMath.sin(sweep / 2);
      double cos = scale * StrictMath.cos((swept - sweep) / 2);
      double sin = scale * StrictMath.sin((swept - sweep) / 2);
      visitor.vertex(
          fromX + cos * (toX - fromX) - sin * (toY - fromY),
          fromY + sin * (toX - fromX) + cos * (toY - fromY));
    }
    visitor.vertex(toX, toY);
  }
}
