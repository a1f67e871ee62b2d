package io.github.octagonhull.io.shapefile;

import java.util.ArrayList;
import java.util.List;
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
 * Sorts the rings of a record, which come in any order, into polygons. A clockwise ring is a shell.
 * Any other is a hole of the smallest shell around it, or a shell itself if there is none.
 */
final class PolygonBuilder {
  private PolygonBuilder() {}

  static List<Polygon> assemble(List<LinearRing> rings) {
    if (rings.size() == 1) {
      return List.of(polygon(rings));
    }
    List<Shell> shells = new ArrayList<>();
    List<LinearRing> holes = new ArrayList<>();
    STRtree index = new STRtree();
    for (LinearRing ring : rings) {
      if (Orientation.isCCW(ring.getCoordinateSequence())) {
        holes.add(ring);
      } else {
        Shell shell = new Shell(ring);
        shells.add(shell);
        index.insert(ring.getEnvelopeInternal(), shell);
      }
    }
    for (LinearRing hole : holes) {
      Shell owner = smallestAround(hole, index);
      if (owner == null) {
        shells.add(new Shell(hole));
      } else {
        owner.rings.add(hole);
      }
    }
    return shells.stream().map(shell -> polygon(shell.rings)).toList();
  }

  /** From a shell and then its holes. */
  static Polygon polygon(List<LinearRing> rings) {
    LinearRing shell = rings.get(0);
    LinearRing[] holes = rings.subList(1, rings.size()).toArray(LinearRing[]::new);
    return shell.getFactory().createPolygon(shell, holes);
  }

  private static @Nullable Shell smallestAround(LinearRing hole, STRtree index) {
    Shell smallest = null;
    for (Object candidate : index.query(hole.getEnvelopeInternal())) {
      Shell shell = (Shell) candidate;
      if ((smallest == null || shell.area < smallest.area) && shell.surrounds(hole)) {
        smallest = shell;
      }
    }
    return smallest;
  }

  private static final class Shell {
    final List<LinearRing> rings = new ArrayList<>();
    final double area;
    private final IndexedPointInAreaLocator locator;

    Shell(LinearRing ring) {
      rings.add(ring);
      area = Area.ofRing(ring.getCoordinateSequence());
      locator = new IndexedPointInAreaLocator(ring);
    }

    /** A hole may touch its shell, so its first point off the boundary decides. */
    boolean surrounds(LinearRing hole) {
      if (!rings.get(0).getEnvelopeInternal().covers(hole.getEnvelopeInternal())) {
        return false;
      }
      for (Coordinate point : hole.getCoordinates()) {
        int location = locator.locate(point);
        if (location != Location.BOUNDARY) {
          return location == Location.INTERIOR;
        }
      }
      return true;
    }
  }
}
