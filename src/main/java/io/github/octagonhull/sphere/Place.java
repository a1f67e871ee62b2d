package io.github.octagonhull.sphere;

import java.util.ArrayList;
import java.util.List;

/**
 * A point on the globe.
 *
 * @param lon degrees east of its projection's central meridian, in -180..180
 * @param mapX the x it was read from, or NaN for a point that we computed
 */
public record Place(double lon, double lat, Vector vector, double mapX, double mapY) {
  /** In degrees, 0.1 mm. Rounding leaves points this near a pole or a seam that they are on. */
  public static final double SNAP = 1e-9;

  public static Place at(double lon, double lat) {
    return at(lon, lat, Double.NaN, Double.NaN);
  }

  public static Place at(double lon, double lat, double mapX, double mapY) {
    double east = snap(Math.abs(lon) <= 180 + SNAP ? lon : Math.IEEEremainder(lon, 360), 180);
    double north = snap(lat, 90);
    return new Place(east, north, Vector.towards(east, north), mapX, mapY);
  }

  private static double snap(double degrees, double limit) {
    return Math.abs(degrees) >= limit - SNAP ? Math.copySign(limit, degrees) : degrees;
  }

  public boolean isPole() {
    return Math.abs(lat) == 90;
  }

  public boolean isOnSeam() {
    return Math.abs(lon) == 180;
  }

  /** The same point by another name, which only a pole or a point on the seam has. */
  Place withLon(double otherLon) {
    return new Place(otherLon, lat, vector, mapX, mapY);
  }

  /** The places between this and another that divide their arc into equal steps, in radians. */
  List<Place> stepsTo(Place other, double maxStep) {
    double length = angleTo(other);
    Vector forwards = vector.normalTo(other.vector).unit().cross(vector);
    int steps = (int) Math.ceil(length / maxStep);
    List<Place> between = new ArrayList<>();
    for (int i = 1; i < steps; i++) {
      double angle = length * i / steps;
      Vector point = vector.times(Math.cos(angle)).plus(forwards.times(Math.sin(angle)));
      between.add(at(point.lon(), point.lat()));
    }
    return between;
  }

  /** In radians. */
  public double angleTo(Place other) {
    return vector.angleTo(other.vector);
  }
}
