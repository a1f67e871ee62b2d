package io.github.octagonhull.source;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Visits the coordinate sequences of a geometry in the order of its coordinates. */
public final class GeometrySequences {
  private GeometrySequences() {}

  public static void forEach(Geometry geometry, Consumer<CoordinateSequence> action) {
    if (!(geometry instanceof GeometryCollection)) {
      visitSimple(geometry, action);
      return;
    }
    if (geometry instanceof MultiPolygon
        || geometry instanceof MultiLineString
        || geometry instanceof MultiPoint) {
      // The members of a MultiPolygon and its like are no collections.
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        visitSimple(geometry.getGeometryN(i), action);
      }
      return;
    }
    // A stack of our own, since collections may nest deeper than the thread's.
    Deque<Cursor> open = new ArrayDeque<>(2);
    open.push(new Cursor(geometry));
    while (!open.isEmpty()) {
      Cursor cursor = open.element();
      if (cursor.next == cursor.collection.getNumGeometries()) {
        open.pop();
        continue;
      }
      Geometry member = cursor.collection.getGeometryN(cursor.next++);
      if (member instanceof GeometryCollection) {
        open.push(new Cursor(member));
      } else {
        visitSimple(member, action);
      }
    }
  }

  private static void visitSimple(Geometry geometry, Consumer<CoordinateSequence> action) {
    if (geometry instanceof Point point) {
      action.accept(point.getCoordinateSequence());
    } else if (geometry instanceof LineString line) {
      action.accept(line.getCoordinateSequence());
    } else if (geometry instanceof Polygon polygon) {
      action.accept(polygon.getExteriorRing().getCoordinateSequence());
      // In an invalid polygon a hole may reach past the shell, and JTS counts it.
      for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
        action.accept(polygon.getInteriorRingN(hole).getCoordinateSequence());
      }
    } else {
      action.accept(
          geometry.getFactory().getCoordinateSequenceFactory().create(geometry.getCoordinates()));
    }
  }

  private static final class Cursor {
    final Geometry collection;
    int next;

    Cursor(Geometry collection) {
      this.collection = collection;
    }
  }
}
