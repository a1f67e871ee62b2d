package io.github.octagonhull.kernel;

import org.jspecify.annotations.Nullable;

/**
 * An ellipse and a parallelogram strictly inside a convex polygon. Unlike a table, they are tested
 * with a few multiplications and no look-up, which suits vector lanes.
 *
 * <p>In the frame's coordinates (u, v) they are a circle and a square about the origin. A point is
 * inside if {@code u² + v² < circle}, or if both u² and v² are below {@code square}.
 */
record Core(Frame frame, double circle, double square) {
  /** Past this, rounding in the frame could reach 1e-9; thinner polygons get no core. */
  private static final double MAX_CONDITION = 1e6;

  /** How far both shapes stay from every edge, in the frame: a thousand times any rounding. */
  private static final double MARGIN = 1e-6;

  /** The core of a polygon in ring order, or null if it is too thin or too extreme to have one. */
  static @Nullable Core inside(PointList polygon) {
    if (polygon.size < 3) {
      return null;
    }
    // The frame is only a guess. What follows holds for any frame, good or bad.
    Frame frame = Frame.fitting(polygon);
    double radius = Double.POSITIVE_INFINITY;
    double halfSide = Double.POSITIVE_INFINITY;
    for (int i = 0, previous = polygon.size - 1; i < polygon.size; previous = i++) {
      if (!(frame.condition(polygon.x[i], polygon.y[i]) < MAX_CONDITION)) {
        return null;
      }
      double u = frame.u(polygon.x[i], polygon.y[i]);
      double v = frame.v(polygon.x[i], polygon.y[i]);
      double alongU = u - frame.u(polygon.x[previous], polygon.y[previous]);
      double alongV = v - frame.v(polygon.x[previous], polygon.y[previous]);
      double length = Math.sqrt(alongU * alongU + alongV * alongV);
      if (alongU != 0 || alongV != 0) {
        // The origin's distance from this edge, times the edge's length.
        double clearance = length > 1e-100 ? alongU * v - alongV * u : Double.NaN;
        radius = Math.min(radius, clearance / length);
        halfSide = Math.min(halfSide, clearance / (Math.abs(alongU) + Math.abs(alongV)));
      }
    }
    radius -= MARGIN;
    halfSide -= MARGIN;
    return halfSide > 0 && Double.isFinite(radius)
        ? new Core(frame, radius * radius, halfSide * halfSide)
        : null;
  }
}
