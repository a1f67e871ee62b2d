package io.github.octagonhull.record.wkb;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;

/** Builds JTS geometries from visited vertices. Open rings are closed, and short paths padded. */
public final class ShapeCollector implements VertexVisitor {
  private final GeometryFactory factory = new GeometryFactory();
  private final CoordinateList path = new CoordinateList();
  private final List<LinearRing> rings = new ArrayList<>();
  private final List<Geometry> parts = new ArrayList<>();

  /** All that was visited since the last call, with nested collections flattened. */
  public Geometry take() {
    Geometry whole = factory.buildGeometry(parts);
    parts.clear();
    return whole;
  }

  @Override
  public void vertex(double x, double y) {
    if (!Double.isNaN(x) && !Double.isNaN(y)) {
      path.add(new Coordinate(x, y), true);
    }
  }

  @Override
  public void endPoint() {
    if (!path.isEmpty()) {
      parts.add(factory.createPoint(takePath(1)[0]));
    }
  }

  @Override
  public void endLine() {
    if (!path.isEmpty()) {
      parts.add(factory.createLineString(takePath(2)));
    }
  }

  @Override
  public void endRing() {
    path.closeRing();
    rings.add(factory.createLinearRing(takePath(4)));
  }

  @Override
  public void endPolygon() {
    if (!rings.isEmpty() && !rings.get(0).isEmpty()) {
      LinearRing shell = rings.remove(0);
      parts.add(factory.createPolygon(shell, rings.toArray(new LinearRing[0])));
    }
    rings.clear();
  }

  private Coordinate[] takePath(int least) {
    while (!path.isEmpty() && path.size() < least) {
      path.add(path.getCoordinate(0).copy(), true);
    }
    Coordinate[] coordinates = path.toCoordinateArray();
    path.clear();
    return coordinates;
  }
}
