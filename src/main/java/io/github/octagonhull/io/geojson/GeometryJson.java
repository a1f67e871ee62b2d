package io.github.octagonhull.io.geojson;

import io.github.octagonhull.io.Bytes;
import io.github.octagonhull.io.ShortestDecimal;
import io.github.octagonhull.kernel.Orientation;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Writes geometries with exact coordinates, shells counter-clockwise and holes clockwise. */
final class GeometryJson {
  private final Bytes json;

  GeometryJson(Bytes json) {
    this.json = json;
  }

  void write(@Nullable Geometry geometry) {
    if (geometry == null || geometry.isEmpty()) {
      json.put("null");
      return;
    }
    json.put("{\"type\":\"").put(geometry.getGeometryType());
    if (geometry.getGeometryType().equals(Geometry.TYPENAME_GEOMETRYCOLLECTION)) {
      json.put("\",\"geometries\":[");
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        separate(i);
        write(geometry.getGeometryN(i));
      }
      json.put(']');
    } else {
      json.put("\",\"coordinates\":");
      coordinates(geometry);
    }
    json.put('}');
  }

  private void separate(int item) {
    if (item > 0) {
      json.put(',');
    }
  }

  /** Writes a finite double exactly, with a fraction so that readers take it for a real. */
  void real(double value) {
    if (!ShortestDecimal.putExact(value, json)) {
      json.put('.').put('0');
    }
  }

  private void coordinates(Geometry geometry) {
    if (geometry instanceof Point point) {
      position(point.getCoordinateSequence(), 0);
    } else if (geometry instanceof LineString line) {
      positions(line.getCoordinateSequence(), false);
    } else if (geometry instanceof Polygon polygon) {
      json.put('[');
      ring(polygon.getExteriorRing().getCoordinateSequence(), true);
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        json.put(',');
        ring(polygon.getInteriorRingN(i).getCoordinateSequence(), false);
      }
      json.put(']');
    } else {
      json.put('[');
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        separate(i);
        coordinates(geometry.getGeometryN(i));
      }
      json.put(']');
    }
  }

  private void ring(CoordinateSequence ring, boolean counterClockwise) {
    positions(ring, isCounterClockwise(ring) != counterClockwise);
  }

  /** The turn at the lowest vertex. JTS's test is not exact for the thinnest hulls. */
  private static boolean isCounterClockwise(CoordinateSequence ring) {
    int size = ring.size() - 1;
    int low = 0;
    for (int i = 1; i < size; i++) {
      double rise = ring.getY(i) - ring.getY(low);
      if (rise < 0 || (rise == 0 && ring.getX(i) < ring.getX(low))) {
        low = i;
      }
    }
    Coordinate a = neighbour(ring, low, size - 1);
    Coordinate b = ring.getCoordinate(low);
    Coordinate c = neighbour(ring, low, 1);
    return Orientation.of(a.x, a.y, b.x, b.y, c.x, c.y) > 0;
  }

  /** The first vertex that differs from the given one, going round in steps. */
  private static Coordinate neighbour(CoordinateSequence ring, int vertex, int step) {
    int size = ring.size() - 1;
    int i = (vertex + step) % size;
    while (i != vertex && ring.getCoordinate(i).equals2D(ring.getCoordinate(vertex))) {
      i = (i + step) % size;
    }
    return ring.getCoordinate(i);
  }

  private void positions(CoordinateSequence points, boolean reversed) {
    json.put('[');
    for (int i = 0; i < points.size(); i++) {
      separate(i);
      position(points, reversed ? points.size() - 1 - i : i);
    }
    json.put(']');
  }

  private void position(CoordinateSequence points, int i) {
    json.put('[');
    real(points.getX(i));
    json.put(',');
    real(points.getY(i));
    json.put(']');
  }
}
