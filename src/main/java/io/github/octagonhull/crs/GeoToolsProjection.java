package io.github.octagonhull.crs;

import io.github.octagonhull.sphere.Place;
import io.github.octagonhull.sphere.Vector;
import net.sf.geographiclib.Geodesic;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** A map that GeoTools takes to the globe and back. */
final class GeoToolsProjection extends Projection {
  /** Where a map ends that has its pole at infinity, as Mercator's does: 1 km short of it. */
  private static final double LAST_LATITUDE = 89.99;

  /** No map reaches this many degrees' lengths from its origin, except to show infinity. */
  private static final double REACH = 1e4;

  /** How many metres a place may move on its way to the map and back. */
  private static final double MAX_DRIFT = 100;

  private final MathTransform toGlobe;
  private final MathTransform toMap;
  private final double centralMeridian;
  private final double southLimit;
  private final double northLimit;

  GeoToolsProjection(
      MathTransform toGlobe,
      double centralMeridian,
      Geodesic ellipsoid,
      double degree,
      CrsFaults faults)
      throws TransformException {
    super(ellipsoid, degree, faults);
    this.toGlobe = toGlobe;
    this.toMap = toGlobe.inverse();
    this.centralMeridian = centralMeridian;
    southLimit = isOnMap(apply(toMap, centralMeridian, -90)) ? -90 : -LAST_LATITUDE;
    northLimit = isOnMap(apply(toMap, centralMeridian, 90)) ? 90 : LAST_LATITUDE;
  }

  /** NaN where the transform has no answer. */
  static Coordinate apply(MathTransform transform, double x, double y) {
    double[] point = {x, y};
    try {
      transform.transform(point, 0, point, 0, 1);
      return new Coordinate(point[0], point[1]);
    } catch (TransformException | IllegalArgumentException e) {
      // The second comes from GeoTools' own warning, which cannot format a huge angle.
      return new Coordinate(Double.NaN, Double.NaN);
    }
  }

  @Override
  @Nullable Place find(double x, double y) {
    Coordinate lonLat = apply(toGlobe, x, y);
    if (!isOnMap(new Coordinate(x, y))
        || !lonLat.isValid()
        || Math.abs(lonLat.y) > 90 + LonLatProjection.OVERSHOOT) {
      return null;
    }
    // The line where the map ends stands for the pole.
    double limit = lonLat.y < 0 ? southLimit : northLimit;
    double lat = Math.abs(lonLat.y - limit) < Place.SNAP ? Math.copySign(90, limit) : lonLat.y;
    return Place.at(lonLat.x - centralMeridian, lat, x, y);
  }

  @Override
  public Place read(double x, double y) {
    Place place = find(x, y);
    if (place == null) {
      throw offTheMap(x, y);
    }
    return place;
  }

  @Override
  Coordinate draw(Place place) {
    Coordinate drawn = project(place);
    if (!isOnMap(drawn)) {
      throw cannotShow();
    }
    // A point of the input keeps its very coordinates, unless they lie beyond the seam.
    Coordinate source = new Coordinate(place.mapX(), place.mapY());
    return source.distance(drawn) < degree() / 100 ? source : drawn;
  }

  /** Projections that are series, such as UTM's, give nonsense far from home instead of failing. */
  @Override
  public void verify(Place place) {
    Coordinate drawn = project(place);
    Place back = find(drawn.x, drawn.y);
    boolean clamped = place.lat() < southLimit || place.lat() > northLimit;
    if (back == null || (!clamped && back.angleTo(place) * RADIUS > MAX_DRIFT)) {
      throw Double.isNaN(place.mapX()) ? cannotShow() : offTheMap(place.mapX(), place.mapY());
    }
  }

  private RuntimeException cannotShow() {
    return faults.refusal(
        "a hull reaches outside the area that the layer's CRS can show:"
            + " convert the layer to longitude and latitude first");
  }

  @Override
  boolean isMirroredAt(Coordinate position) {
    double step = degree() / 1000;
    return Vector.turn(
            read(position.x, position.y).vector(),
            read(position.x + step, position.y).vector(),
            read(position.x, position.y + step).vector())
        < 0;
  }

  private Coordinate project(Place place) {
    // Just short of the seam, so that GeoTools puts it on the side we mean.
    double lon = place.isOnSeam() ? Math.copySign(180 - Place.SNAP / 2, place.lon()) : place.lon();
    double lat = Math.max(southLimit, Math.min(place.lat(), northLimit));
    return apply(toMap, Math.IEEEremainder(lon + centralMeridian, 360), lat);
  }

  private boolean isOnMap(Coordinate position) {
    return Math.abs(position.x) + Math.abs(position.y) < REACH * degree();
  }
}
