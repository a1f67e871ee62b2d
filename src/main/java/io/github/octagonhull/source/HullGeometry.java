package io.github.octagonhull.source;

import java.util.function.IntFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Turns a ring of vertices into the geometry that JTS's own hull would return. */
public final class HullGeometry {
  public static final GeometryFactory DEFAULT_FACTORY = new GeometryFactory();

  private HullGeometry() {}

  public static Geometry of(
      int[] ring, IntFunction<Coordinate> coordinates, GeometryFactory factory) {
    if (ring.length == 0) {
      return factory.createGeometryCollection();
    }
    if (ring.length == 1) {
      return factory.createPoint(coordinates.apply(ring[0]));
    }
    boolean hasArea = ring.length > 2;
    Coordinate[] vertices = new Coordinate[hasArea ? ring.length + 1 : 2];
    for (int i = 0; i < ring.length; i++) {
      vertices[i] = coordinates.apply(ring[i]);
    }
    if (!hasArea) {
      return factory.createLineString(vertices);
    }
    vertices[ring.length] = vertices[0];
    return factory.createPolygon(vertices);
  }
}
