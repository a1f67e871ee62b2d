package io.github.octagonhull.crs;

import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Brings a hull in degrees into -180..180, from 0..360 or from where a buffer took it. */
public final class Wgs84Wrap implements UnaryOperator<Geometry> {
  /** Degrees past a pole that are a buffer's to clip, and not a sign of the wrong CRS. */
  private static final double PAST_POLE = 10;

  @Override
  public Geometry apply(Geometry hull) {
    Envelope bounds = hull.getEnvelopeInternal();
    double east = Math.max(-bounds.getMinX(), bounds.getMaxX());
    double north = Math.max(-bounds.getMinY(), bounds.getMaxY());
    if (east <= 180 + LonLatProjection.OVERSHOOT && north <= 90 + LonLatProjection.OVERSHOOT) {
      return hull;
    }
    List<Geometry> pieces = new ArrayList<>();
    for (int offset = -360;
        east <= 540 && north <= 90 + PAST_POLE && offset <= 360;
        offset += 360) {
      Geometry world =
          hull.getFactory().toGeometry(new Envelope(offset - 180, offset + 180, -90, 90));
      Geometry piece = OverlayNGRobust.overlay(hull, world, OverlayNG.INTERSECTION);
      if (!piece.isEmpty() && piece.getDimension() == hull.getDimension()) {
        pieces.add(AffineTransformation.translationInstance(-offset, 0).transform(piece));
      }
    }
    if (pieces.isEmpty()) {
      throw new DataException(
          "a hull that reaches x "
              + Words.number(east)
              + " and y "
              + Words.number(north)
              + (" cannot be in degrees: drop wrong records with " + Option.CLEAN)
              + ", use a smaller buffer if there is one, or "
              + Refusals.ADVICE);
    }
    return pieces.size() == 1 ? pieces.get(0) : OverlayNGRobust.union(pieces);
  }
}
