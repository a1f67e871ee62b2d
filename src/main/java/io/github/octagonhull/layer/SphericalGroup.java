package io.github.octagonhull.layer;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;

/** A group that holds its spherical hull so far, and a batch of points from outside it. */
final class SphericalGroup extends Group {
  /** Fewer points than this are not worth a hull. */
  private static final int MIN_BATCH = 16;

  private static final Vector[] NO_RING = {};

  private final Chart chart;
  private final double bufferMetres;

  /** The hull so far, then the batch, as they were read. */
  private final PointBuffer points = new PointBuffer();

  private Vector[] ring = NO_RING;
  private boolean global;

  SphericalGroup(Key key, Chart chart, double bufferMetres) {
    super(key);
    this.chart = chart;
    this.bufferMetres = bufferMetres;
  }

  @Override
  void keep(double x, double y, boolean startsFeature) {
    // Read in a global group too, so that a bad coordinate is an error wherever it comes.
    Vector point = chart.read(x, y).vector();
    if (global || (ring.length > 2 && SphericalHull.encloses(ring, point))) {
      return;
    }
    points.add(x, y);
    // A batch as large as the hull shares the cost of sorting that hull again.
    if (points.size() >= ring.length + Math.max(ring.length, MIN_BATCH)) {
      reduce();
    }
  }

  private void reduce() {
    List<Place> corners = SphericalHull.exactRing(places());
    global = corners.isEmpty();
    points.clear();
    ring = new Vector[corners.size()];
    for (int i = 0; i < ring.length; i++) {
      Place corner = corners.get(i);
      points.add(corner.mapX(), corner.mapY());
      ring[i] = corner.vector();
    }
  }

  @Override
  void keepAll(Group later) {
    SphericalGroup other = (SphericalGroup) later;
    global |= other.global;
    for (int i = 0; i < other.points.size(); i++) {
      keep(other.points.x(i), other.points.y(i), false);
    }
  }

  /** Whether no hemisphere holds the hull with its buffer. */
  boolean isGlobal() {
    return isGlobal(corners());
  }

  private boolean isGlobal(List<Place> corners) {
    return corners.isEmpty()
        || (bufferMetres > 0 && SphericalBuffer.isGlobal(corners, bufferMetres, chart.ellipsoid()));
  }

  @Override
  Shape shape() {
    List<Place> corners = corners();
    if (isGlobal(corners)) {
      return Shape.GLOBAL;
    }
    corners.forEach(chart::verify);
    List<Place> grown = corners;
    if (bufferMetres > 0) {
      grown = SphericalBuffer.around(corners, bufferMetres, chart.ellipsoid());
      grown.forEach(chart::verify);
    }
    Outline outline = Outline.through(grown);
    Geometry geometry = Drawing.finely(outline, chart);
    return Shape.of(corners.size(), geometry, GroundSize.ofSpherical(outline, chart.ellipsoid()));
  }

  private List<Place> corners() {
    return global ? List.of() : SphericalHull.corners(places());
  }

  private List<Place> places() {
    List<Place> places = new ArrayList<>(points.size());
    for (int i = 0; i < points.size(); i++) {
      places.add(chart.read(points.x(i), points.y(i)));
    }
    return places;
  }
}
