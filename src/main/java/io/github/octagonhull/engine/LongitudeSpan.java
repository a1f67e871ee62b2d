package io.github.octagonhull.engine;

import io.github.octagonhull.crs.LayerCrs;
import io.github.octagonhull.crs.PointTransform;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import org.locationtech.jts.geom.Envelope;

/** How far round the globe some bounds on a map reach. */
final class LongitudeSpan {
  private static final int STEPS = 16;

  /** In metres or feet: no narrower group has been torn apart by the edge of a world map. */
  private static final double WIDE_ON_A_MAP = 1e7;

  private LongitudeSpan() {}

  /** Without a system, x is taken for the longitude. */
  static boolean exceedsHalfTheGlobe(Envelope bounds, HullSettings settings) {
    Crs crs = settings.hullCrs();
    if (!crs.isKnown()) {
      return bounds.getWidth() > 180;
    }
    if (bounds.maxExtent() > WIDE_ON_A_MAP) {
      // Only such a run has loaded the projection.
      return settings.optionNeedingCrs() != null && of(bounds, crs) > 180;
    }
    // The CRS is asked last, as its answer may have to wait for GeoTools.
    return Math.max(bounds.getMaxX(), bounds.getMaxY()) < 361
        && Math.min(bounds.getMinX(), bounds.getMinY()) > -361
        && LayerCrs.of(crs).longitudeSpan(bounds) > 180;
  }

  /** In degrees, along the middle of the bounds from west to east. */
  private static double of(Envelope bounds, Crs crs) {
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
