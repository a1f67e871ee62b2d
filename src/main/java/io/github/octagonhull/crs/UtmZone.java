package io.github.octagonhull.crs;

import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.Words;
import org.locationtech.jts.geom.Envelope;

/** Finds the UTM zone on WGS84 that suits some places. Not thread-safe. */
public final class UtmZone {
  /** In degrees of a great circle. This far from its meridian, a zone enlarges areas by 1%. */
  private static final double REACH = 6;

  /** In degrees of longitude. Near a pole, the projection's series fails beyond this. */
  private static final double REACH_NEAR_POLE = 15;

  // The same places twice, so that the antimeridian cuts at most one of the boxes.
  private final Envelope fromMinus180 = new Envelope();
  private final Envelope fromZero = new Envelope();

  /** Takes in a place, whose longitude may count from -180 or from 0. */
  public void add(double lon, double lat) {
    fromMinus180.expandToInclude(lon > 180 ? lon - 360 : lon, lat);
    fromZero.expandToInclude(lon < 0 ? lon + 360 : lon, lat);
  }

  /** Takes in the places of another. */
  public void addAll(UtmZone other) {
    fromMinus180.expandToInclude(other.fromMinus180);
    fromZero.expandToInclude(other.fromZero);
  }

  /** As {@link #around}, for the places so far. */
  public Crs crs() {
    if (fromZero.isNull()) {
      throw new DataException("there are no points to choose a UTM zone by");
    }
    Envelope box = fromZero.getWidth() + 1 < fromMinus180.getWidth() ? fromZero : fromMinus180;
    return around(box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY());
  }

  /**
   * The zone of the middle of some bounds in degrees. Across the antimeridian, east may be less
   * than west or count on past 180.
   *
   * @throws DataException with the reason, if no one zone will do
   */
  public static Crs around(double west, double east, double south, double north) {
    if (!BoundsCheck.canBeDegrees(new Envelope(west, east, south, north))) {
      throw Refusals.misfit("the points cannot be longitude and latitude in degrees");
    }
    if (north > 84 || south < -80) {
      throw noZone(
          "reach latitude "
              + rounded(north > 84 ? north : south)
              + ", and UTM ends at 84 N and 80 S",
          south > 0 ? 6931 : north < 0 ? 6932 : 6933);
    }
    double width = east - west + (east < west ? 360 : 0);
    double middle = Math.IEEEremainder(west + width / 2, 360);
    int zone = Math.min(60, (int) Math.floor((middle + 180) / 6) + 1);
    double farthest = Math.abs(middle - (6 * zone - 183)) + width / 2;
    double widestParallel = Math.max(0, Math.max(south, -north));
    if (farthest > Math.min(REACH / Math.cos(Math.toRadians(widestParallel)), REACH_NEAR_POLE)) {
      throw noZone("span " + rounded(width) + " degrees of longitude, and a zone is 6 wide", 6933);
    }
    int first = south + north < 0 ? CommonSystems.UTM_SOUTH : CommonSystems.UTM_NORTH;
    return Crs.ofCode("EPSG:" + (first + zone));
  }

  private static DataException noZone(String reason, int equalArea) {
    return new DataException(
        ("no one UTM zone suits the points, since they " + reason)
            + (": choose an equal-area CRS such as EPSG:" + equalArea));
  }

  private static String rounded(double degrees) {
    return Words.number(Math.round(degrees * 100) / 100.0);
  }
}
