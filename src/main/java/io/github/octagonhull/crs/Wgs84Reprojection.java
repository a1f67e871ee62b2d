package io.github.octagonhull.crs;

import io.github.octagonhull.sphere.Outline;
import io.github.octagonhull.sphere.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.geotools.api.referencing.operation.MathTransform;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryEditor;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Redraws a hull in WGS84 longitude and latitude. */
final class Wgs84Reprojection implements UnaryOperator<Geometry> {
  private final Projection source;
  private final double centralMeridian;
  private final MathTransform shift;
  private final Projection target;

  Wgs84Reprojection(Projection source, double centralMeridian, MathTransform shift) {
    this.source = source;
    this.centralMeridian = centralMeridian;
    this.shift = shift;
    target = LonLatProjection.wgs84(source.faults);
  }

  @Override
  public Geometry apply(Geometry hull) {
    if (hull.isEmpty()) {
      return hull;
    }
    if (source instanceof LonLatProjection degrees) {
      return new Wgs84Wrap(source.faults).apply(shiftVertices(hull, degrees));
    }
    List<Geometry> parts = new ArrayList<>();
    for (int i = 0; i < hull.getNumGeometries(); i++) {
      Outline outline = MapToGlobeDensifier.coarsely(hull.getGeometryN(i), source);
      List<Place> path = new ArrayList<>();
      for (Place place : outline.path()) {
        Coordinate shifted = shift(place.lon() + centralMeridian, place.lat());
        path.add(Place.at(shifted.x, shifted.y));
      }
      parts.add(GlobeToMapDensifier.coarsely(new Outline(path, outline.isRing()), target));
    }
    return parts.size() == 1 ? parts.get(0) : OverlayNGRobust.union(parts);
  }

  /** Edges that are straight in one datum's degrees are straight in another's. */
  private Geometry shiftVertices(Geometry hull, LonLatProjection degrees) {
    return new GeometryEditor()
        .edit(
            hull,
            new GeometryEditor.CoordinateOperation() {
              @Override
              public Coordinate[] edit(Coordinate[] vertices, Geometry part) {
                return Arrays.stream(vertices)
                    .map(vertex -> shiftNearby(degrees.lonLat(vertex)))
                    .toArray(Coordinate[]::new);
              }
            });
  }

  /** Without a jump across the antimeridian, and leaving the map's top and bottom in place. */
  private Coordinate shiftNearby(Coordinate from) {
    Coordinate to = Math.abs(from.y) >= 90 ? from : shift(from.x, from.y);
    return new Coordinate(to.x + 360 * Math.rint((from.x - to.x) / 360), to.y);
  }

  private Coordinate shift(double lon, double lat) {
    Coordinate shifted = GeoToolsProjection.apply(shift, Math.IEEEremainder(lon, 360), lat);
    if (!shifted.isValid()) {
      throw source.offTheMap(lon, lat);
    }
    return shifted;
  }
}
