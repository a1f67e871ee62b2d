package io.github.octagonhull.io.geojson;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;

/** Builds a feature's true geometry. Rings are closed, and those too short become points. */
final class ShapeBuilder {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private final List<Geometry> parts = new ArrayList<>();
  private final List<List<CoordinateList>> groups = new ArrayList<>();
  private List<CoordinateList> lists = new ArrayList<>();
  private CoordinateList positions = new CoordinateList();

  void position(double x, double y) {
    positions.add(new Coordinate(x, y), true);
  }

  void endOfArray(int height) {
    if (!positions.isEmpty()) {
      lists.add(positions);
      positions = new CoordinateList();
    }
    if (height > 1 && !lists.isEmpty()) {
      groups.add(lists);
      lists = new ArrayList<>();
    }
  }

  void endOfGeometry(String type) {
    endOfArray(2);
    for (List<CoordinateList> group : groups) {
      if (type.endsWith("polygon") && isRing(group.get(0))) {
        LinearRing[] holes =
            group.stream()
                .skip(1)
                .filter(ShapeBuilder::isRing)
                .map(ShapeBuilder::ring)
                .toArray(LinearRing[]::new);
        parts.add(FACTORY.createPolygon(ring(group.get(0)), holes));
      } else {
        group.forEach(list -> parts.add(lineOrPoints(type, list.toCoordinateArray())));
      }
    }
    groups.clear();
  }

  private static boolean isRing(CoordinateList list) {
    return list.size() >= 3;
  }

  private static LinearRing ring(CoordinateList list) {
    list.closeRing();
    return FACTORY.createLinearRing(list.toCoordinateArray());
  }

  private static Geometry lineOrPoints(String type, Coordinate[] points) {
    if (points.length == 1) {
      return FACTORY.createPoint(points[0]);
    }
    return type.endsWith("linestring")
        ? FACTORY.createLineString(points)
        : FACTORY.createMultiPointFromCoords(points);
  }

  Geometry build() {
    return FACTORY.buildGeometry(parts);
  }
}
