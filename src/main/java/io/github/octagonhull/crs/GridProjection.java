package io.github.octagonhull.crs;

import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.sphere.Place;
import io.github.octagonhull.sphere.Vector;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** A map in any unit but degrees. */
final class GridProjection extends Projection {
  /** Where a map ends that has its pole at infinity, as Mercator's does: 1 km short of it. */
  private static final double LAST_LATITUDE = 89.99;

  private final MapGrid grid;
  private final double centralMeridian;
  private final double southLimit;
  private final double northLimit;

  GridProjection(CrsDefinition crs, MapGrid grid) {
    super(crs.datum().geodesic(), crs.degree());
    this.grid = grid;
    centralMeridian = crs.centralMeridian();
    southLimit = isOnMap(grid.toMap(centralMeridian, -90)) ? -90 : -LAST_LATITUDE;
    northLimit = isOnMap(grid.toMap(centralMeridian, 90)) ? 90 : LAST_LATITUDE;
  }

  @Override
  @Nullable Place find(double x, double y) {
    Coordinate lonLat = grid.toGlobe(x, y);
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
    if (back == null || (!clamped && back.angleTo(place) * RADIUS > MapGrid.MAX_DRIFT)) {
      throw Double.isNaN(place.mapX()) ? cannotShow() : offTheMap(place.mapX(), place.mapY());
    }
  }

  private RuntimeException cannotShow() {
    return new DataException(
        "a hull reaches outside the area that the layer's CRS can show:"
            + " write it in longitude and latitude, with "
            + Option.TO_CRS
            + " 4326");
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
    // Just short of the seam, so that it is put on the side we mean.
    double lon = place.isOnSeam() ? Math.copySign(180 - Place.SNAP / 2, place.lon()) : place.lon();
    double lat = Math.max(southLimit, Math.min(place.lat(), northLimit));
    return grid.toMap(lon + centralMeridian, lat);
  }

  private boolean isOnMap(Coordinate position) {
    return grid.isOnMap(position.x, position.y);
  }
}
