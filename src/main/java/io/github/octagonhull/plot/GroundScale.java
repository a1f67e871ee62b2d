package io.github.octagonhull.plot;

import io.github.octagonhull.crs.LayerCrs;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import net.sf.geographiclib.Geodesic;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Measures a map's units on the ground. */
final class GroundScale {
  private GroundScale() {}

  /** A short name for the unit of x and y. */
  static String unitOf(Crs crs) {
    double metres = LayerCrs.of(crs).metresPerUnit().orElse(0);
    if (Math.abs(metres - 0.3048) < 1e-5) {
      return "ft";
    }
    return crs.isInDegrees() ? "degrees" : metres == 1 ? "m" : metres == 1000 ? "km" : "map units";
  }

  /** The metres in one unit of x at the middle of a view; NaN if that is unknown. */
  static double atCentre(Envelope view, Crs crs) {
    return at(view.centre(), view, crs);
  }

  /** Whether the scale at a corner of a view differs by over 10% from that at its middle. */
  static boolean varies(Envelope view, Crs crs) {
    double middle = atCentre(view, crs);
    for (double x : new double[] {view.getMinX(), view.getMaxX()}) {
      for (double y : new double[] {view.getMinY(), view.getMaxY()}) {
        if (!(Math.abs(at(new Coordinate(x, y), view, crs) / middle - 1) <= 0.1)) {
          return true;
        }
      }
    }
    return false;
  }

  private static double at(Coordinate place, Envelope view, Crs crs) {
    // A short step, since the map's edges may lie off the globe.
    double step = view.getDiameter() / 1000;
    double[] xy = {place.x, place.y, place.x + step, place.y};
    if (!crs.isKnown() || (crs.isInDegrees() && (Math.abs(place.x) > 540 || step > 1))) {
      return Double.NaN;
    }
    try {
      if (!crs.isInDegrees()) {
        LayerCrs.of(crs).transformTo(Crs.wgs84(), warning -> {}).apply(xy, 2);
      }
      return Geodesic.WGS84.Inverse(xy[1], xy[0], xy[3], xy[2]).s12 / step;
    } catch (DataException noWayToTheGlobe) {
      return Double.NaN;
    }
  }
}
