package io.github.octagonhull.range;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.InteriorPointArea;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/**
 * The union of some polygons, to cut hulls to. Thread-safe.
 *
 * <p>A plain intersection reads the whole mask for every hull. This splits a hull along the border
 * that is near it, and keeps the pieces that lie in the mask, so its time follows what it returns.
 */
public final class ClipMask {
  /** Segments in a stretch of border: few are then noded in vain, yet the index stays small. */
  private static final int STRETCH = 32;

  /** The share by which a polygon's faces may fail to add up to it through rounding alone. */
  private static final double ROUNDING = 1e-10;

  private final STRtree stretches = new STRtree();
  private final IndexedPointInAreaLocator locator;

  /** Takes the polygons in these valid geometries, of which there must be one with an area. */
  public ClipMask(Iterable<? extends Geometry> geometries) {
    List<Geometry> polygons = new ArrayList<>();
    geometries.forEach(geometry -> polygons.addAll(parts(geometry, 2)));
    if (polygons.isEmpty()) {
      throw new IllegalArgumentException("there are no polygons to clip to");
    }
    Geometry area = union(polygons);
    for (Geometry ring : parts(area.getBoundary(), 1)) {
      Coordinate[] points = ring.getCoordinates();
      for (int from = 0; from < points.length - 1; from += STRETCH) {
        int to = Math.min(from + STRETCH + 1, points.length);
        Geometry stretch = area.getFactory().createLineString(Arrays.copyOfRange(points, from, to));
        stretches.insert(stretch.getEnvelopeInternal(), stretch);
      }
    }
    stretches.build();
    locator = new IndexedPointInAreaLocator(area);
    locator.locate(area.getCoordinate()); // Builds its index before threads share it.
  }

  /**
   * The part of a hull in the mask or on its border, in the hull's own dimension: a polygon that
   * only touches the mask becomes an empty one. A hull that loses nothing is returned as it is.
   */
  public Geometry clip(Geometry hull) {
    int dimension = hull.getDimension();
    List<Geometry> parts = parts(hull, dimension);
    List<Geometry> pieces = new ArrayList<>();
    for (Geometry part : parts) {
      if (dimension > 0) {
        pieces.addAll(dimension == 2 ? cutPolygon(part) : cutLine(part));
      } else if (covers(part.getCoordinate())) {
        pieces.add(part);
      }
    }
    if (pieces.equals(parts)) {
      return hull;
    }
    GeometryFactory factory = hull.getFactory();
    // JTS's polygonizer orders rings and vertices by identity hashes, which differ between runs.
    return pieces.isEmpty() ? factory.createEmpty(dimension) : factory.buildGeometry(pieces).norm();
  }

  private List<Geometry> cutPolygon(Geometry polygon) {
    GeometryFactory factory = polygon.getFactory();
    List<Geometry> border = borderNear(polygon);
    if (border.isEmpty()) {
      return covers(polygon.getCoordinate()) ? List.of(polygon) : List.of();
    }
    // Noding takes most of the time, and as a rule only what meets the outline needs it.
    Geometry outline = polygon.getBoundary();
    PreparedGeometry prepared = PreparedGeometryFactory.prepare(outline);
    List<Geometry> meeting = new ArrayList<>();
    List<Geometry> lines = new ArrayList<>();
    border.forEach(stretch -> (prepared.intersects(stretch) ? meeting : lines).add(stretch));
    try {
      lines.add(OverlayNG.overlay(outline, multiLine(meeting), OverlayNG.UNION));
      List<Geometry> faces = facesIn(polygon, lines);
      double area = faces.stream().mapToDouble(Geometry::getArea).sum();
      List<Geometry> kept = inMask(faces, polygon);
      if (Math.abs(area / polygon.getArea() - 1) < ROUNDING
          && factory.buildGeometry(kept).isValid()) {
        return kept;
      }
    } catch (TopologyException edgesAlmostCoincide) {
      // The way below copes with that, and with rings that touch each other.
    }
    Geometry noded = OverlayNGRobust.overlay(outline, multiLine(border), OverlayNG.UNION);
    return parts(
        OverlayNGRobust.union(inMask(facesIn(polygon, List.of(noded)), polygon), factory), 2);
  }

  private static List<Geometry> facesIn(Geometry polygon, List<Geometry> nodedLines) {
    Polygonizer polygonizer = new Polygonizer();
    polygonizer.setCheckRingsValid(false);
    polygonizer.add(nodedLines);
    IndexedPointInAreaLocator hull = new IndexedPointInAreaLocator(polygon);
    List<Geometry> faces = parts(polygonizer.getGeometry(), 2);
    faces.removeIf(face -> hull.locate(wellInside(face)) == Location.EXTERIOR);
    return faces;
  }

  private List<Geometry> inMask(List<Geometry> faces, Geometry whole) {
    List<Geometry> kept = faces.stream().filter(face -> covers(wellInside(face))).toList();
    return kept.size() < faces.size() ? kept : List.of(whole);
  }

  /**
   * JTS's interior point may lie within rounding of an edge, and so on either side of the border
   * that the edge was cut from. The slow, sure one is then taken, unless the face is a sliver.
   */
  private static Coordinate wellInside(Geometry face) {
    Coordinate point = InteriorPointArea.getInteriorPoint(face);
    double breadth = face.getArea() / face.getLength();
    boolean nearEdge =
        breadth > ROUNDING * face.getEnvelopeInternal().getDiameter()
            && parts(face.getBoundary(), 1).stream()
                .anyMatch(
                    ring ->
                        Distance.pointToSegmentString(point, ring.getCoordinates())
                            < breadth / 1000);
    return nearEdge ? MaximumInscribedCircle.getCenter(face, breadth / 2).getCoordinate() : point;
  }

  private List<Geometry> cutLine(Geometry line) {
    PreparedGeometry prepared = PreparedGeometryFactory.prepare(line);
    Geometry lines = multiLine(borderNear(line).stream().filter(prepared::intersects).toList());
    LineMerger merger = new LineMerger();
    boolean lostAny = false;
    for (Geometry piece : parts(OverlayNGRobust.overlay(line, lines, OverlayNG.DIFFERENCE), 1)) {
      Coordinate[] points = piece.getCoordinates();
      if (covers(LineSegment.midPoint(points[0], points[1]))) {
        merger.add(piece);
      } else {
        lostAny = true;
      }
    }
    if (!lostAny) {
      return List.of(line);
    }
    merger.add(OverlayNGRobust.overlay(line, lines, OverlayNG.INTERSECTION));
    Collection<?> merged = merger.getMergedLineStrings();
    return merged.stream().map(Geometry.class::cast).toList();
  }

  private List<Geometry> borderNear(Geometry geometry) {
    List<Geometry> border = new ArrayList<>();
    stretches.query(geometry.getEnvelopeInternal(), stretch -> border.add((Geometry) stretch));
    return border;
  }

  private static Geometry multiLine(List<Geometry> lines) {
    return new GeometryFactory().createMultiLineString(GeometryFactory.toLineStringArray(lines));
  }

  private boolean covers(Coordinate point) {
    return locator.locate(point) != Location.EXTERIOR;
  }

  /** Overlays only the polygons that meet another, which spares a coast its islands. */
  private static Geometry union(List<Geometry> polygons) {
    polygons.sort(Comparator.comparingInt(Geometry::getNumPoints));
    STRtree index = new STRtree();
    for (int i = 0; i < polygons.size(); i++) {
      index.insert(polygons.get(i).getEnvelopeInternal(), i);
    }
    boolean[] meets = new boolean[polygons.size()];
    for (int i = 0; i < meets.length; i++) {
      PreparedGeometry larger = PreparedGeometryFactory.prepare(polygons.get(i));
      for (Object item : index.query(polygons.get(i).getEnvelopeInternal())) {
        int j = (Integer) item;
        if (j < i && !(meets[i] && meets[j]) && larger.intersects(polygons.get(j))) {
          meets[i] = true;
          meets[j] = true;
        }
      }
    }
    List<Geometry> apart = new ArrayList<>();
    List<Geometry> meeting = new ArrayList<>();
    for (int i = 0; i < meets.length; i++) {
      (meets[i] ? meeting : apart).add(polygons.get(i));
    }
    if (!meeting.isEmpty()) {
      apart.addAll(parts(OverlayNGRobust.union(meeting), 2));
    }
    return polygons.get(0).getFactory().buildGeometry(apart);
  }

  /** The single geometries of a dimension, however deep they lie, without the empty ones. */
  private static List<Geometry> parts(Geometry geometry, int dimension) {
    List<Geometry> parts = new ArrayList<>();
    if (geometry instanceof GeometryCollection) {
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        parts.addAll(parts(geometry.getGeometryN(i), dimension));
      }
    } else if (geometry.getDimension() == dimension && !geometry.isEmpty()) {
      parts.add(geometry);
    }
    return parts;
  }
}
