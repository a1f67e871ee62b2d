package io.github.octagonhull.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Where a map in degrees is cut open. What lies west of there is drawn a turn further east, so that
 * a range across the antimeridian is one shape, not a speck at each edge.
 */
record CutMeridian(double longitude) {
  private static final double TURN = 360;

  /** Cuts through the middle, if nothing lies there and that makes the map much narrower. */
  static PlotContent narrowest(PlotContent content) {
    Envelope bounds = content.bounds();
    if (bounds.getWidth() < TURN / 2 || bounds.getWidth() > TURN || !content.crs().isInDegrees()) {
      return content;
    }
    CutMeridian middle = new CutMeridian(bounds.centre().x);
    if (content.hulls().stream().anyMatch(hull -> middle.crosses(hull.shape()))) {
      return content;
    }
    PlotContent moved = content.moved(middle::move, middle::move, content.crs());
    return moved.bounds().getWidth() < 0.75 * bounds.getWidth() ? moved : content;
  }

  /**
   * Puts a hull in one piece if its parts lie at both edges of the world. It ends up on the side
   * that is nearer to a given longitude.
   */
  static Geometry rejoined(Geometry shape, double near) {
    List<Envelope> parts = new ArrayList<>();
    for (int i = 0; i < shape.getNumGeometries(); i++) {
      parts.add(shape.getGeometryN(i).getEnvelopeInternal());
    }
    parts.sort(Comparator.comparingDouble(Envelope::getMinX));
    // Cut in the widest gap between parts, unless the gap around the back of the world is wider.
    double widest = TURN - shape.getEnvelopeInternal().getWidth();
    double cut = Double.NEGATIVE_INFINITY;
    double reached = parts.get(0).getMaxX();
    for (Envelope part : parts) {
      if (part.getMinX() - reached > Math.max(0, widest)) {
        widest = part.getMinX() - reached;
        cut = part.getMinX();
      }
      reached = Math.max(reached, part.getMaxX());
    }
    Geometry whole = new CutMeridian(cut).move(shape);
    return Double.isFinite(cut) && whole.getEnvelopeInternal().centre().x > near + TURN / 2
        ? AffineTransformation.translationInstance(-TURN, 0).transform(whole)
        : whole;
  }

  private boolean crosses(Geometry shape) {
    for (int i = 0; i < shape.getNumGeometries(); i++) {
      Envelope piece = shape.getGeometryN(i).getEnvelopeInternal();
      if (piece.getMinX() < longitude && piece.getMaxX() >= longitude) {
        return true;
      }
    }
    return false;
  }

  private void move(double[] xy, int count) {
    for (int i = 0; i < 2 * count; i += 2) {
      xy[i] += xy[i] < longitude ? TURN : 0;
    }
  }

  /** Joins the pieces of a hull that was cut at the map's edge. */
  private Geometry move(Geometry shape) {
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
