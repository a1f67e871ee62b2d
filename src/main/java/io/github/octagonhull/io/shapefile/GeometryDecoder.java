package io.github.octagonhull.io.shapefile;

import io.github.octagonhull.record.Batch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXYM;
import org.locationtech.jts.geom.CoordinateXYZM;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * Turns records into JTS geometries. No point that has a location is lost: a ring is closed, and a
 * part too short for JTS repeats its last point.
 */
final class GeometryDecoder {
  // What the parts of a multipatch are, as ESRI numbers them.
  private static final int TRIANGLE_STRIP = 0;
  private static final int TRIANGLE_FAN = 1;
  private static final int OUTER_RING = 2;
  private static final int INNER_RING = 3;
  private static final int FIRST_RING = 4;

  private final GeometryFactory factory;
  private long skippedPoints;

  GeometryDecoder(GeometryFactory factory) {
    this.factory = factory;
  }

  @Nullable Geometry of(ShapeRecord shape) throws IOException {
    List<List<Coordinate>> parts = parts(shape);
    if (parts.stream().allMatch(List::isEmpty)) {
      return null;
    }
    return switch (shape.type()) {
      case NULL -> null;
      case POINT -> factory.createPoint(parts.get(0).get(0));
      case MULTIPOINT -> factory.createMultiPointFromCoords(array(parts.get(0), 1));
      case POLYLINE ->
          factory.createMultiLineString(
              parts.stream()
                  .filter(part -> !part.isEmpty())
                  .map(part -> factory.createLineString(array(part, 2)))
                  .toArray(LineString[]::new));
      case POLYGON ->
          multiPolygon(
              PolygonBuilder.assemble(
                  parts.stream().filter(part -> !part.isEmpty()).map(this::ring).toList()));
      case MULTIPATCH -> multiPolygon(patches(parts, shape.partTypes()));
    };
  }

  /** How many points had no location since this was last asked. */
  long takeSkippedPoints() {
    long skipped = skippedPoints;
    skippedPoints = 0;
    return skipped;
  }

  /** At least one part. Starts that are out of order or out of range leave a part empty. */
  private List<List<Coordinate>> parts(ShapeRecord shape) throws IOException {
    int[] starts = shape.partStarts();
    double[] xy = shape.xy();
    double[] z = shape.z();
    double[] m = shape.m();
    List<List<Coordinate>> parts = new ArrayList<>();
    int point = 0;
    do {
      int next = parts.size() + 1;
      int end =
          Math.min(shape.pointCount(), next < starts.length ? starts[next] : Integer.MAX_VALUE);
      List<Coordinate> part = new ArrayList<>();
      for (; point < end; point++) {
        if (Batch.isUsable(xy[2 * point], xy[2 * point + 1])) {
          part.add(coordinate(xy, z, m, point));
        } else {
          skippedPoints++;
        }
      }
      parts.add(part);
    } while (parts.size() < starts.length);
    return parts;
  }

  private static Coordinate coordinate(double[] xy, double[] z, double[] m, int point) {
    double x = xy[2 * point];
    double y = xy[2 * point + 1];
    if (m.length == 0) {
      return z.length == 0 ? new Coordinate(x, y) : new Coordinate(x, y, orNaN(z[point]));
    }
    return z.length == 0
        ? new CoordinateXYM(x, y, orNaN(m[point]))
        : new CoordinateXYZM(x, y, orNaN(z[point]), orNaN(m[point]));
  }

  private static double orNaN(double value) {
    return Math.abs(value) < Batch.NO_DATA ? value : Double.NaN;
  }

  private List<Polygon> patches(List<List<Coordinate>> parts, int[] types) {
    List<List<LinearRing>> polygons = new ArrayList<>();
    boolean takesInnerRings = false;
    boolean takesRings = false;
    for (int i = 0; i < parts.size(); i++) {
      List<Coordinate> part = parts.get(i);
      int type = i < types.length ? types[i] : OUTER_RING;
      if (part.isEmpty()) {
        continue;
      }
      boolean isTriangles = type == TRIANGLE_STRIP || type == TRIANGLE_FAN;
      if (type == INNER_RING ? takesInnerRings : (type > FIRST_RING && takesRings)) {
        polygons.get(polygons.size() - 1).add(ring(part));
        continue;
      }
      if (isTriangles && part.size() > 2) {
        for (int last = 2; last < part.size(); last++) {
          Coordinate first = part.get(type == TRIANGLE_FAN ? 0 : last - 2);
          polygons.add(List.of(ring(List.of(first, part.get(last - 1), part.get(last)))));
        }
      } else {
        polygons.add(new ArrayList<>(List.of(ring(part))));
      }
      takesRings = type == FIRST_RING;
      takesInnerRings = takesRings || type == OUTER_RING;
    }
    return polygons.stream().map(PolygonBuilder::polygon).toList();
  }

  private LinearRing ring(List<Coordinate> part) {
    List<Coordinate> closed = new ArrayList<>(part);
    if (!part.get(0).equals2D(part.get(part.size() - 1))) {
      closed.add(part.get(0).copy());
    }
    return factory.createLinearRing(array(closed, 4));
  }

  private Geometry multiPolygon(List<Polygon> polygons) {
    return factory.createMultiPolygon(polygons.toArray(Polygon[]::new));
  }

  private static Coordinate[] array(List<Coordinate> part, int least) {
    Coordinate[] points = new Coordinate[Math.max(least, part.size())];
    Coordinate last = part.get(part.size() - 1);
    Arrays.setAll(points, i -> i < part.size() ? part.get(i) : last.copy());
    return points;
  }
}
