package io.github.octagonhull.layer;

import io.github.octagonhull.crs.LayerCrs;
import io.github.octagonhull.crs.PointTransform;
import org.locationtech.jts.geom.Envelope;

/** How far round the globe some bounds on a projected map reach. */
final class LongitudeSpan {
  private static final int STEPS = 16;

  private LongitudeSpan() {}

  /** In degrees, along the middle of the bounds from west to east. */
  static double of(Envelope bounds, Crs crs) {
    PointTransform toLonLat = LayerCrs.of(crs).transformTo(Crs.wgs84(), unused -> {});
    boolean isNorthFirst = LayerCrs.of(crs).isNorthFirst();
    double span = 0;
    double last = Double.NaN;
    for (int step = 0; step <= STEPS; step++) {
      double along = (double) step / STEPS;
      double[] xy = {
        bounds.getMinX() + bounds.getWidth() * (isNorthFirst ? 0.5 : along),
        bounds.getMinY() + bounds.getHeight() * (isNorthFirst ? along : 0.5)
      };
      try {
        toLonLat.apply(xy, 1);
      } catch (DataException offTheMap) {
        continue;
      }
      span += Double.isNaN(last) ? 0 : Math.IEEEremainder(xy[0] - last, 360);
      last = xy[0];
    }
    return Math.abs(span);
  }
}
