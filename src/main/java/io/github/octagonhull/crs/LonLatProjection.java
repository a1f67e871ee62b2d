package io.github.octagonhull.crs;

import io.github.octagonhull.message.Words;
import io.github.octagonhull.sphere.Place;
import net.sf.geographiclib.Geodesic;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** A map whose axes are longitude and latitude in degrees, in either order. */
public final class LonLatProjection extends Projection {
  /** Degrees by which real layers overshoot their range through rounding. */
  public static final double OVERSHOOT = 1e-6;

  private final boolean latitudeFirst;

  LonLatProjection(Geodesic ellipsoid, boolean latitudeFirst) {
    super(ellipsoid, 1);
    this.latitudeFirst = latitudeFirst;
  }

  public static Projection wgs84() {
    return new LonLatProjection(Geodesic.WGS84, false);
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

  /** Why a longitude and a latitude cannot be such; null if they can. */
  public static @Nullable String impossibility(double lon, double lat) {
    String problem = impossibility("longitude", lon, 360);
    return problem != null ? problem : impossibility("latitude", lat, 90);
  }

  private void check(double x, double y) {
    String problem = latitudeFirst ? impossibility(y, x) : impossibility(x, y);
    if (problem != null) {
      throw Refusals.misfit(problem);
    }
  }

  private static @Nullable String impossibility(String axis, double value, int limit) {
    if (Math.abs(value) > limit + OVERSHOOT) {
      String hint = Math.abs(value) <= 360 ? " (are x and y swapped?)" : "";
      return Words.number(value) + " cannot be a " + axis + " in degrees" + hint;
    }
    return null;
  }
}
