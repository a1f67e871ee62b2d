package io.github.octagonhull.plot;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Where a map in degrees is cut open. What lies west of there is drawn a turn further east, so that
 * a range across the antimeridian is one shape, not a speck at each edge.
 *
 * @param bounds those of everything, once moved
 */
record CutMeridian(double longitude, Envelope bounds) {
  private static final double TURN = 360;

  /** Moves nothing. */
  static CutMeridian kept(Envelope bounds) {
    return new CutMeridian(Double.NEGATIVE_INFINITY, bounds);
  }

  /** Cuts through the middle, if nothing lies there and that makes the map much narrower. */
  static CutMeridian of(Envelope bounds, List<Scene.Hull> hulls, PointSample sample) {
    if (bounds.getWidth() < TURN / 2 || bounds.getWidth() > TURN) {
      return kept(bounds);
    }
    CutMeridian middle = new CutMeridian(bounds.centre().x, new Envelope());
    for (Scene.Hull hull : hulls) {
      for (int i = 0; i < hull.shape().getNumGeometries(); i++) {
        Envelope piece = hull.shape().getGeometryN(i).getEnvelopeInternal();
        if (piece.getMinX() < middle.longitude && piece.getMaxX() >= middle.longitude) {
          return kept(bounds);
        }
        middle.bounds.expandToInclude(middle.move(piece.getMinX()), piece.getMinY());
        middle.bounds.expandToInclude(middle.move(piece.getMaxX()), piece.getMaxY());
      }
    }
    sample.dots().forEach(dot -> middle.bounds.expandToInclude(middle.move(dot.x()), dot.y()));
    return middle.bounds.getWidth() < 0.75 * bounds.getWidth() ? middle : kept(bounds);
  }

  double move(double x) {
    return x < longitude ? x + TURN : x;
  }

  /** Joins the pieces of a hull that was cut at the map's edge. */
  Geometry move(Geometry shape) {
    if (shape.getEnvelopeInternal().getMinX() >= longitude) {
      return shape;
    }
    List<Geometry> pieces = new ArrayList<>();
    for (int i = 0; i < shape.getNumGeometries(); i++) {
      Geometry piece = shape.getGeometryN(i);
      double shift = piece.getEnvelopeInternal().getMinX() < longitude ? TURN : 0;
      pieces.add(AffineTransformation.translationInstance(shift, 0).transform(piece));
    }
    return pieces.size() == 1 ? pieces.get(0) : OverlayNGRobust.union(pieces);
  }
}
