package io.github.octagonhull.range;

import io.github.octagonhull.OctagonHull;
import io.github.octagonhull.range.Calipers.EdgeBox;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.MinimumBoundingCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.math.Vector2D;

/**
 * A shape around a planar convex hull, which covers it to rounding. A shape without width is a
 * line, and one without length a point.
 *
 * @param azimuth of the long axis, in degrees clockwise from the y axis, from 0 to under 180; null
 *     for a circle or a point
 */
public record BoundingShape(
    Geometry geometry, double length, double width, @Nullable Double azimuth) {
  /** The polygon around a circle then has 0.003% more area than the circle. */
  private static final int CIRCLE_SIDES = 360;

  /**
   * Sizes within this ratio differ only by rounding, as do the three boxes of an acute triangle.
   */
  private static final double TIE = 1 + 1e-12;

  /** The hull itself, with its diameter and its least width. */
  public static BoundingShape hull(Geometry hull) {
    if (hull.getNumPoints() < 2) {
      return new BoundingShape(hull, 0, 0, null);
    }
    Calipers calipers = new Calipers(hull.getCoordinates());
    double width = Double.POSITIVE_INFINITY;
    for (int i = 0; i < calipers.edges(); i++) {
      width = Math.min(width, calipers.box(i).height());
    }
    Vector2D diameter = calipers.diameter();
    return new BoundingShape(hull, diameter.length(), width, azimuth(diameter));
  }

  /** The rectangle of least area, and of several the longest. */
  public static BoundingShape rectangle(Geometry hull) {
    if (hull.getNumPoints() < 3) {
      return hull(hull);
    }
    Calipers calipers = new Calipers(hull.getCoordinates());
    EdgeBox best = calipers.box(0);
    for (int i = 1; i < calipers.edges(); i++) {
      EdgeBox box = calipers.box(i);
      if (box.area() * TIE < best.area()
          || (box.area() <= best.area() * TIE && longSide(box) > longSide(best) * TIE)) {
        best = box;
      }
    }
    Coordinate[] corners = {best.at(0, 0), best.at(1, 0), best.at(1, 1), best.at(0, 1)};
    return box(
        OctagonHull.of(corners, hull.getFactory()), best.along(), best.length(), best.height());
  }

  /** The upright box. */
  public static BoundingShape envelope(Geometry hull) {
    if (hull.getNumPoints() < 2) {
      return hull(hull);
    }
    Envelope bounds = hull.getEnvelopeInternal();
    return box(
        OctagonHull.of(hull.getEnvelope()),
        new Vector2D(1, 0),
        bounds.getWidth(),
        bounds.getHeight());
  }

  /** The least circle, drawn as a polygon whose sides touch it from outside. */
  public static BoundingShape circle(Geometry hull) {
    if (hull.getNumPoints() < 2) {
      return hull(hull);
    }
    // Near the origin, the centre keeps its digits.
    Coordinate origin = hull.getCoordinate();
    Geometry moved = AffineTransformation.translationInstance(-origin.x, -origin.y).transform(hull);
    Coordinate centre = new MinimumBoundingCircle(moved).getCentre();
    double radius = 0;
    for (Coordinate corner : moved.getCoordinates()) {
      radius = Math.max(radius, corner.distance(centre));
    }
    double reach = radius / Math.cos(Math.PI / CIRCLE_SIDES);
    Coordinate[] corners = new Coordinate[CIRCLE_SIDES];
    for (int i = 0; i < CIRCLE_SIDES; i++) {
      double angle = 2 * Math.PI * i / CIRCLE_SIDES;
      corners[i] =
          new Coordinate(
              origin.x + (centre.x + reach * Math.cos(angle)),
              origin.y + (centre.y + reach * Math.sin(angle)));
    }
    return new BoundingShape(
        OctagonHull.of(corners, hull.getFactory()), 2 * radius, 2 * radius, null);
  }

  /** A square's azimuth is the lesser of its two. */
  private static BoundingShape box(Geometry geometry, Vector2D along, double base, double height) {
    double ofBase = azimuth(along);
    double ofHeight = azimuth(along.rotateByQuarterCircle(1));
    double azimuth =
        base > height * TIE ? ofBase : height > base * TIE ? ofHeight : Math.min(ofBase, ofHeight);
    return new BoundingShape(geometry, Math.max(base, height), Math.min(base, height), azimuth);
  }

  private static double longSide(EdgeBox box) {
    return Math.max(box.length(), box.height());
  }

  private static double azimuth(Vector2D axis) {
    double north = axis.getX() < 0 ? -axis.getY() : axis.getY();
    return Math.toDegrees(Math.atan2(Math.abs(axis.getX()), north)) % 180;
  }
}
