package io.github.octagonhull.crs;

import io.github.octagonhull.message.Words;
import io.github.octagonhull.sphere.Place;
import net.sf.geographiclib.Geodesic;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** A map whose axes are longitude and latitude in degrees, in either order. */
public final class LonLatProjection extends Projection {
  /** Degrees by which real layers overshoot their range through rounding. */
  static final double OVERSHOOT = 1e-6;

  private final boolean latitudeFirst;

  LonLatProjection(Geodesic ellipsoid, boolean latitudeFirst, CrsFaults faults) {
    super(ellipsoid, 1, faults);
    this.latitudeFirst = latitudeFirst;
  }

  public static Projection wgs84(CrsFaults faults) {
    return new LonLatProjection(Geodesic.WGS84, false, faults);
  }

  /** A planar buffer may reach past a pole, and then counts as ending at it. */
  @Override
  Place find(double x, double y) {
    return latitudeFirst ? Place.at(y, x, x, y) : Place.at(x, y, x, y);
  }

  @Override
  public Place read(double x, double y) {
    check(x, y);
    return find(x, y);
  }

  @Override
  Coordinate draw(Place place) {
    return lonLat(new Coordinate(place.lon(), place.lat()));
  }

  /** From the map's axis order to longitude first, or back. */
  Coordinate lonLat(Coordinate position) {
    return latitudeFirst ? new Coordinate(position.y, position.x) : position;
  }

  @Override
  public void checkRange(Envelope bounds) {
    check(bounds.getMinX(), bounds.getMinY());
    check(bounds.getMaxX(), bounds.getMaxY());
  }

  @Override
  boolean isMirroredAt(Coordinate position) {
    return latitudeFirst;
  }

  private void check(double x, double y) {
    checkDegrees("longitude", latitudeFirst ? y : x, 360);
    checkDegrees("latitude", latitudeFirst ? x : y, 90);
  }

  private void checkDegrees(String axis, double value, int limit) {
    if (Math.abs(value) > limit + OVERSHOOT) {
      String hint = Math.abs(value) <= 360 ? " (are x and y swapped?)" : "";
      throw misfit(Words.number(value) + " cannot be a " + axis + " in degrees" + hint);
    }
  }
}
