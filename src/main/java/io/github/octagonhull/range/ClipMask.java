package io.github.octagonhull.range;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.algorithm.InteriorPointArea;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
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
  private final MaskBorder border;
  private final IndexedPointInAreaLocator locator;
  private int repaired;

  /** Takes the polygons in these geometries, of which there must be one with an area. */
  public ClipMask(Iterable<? extends Geometry> geometries) {
    List<Geometry> polygons = new ArrayList<>();
    for (Geometry geometry : geometries) {
      boolean valid = geometry.getDimension() < 2 || geometry.isValid();
      repaired += valid ? 0 : 1;
      for (Geometry part : parts(geometry, 2)) {
        polygons.addAll(
            valid || part.isValid() ? List.of(part) : parts(GeometryFixer.fix(part), 2));
      }
    }
    if (polygons.isEmpty()) {
      throw new IllegalArgumentException("there are no polygons to clip to");
    }
    Geometry area = union(polygons);
    border = new MaskBorder(area);
    locator = new IndexedPointInAreaLocator(area);
    locator.locate(area.getCoordinate()); // Builds its index before threads share it.
  }

  /** How many of the geometries were invalid. */
  public int repaired() {
    return repaired;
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
      Geometry lines = border.near(part);
      if (dimension > 0 && PreparedGeometryFactory.prepare(part).intersects(lines)) {
        pieces.addAll(dimension == 2 ? cutPolygon(part, lines) : cutLine(part, lines));
      } else if (covers(part.getCoordinate())) {
        pieces.add(part);
      }
    }
    if (pieces.equals(parts)) {
      return hull;
    }
    GeometryFactory factory = hull.getFactory();
    return pieces.isEmpty() ? factory.createEmpty(dimension) : factory.buildGeometry(pieces);
  }

  private List<Geometry> cutPolygon(Geometry polygon, Geometry lines) {
    Polygonizer polygonizer = new Polygonizer();
    polygonizer.setCheckRingsValid(false);
    polygonizer.add(OverlayNGRobust.overlay(polygon.getBoundary(), lines, OverlayNG.UNION));
    IndexedPointInAreaLocator hull = new IndexedPointInAreaLocator(polygon);
    List<Geometry> faces = new ArrayList<>();
    boolean lostAny = false;
    for (Geometry face : parts(polygonizer.getGeometry(), 2)) {
      Coordinate inside = InteriorPointArea.getInteriorPoint(face);
      if (hull.locate(inside) != Location.EXTERIOR) {
        if (covers(inside)) {
          faces.add(face);
        } else {
          lostAny = true;
        }
      }
    }
    if (!lostAny) {
      return List.of(polygon);
    }
    // Where two edges almost coincide, the sliver between may be kept along with its neighbour.
    boolean apart = faces.size() < 2 || polygon.getFactory().buildGeometry(faces).isValid();
    return apart ? faces : parts(OverlayNGRobust.union(faces), 2);
  }

  private List<Geometry> cutLine(Geometry line, Geometry lines) {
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
