package io.github.octagonhull.crs;

import io.github.octagonhull.sphere.Outline;
import io.github.octagonhull.sphere.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryEditor;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Redraws a hull in WGS84 longitude and latitude. */
final class Wgs84Reprojection implements UnaryOperator<Geometry> {
  private final Projection source;
  private final double centralMeridian;
  private final DatumShift shift;
  private final Projection target;

  Wgs84Reprojection(Projection source, double centralMeridian, DatumShift shift) {
    this.source = source;
    this.centralMeridian = centralMeridian;
    this.shift = shift;
    target = LonLatProjection.wgs84();
  }

  @Override
  public Geometry apply(Geometry hull) {
    if (hull.isEmpty()) {
      return hull;
    }
    if (source instanceof LonLatProjection degrees) {
      // Edges that are straight in one datum's degrees are straight in another's.
      Coordinate centre = degrees.lonLat(hull.getEnvelopeInternal().centre());
      DatumShift local = shift.asAt(new Coordinate(centre.x + centralMeridian, centre.y));
      Geometry shifted =
          withVertices(
              hull,
              vertex -> {
                Coordinate lonLat = degrees.lonLat(vertex);
                return local.apply(lonLat.x + centralMeridian, lonLat.y);
              });
      return new Wgs84Wrap().apply(shifted);
    }
    List<Geometry> parts = new ArrayList<>();
    for (int i = 0; i < hull.getNumGeometries(); i++) {
      parts.add(redraw(hull.getGeometryN(i)));
    }
    return parts.size() == 1 ? parts.get(0) : OverlayNGRobust.union(parts);
  }

  private Geometry redraw(Geometry part) {
    if (part instanceof Polygon polygon && polygon.getNumInteriorRing() > 0) {
      GeometryFactory factory = polygon.getFactory();
      List<Geometry> holes = new ArrayList<>();
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        holes.add(redraw(factory.createPolygon(polygon.getInteriorRingN(i))));
      }
      return OverlayNGRobust.overlay(
          redraw(factory.createPolygon(polygon.getExteriorRing())),
          OverlayNGRobust.union(holes),
          OverlayNG.DIFFERENCE);
    }
    Outline outline = MapToGlobeDensifier.coarsely(part, source);
    Place first = outline.path().get(0);
    DatumShift local = shift.asAt(new Coordinate(first.lon() + centralMeridian, first.lat()));
    List<Place> path = new ArrayList<>();
    for (Place place : outline.path()) {
      Coordinate shifted = local.apply(place.lon() + centralMeridian, place.lat());
      path.add(Place.at(shifted.x, shifted.y));
    }
    return GlobeToMapDensifier.coarsely(new Outline(path, outline.isRing()), target);
  }

  static Geometry withVertices(Geometry geometry, UnaryOperator<Coordinate> move) {
    return new GeometryEditor()
        .edit(
            geometry,
            new GeometryEditor.CoordinateOperation() {
              @Override
              public Coordinate[] edit(Coordinate[] vertices, Geometry part) {
                return Arrays.stream(vertices).map(move).toArray(Coordinate[]::new);
              }
            });
  }
}
