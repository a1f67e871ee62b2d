package io.github.octagonhull.crs;

import java.util.Objects;
import net.sf.geographiclib.Geodesic;
import org.jspecify.annotations.Nullable;

/**
 * The globe that a coordinate system stands on.
 *
 * @param crsName that of its longitude and latitude, which is often the better known
 * @param radius of the equator, in metres
 * @param primeMeridian in degrees east of Greenwich
 * @param toWgs84 the shift that the definition itself gives
 * @param epsg its code, or 0
 */
record DatumDefinition(
    String name,
    String crsName,
    double radius,
    double flattening,
    double primeMeridian,
    @Nullable Helmert toWgs84,
    int epsg) {

  static final DatumDefinition WGS84 =
      new DatumDefinition("WGS_1984", "WGS 84", 6_378_137, 1 / 298.257223563, 0, null, 6326);

  DatumDefinition withEpsg(int code) {
    return new DatumDefinition(name, crsName, radius, flattening, primeMeridian, toWgs84, code);
  }

  DatumDefinition withCrsName(String other) {
    return new DatumDefinition(name, other, radius, flattening, primeMeridian, toWgs84, epsg);
  }

  DatumDefinition withoutShift() {
    return new DatumDefinition(name, crsName, radius, flattening, primeMeridian, null, epsg);
  }

  /** To the half metre, since writers round the older ones differently. */
  boolean hasEllipsoidOf(DatumDefinition other) {
    return Math.abs(radius - other.radius) < 0.5
        && Math.abs(flattening - other.flattening) * radius < 0.5;
  }

  /**
   * Such a datum shares WGS84's ellipsoid and, but for those that EPSG gives a shift, its centre.
   */
  boolean isSatellite() {
    return hasEllipsoidOf(WGS84);
  }

  boolean isEarth() {
    return Math.abs(radius / Projection.RADIUS - 1) < 0.01 && Math.abs(flattening) < 0.01;
  }

  /** Whether it is a stand-in: web maps and MODIS put WGS84 latitudes on a sphere. */
  boolean isEarthAsSphere() {
    return flattening == 0 && isEarth();
  }

  boolean isSameAs(DatumDefinition other) {
    return hasEllipsoidOf(other)
        && epsg == other.epsg
        && (epsg != 0
            || (CrsNames.key(name).equals(CrsNames.key(other.name))
                && Objects.equals(toWgs84, other.toWgs84)));
  }

  double eccentricitySquared() {
    return flattening * (2 - flattening);
  }

  void toGeocentric(double lon, double lat, double[] xyz) {
    double sine = Math.sin(Math.toRadians(lat));
    double e2 = eccentricitySquared();
    double normal = radius / Math.sqrt(1 - e2 * sine * sine);
    double fromAxis = normal * Math.cos(Math.toRadians(lat));
    xyz[0] = fromAxis * Math.cos(Math.toRadians(lon));
    xyz[1] = fromAxis * Math.sin(Math.toRadians(lon));
    xyz[2] = normal * (1 - e2) * sine;
  }

  /** Bowring's formula, which is right to a micrometre this near the surface. */
  double latitude(double[] xyz) {
    double fromAxis = Math.sqrt(xyz[0] * xyz[0] + xyz[1] * xyz[1]);
    double ratio = 1 - flattening;
    double length = Math.sqrt(xyz[2] * xyz[2] + fromAxis * ratio * fromAxis * ratio);
    double sine = xyz[2] / length;
    double cosine = fromAxis * ratio / length;
    double bulge = eccentricitySquared() * radius;
    return Math.toDegrees(
        Math.atan2(
            xyz[2] + bulge / ratio * sine * sine * sine,
            fromAxis - bulge * cosine * cosine * cosine));
  }

  /** For measuring on the ground. */
  Geodesic geodesic() {
    return isEarthAsSphere() ? Geodesic.WGS84 : new Geodesic(radius, flattening);
  }
}
