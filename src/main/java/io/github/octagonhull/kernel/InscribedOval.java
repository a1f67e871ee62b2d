package io.github.octagonhull.kernel;

import org.jspecify.annotations.Nullable;

/**
 * Anything from an ellipse to a parallelogram with its corners rounded off.
 *
 * <p>In the frame's coordinates (u, v) it is where a circle and a square about the origin overlap:
 * a point is inside if none of u², v² and {@code roundness * (u² + v²)} exceeds 1.
 */
record InscribedOval(AffineFrame frame, double roundness) implements InnerShape {
  /** Past this, rounding in the frame could reach 1e-9; thinner polygons get no oval. */
  private static final double MAX_CONDITION = 1e6;

  /** How far the shape stays from every edge, in the frame: a thousand times any rounding. */
  private static final double MARGIN = 1e-6;

  /** With more, the points lie along the outline, where an oval would not repay its fitting. */
  private static final int MAX_VERTICES = 4096;

  /** The shapes that are tried, by the share of the square's sides that the circle leaves. */
  private static final double[] STRAIGHT = {0, 0.5, 0.8, 0.9, 0.95, 0.97, 0.98, 0.99, 0.995, 0.998};

  /**
   * The largest oval in a polygon (clockwise), or null if it is too thin, too large or too extreme
   * to have one.
   */
  static @Nullable InscribedOval inside(PointList polygon) {
    if (polygon.size < 3 || polygon.size > MAX_VERTICES) {
      return null;
    }
    // The frame is only a guess. What follows holds for any frame, good or bad.
    AffineFrame frame = AffineFrame.fitting(polygon);
    PointList outline = new PointList(polygon.size);
    for (int i = 0; i < polygon.size; i++) {
      if (!(frame.condition(polygon.x[i], polygon.y[i]) < MAX_CONDITION)) {
        return null;
      }
      outline.add(frame.u(polygon.x[i], polygon.y[i]), frame.v(polygon.x[i], polygon.y[i]), i);
    }
    InscribedOval largest = null;
    double largestArea = 0;
    for (double straight : STRAIGHT) {
      double halfSide = largestHalfSide(outline, straight) - MARGIN;
      double square = halfSide * halfSide;
      double circle = square * (1 + straight * straight);
      double area = 4 * square * straight + circle * (Math.PI - 4 * Math.atan(straight));
      if (halfSide > 0 && area > largestArea && Double.isFinite(area)) {
        largest = new InscribedOval(frame.times(1 / halfSide, 0), square / circle);
        largestArea = area;
      }
    }
    return largest;
  }

  @Override
  public boolean holds(double x, double y) {
    double u = frame.u(x, y);
    double v = frame.v(x, y);
    return u * u <= 1 && v * v <= 1 && u * u * roundness + v * v * roundness <= 1;
  }

  /** How large a shape can grow before it meets an edge; NaN if an edge is too short to tell. */
  private static double largestHalfSide(PointList outline, double straight) {
    double radius = Math.sqrt(1 + straight * straight);
    double halfSide = Double.POSITIVE_INFINITY;
    for (int i = 0, previous = outline.size - 1; i < outline.size; previous = i++) {
      double alongU = outline.x[i] - outline.x[previous];
      double alongV = outline.y[i] - outline.y[previous];
      if (alongU != 0 || alongV != 0) {
        double length = Math.sqrt(alongU * alongU + alongV * alongV);
        double major = Math.max(Math.abs(alongU), Math.abs(alongV));
        double minor = Math.min(Math.abs(alongU), Math.abs(alongV));
        // Both are distances from the origin towards this edge, times its length. The edge meets
        // the shape either at the end of a straight side or on an arc.
        double reach = minor < straight * major ? major + straight * minor : radius * length;
        double clearance = alongU * outline.y[i] - alongV * outline.x[i];
        halfSide = Math.min(halfSide, length > 1e-100 ? clearance / reach : Double.NaN);
      }
    }
    return halfSide;
  }
}
