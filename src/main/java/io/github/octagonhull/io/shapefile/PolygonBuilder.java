package io.github.octagonhull.io.shapefile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Sorts the rings of a record, which come in any order, into polygons. A shell should turn
 * clockwise and its holes the other way, but some programs reverse them all or turn them all alike.
 * So a ring is a hole if the smallest ring around it is a shell, unless both turn as shells should.
 */
final class PolygonBuilder {
  private PolygonBuilder() {}

  static List<Polygon> assemble(List<LinearRing> rings) {
    if (rings.size() == 1) {
      return List.of(polygon(rings));
    }
    List<Ring> all = rings.stream().map(Ring::new).toList();
    STRtree index = new STRtree();
    all.forEach(ring -> index.insert(ring.outline.getEnvelopeInternal(), ring));
    // Largest first, so that the ring around each is known to be a shell or a hole.
    for (Ring ring : all.stream().sorted(Comparator.comparingDouble(each -> -each.area)).toList()) {
      Ring outer = smallestAround(ring, index);
      if (outer != null && outer.shell == null && !(outer.isClockwise && ring.isClockwise)) {
        ring.shell = outer;
      }
      ring.isPlaced = true;
    }
    Map<Ring, List<LinearRing>> polygons = new LinkedHashMap<>();
    for (Ring ring : all) {
      if (ring.shell == null) {
        polygons.put(ring, new ArrayList<>(List.of(ring.outline)));
      }
    }
    for (Ring ring : all) {
      if (ring.shell != null) {
        Objects.requireNonNull(polygons.get(ring.shell)).add(ring.outline);
      }
    }
    return polygons.values().stream().map(PolygonBuilder::polygon).toList();
  }

  /** From a shell and then its holes. */
  static Polygon polygon(List<LinearRing> rings) {
    LinearRing shell = rings.get(0);
    LinearRing[] holes = rings.subList(1, rings.size()).toArray(LinearRing[]::new);
    return shell.getFactory().createPolygon(shell, holes);
  }

  private static @Nullable Ring smallestAround(Ring inner, STRtree index) {
    Ring smallest = null;
    for (Object candidate : index.query(inner.outline.getEnvelopeInternal())) {
      Ring ring = (Ring) candidate;
      if (ring.isPlaced
          && (smallest == null || ring.area <= smallest.area)
          && ring.surrounds(inner)) {
        smallest = ring;
      }
    }
    return smallest;
  }

  private static final class Ring {
    final LinearRing outline;
    final double area;
    final boolean isClockwise;
    private final IndexedPointInAreaLocator locator;
    boolean isPlaced;

    /** The ring that this is a hole of, if it is one. */
    @Nullable Ring shell;

    Ring(LinearRing outline) {
      this.outline = outline;
      area = Area.ofRing(outline.getCoordinateSequence());
      isClockwise = !Orientation.isCCW(outline.getCoordinateSequence());
      locator = new IndexedPointInAreaLocator(outline);
    }

    /** A hole may touch its shell, so its first point off the boundary decides. */
    boolean surrounds(Ring hole) {
      if (!outline.getEnvelopeInternal().covers(hole.outline.getEnvelopeInternal())) {
        return false;
      }
      for (Coordinate point : hole.outline.getCoordinates()) {
        int location = locator.locate(point);
        if (location != Location.BOUNDARY) {
          return location == Location.INTERIOR;
        }
      }
      // A ring that is given twice is not its own hole.
      return isClockwise != hole.isClockwise;
    }
  }
}
