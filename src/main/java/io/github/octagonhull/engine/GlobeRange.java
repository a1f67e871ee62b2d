package io.github.octagonhull.engine;

import io.github.octagonhull.crs.GlobeToMapDensifier;
import io.github.octagonhull.crs.Projection;
import io.github.octagonhull.sphere.GroundSize;
import io.github.octagonhull.sphere.Outline;
import io.github.octagonhull.sphere.Place;
import io.github.octagonhull.sphere.SphericalBuffer;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Draws and measures a {@link ConcaveRange} whose edges are great circles. */
final class GlobeRange {
  private final Projection map;

  /** For each part, its shell and then its holes, all counter-clockwise. */
  private final List<List<Outline>> parts = new ArrayList<>();

  GlobeRange(Geometry polygons, Projection map) {
    this.map = map;
    for (int i = 0; i < polygons.getNumGeometries(); i++) {
      Polygon part = (Polygon) polygons.getGeometryN(i);
      List<Outline> rings = new ArrayList<>();
      rings.add(outlineOf(part.getExteriorRing().reverse()));
      for (int hole = 0; hole < part.getNumInteriorRing(); hole++) {
        rings.add(outlineOf(part.getInteriorRingN(hole)));
      }
      parts.add(rings);
    }
  }

  private Outline outlineOf(LinearRing ring) {
    List<Place> path = new ArrayList<>();
    for (Coordinate corner : ring.getCoordinates()) {
      path.add(map.read(corner.x, corner.y));
    }
    return new Outline(path, true);
  }

  /** Without a buffer. */
  GroundSize size() {
    double area = 0;
    double perimeter = 0;
    for (List<Outline> rings : parts) {
      for (int ring = 0; ring < rings.size(); ring++) {
        GroundSize size = GroundSize.ofSpherical(rings.get(ring), map.ellipsoid());
        area += ring == 0 ? size.areaKm2() : -size.areaKm2();
        perimeter += size.perimeterKm();
      }
    }
    return new GroundSize(area, perimeter);
  }

  /** On the map. A buffer, in metres, is the union of the buffers of the edges. */
  Geometry drawn(double buffer) {
    List<Geometry> pieces = new ArrayList<>();
    for (List<Outline> rings : parts) {
      List<Geometry> drawn = new ArrayList<>();
      for (Outline ring : rings) {
        drawn.add(GlobeToMapDensifier.finely(ring, map));
        for (int i = 1; i < ring.path().size() && buffer > 0; i++) {
          List<Place> edge = ring.path().subList(i - 1, i + 1);
          Outline grown = Outline.through(SphericalBuffer.around(edge, buffer, map.ellipsoid()));
          pieces.add(GlobeToMapDensifier.finely(grown, map));
        }
      }
      Geometry shell = drawn.remove(0);
      pieces.add(
          drawn.isEmpty()
              ? shell
              : OverlayNGRobust.overlay(shell, OverlayNGRobust.union(drawn), OverlayNG.DIFFERENCE));
    }
    return OverlayNGRobust.union(pieces);
  }
}
