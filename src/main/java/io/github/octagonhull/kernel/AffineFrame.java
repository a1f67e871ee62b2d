package io.github.octagonhull.kernel;

/** An affine change of coordinates from (x, y) to (u, v). */
record AffineFrame(double originX, double originY, double ux, double uy, double vx, double vy) {
  /**
   * A frame in which a convex polygon is centred and as round as it can be, with its longest edge
   * along u. An ellipse becomes a circle, and a parallelogram an upright square.
   */
  static AffineFrame fitting(PointList polygon) {
    AffineFrame round = whitening(polygon);
    double longest = 0;
    double cos = 1;
    double sin = 0;
    for (int i = 0, previous = polygon.size - 1; i < polygon.size; previous = i++) {
      double dx = polygon.x[i] - polygon.x[previous];
      double dy = polygon.y[i] - polygon.y[previous];
      double du = round.ux * dx + round.uy * dy;
      double dv = round.vx * dx + round.vy * dy;
      double length = Math.sqrt(du * du + dv * dv);
      if (length > longest) {
        longest = length;
        cos = du / length;
        sin = dv / length;
      }
    }
    return round.times(cos, sin);
  }

  double u(double x, double y) {
    return (x - originX) * ux + (y - originY) * uy;
  }

  double v(double x, double y) {
    return (x - originX) * vx + (y - originY) * vy;
  }

  /** The size of the terms of u and v, of which their rounding is a few 2⁻⁵³. */
  double condition(double x, double y) {
    return Math.abs(x - originX) * (Math.abs(ux) + Math.abs(vx))
        + Math.abs(y - originY) * (Math.abs(uy) + Math.abs(vy));
  }

  /** This frame turned by the angle of (cos, sin), and enlarged by its length. */
  AffineFrame times(double cos, double sin) {
    return new AffineFrame(
        originX,
        originY,
        cos * ux + sin * vx,
        cos * uy + sin * vy,
        cos * vx - sin * ux,
        cos * vy - sin * uy);
  }

  /** Gives the polygon's area mean 0 and covariance 1, from a fan of triangles at vertex 0. */
  private static AffineFrame whitening(PointList polygon) {
    double weight = 0;
    double sumX = 0;
    double sumY = 0;
    double sumXx = 0;
    double sumXy = 0;
    double sumYy = 0;
    for (int i = 2; i < polygon.size; i++) {
      double ax = polygon.x[i - 1] - polygon.x[0];
      double ay = polygon.y[i - 1] - polygon.y[0];
      double bx = polygon.x[i] - polygon.x[0];
      double by = polygon.y[i] - polygon.y[0];
      double area = bx * ay - ax * by;
      weight += area;
      sumX += area * (ax + bx) / 3;
      sumY += area * (ay + by) / 3;
      sumXx += area * (ax * ax + ax * bx + bx * bx) / 6;
      sumXy += area * (2 * ax * ay + ax * by + bx * ay + 2 * bx * by) / 12;
      sumYy += area * (ay * ay + ay * by + by * by) / 6;
    }
    double meanX = sumX / weight;
    double meanY = sumY / weight;
    double varianceX = sumXx / weight - meanX * meanX;
    double slope = (sumXy / weight - meanX * meanY) / varianceX;
    double scaleV = 1 / Math.sqrt(sumYy / weight - meanY * meanY - slope * slope * varianceX);
    return new AffineFrame(
        polygon.x[0] + meanX,
        polygon.y[0] + meanY,
        1 / Math.sqrt(varianceX),
        0,
        -slope * scaleV,
        scaleV);
  }
}
