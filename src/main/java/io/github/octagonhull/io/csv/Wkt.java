package io.github.octagonhull.io.csv;

import io.github.octagonhull.io.Bytes;
import io.github.octagonhull.io.ShortestDecimal;
import java.util.Locale;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Well-known text that reads back exactly. JTS's writer stops at 16 decimal places. */
final class Wkt {
  private final Bytes text;

  Wkt(Bytes text) {
    this.text = text;
  }

  void put(Geometry geometry) {
    text.put(
        geometry instanceof Polygon
            ? "POLYGON"
            : geometry.getGeometryType().toUpperCase(Locale.ROOT));
    text.put(' ');
    body(geometry);
  }

  private void body(Geometry geometry) {
    if (geometry.isEmpty()) {
      text.put("EMPTY");
      return;
    }
    text.put('(');
    if (geometry instanceof Point point) {
      positions(point.getCoordinateSequence());
    } else if (geometry instanceof LineString line) {
      positions(line.getCoordinateSequence());
    } else if (geometry instanceof Polygon polygon) {
      body(polygon.getExteriorRing());
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        separate(i + 1);
        body(polygon.getInteriorRingN(i));
      }
    } else {
      parts(geometry);
    }
    text.put(')');
  }

  private void parts(Geometry collection) {
    for (int i = 0; i < collection.getNumGeometries(); i++) {
      separate(i);
      if (collection.getGeometryType().equals(Geometry.TYPENAME_GEOMETRYCOLLECTION)) {
        put(collection.getGeometryN(i));
      } else {
        body(collection.getGeometryN(i));
      }
    }
  }

  private void positions(CoordinateSequence points) {
    for (int i = 0; i < points.size(); i++) {
      separate(i);
      ShortestDecimal.putExact(points.getX(i), text);
      ShortestDecimal.putExact(points.getY(i), text.put(' '));
    }
  }

  private void separate(int item) {
    if (item > 0) {
      text.put(',').put(' ');
    }
  }
}
