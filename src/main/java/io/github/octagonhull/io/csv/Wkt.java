package io.github.octagonhull.io.csv;

import io.github.octagonhull.message.Texts;
import java.util.Locale;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Well-known text that reads back exactly. JTS's writer stops at 16 decimal places. */
final class Wkt {
  private final StringBuilder text = new StringBuilder();

  private Wkt() {}

  static String of(Geometry geometry) {
    Wkt wkt = new Wkt();
    wkt.tagged(geometry);
    return wkt.text.toString();
  }

  private void tagged(Geometry geometry) {
    text.append(geometry.getGeometryType().toUpperCase(Locale.ROOT)).append(' ');
    body(geometry);
  }

  private void body(Geometry geometry) {
    if (geometry.isEmpty()) {
      text.append("EMPTY");
      return;
    }
    text.append('(');
    if (geometry instanceof Point point) {
      positions(point.getCoordinateSequence());
    } else if (geometry instanceof LineString line) {
      positions(line.getCoordinateSequence());
    } else if (geometry instanceof Polygon polygon) {
      body(polygon.getExteriorRing());
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        text.append(", ");
        body(polygon.getInteriorRingN(i));
      }
    } else {
      parts(geometry);
    }
    text.append(')');
  }

  private void parts(Geometry collection) {
    for (int i = 0; i < collection.getNumGeometries(); i++) {
      text.append(i == 0 ? "" : ", ");
      if (collection.getGeometryType().equals(Geometry.TYPENAME_GEOMETRYCOLLECTION)) {
        tagged(collection.getGeometryN(i));
      } else {
        body(collection.getGeometryN(i));
      }
    }
  }

  private void positions(CoordinateSequence points) {
    for (int i = 0; i < points.size(); i++) {
      text.append(i == 0 ? "" : ", ");
      text.append(Texts.exact(points.getX(i))).append(' ').append(Texts.exact(points.getY(i)));
    }
  }
}
