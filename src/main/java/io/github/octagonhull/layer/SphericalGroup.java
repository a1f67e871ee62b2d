package io.github.octagonhull.layer;

import io.github.octagonhull.crs.GlobeToMapDensifier;
import io.github.octagonhull.crs.LonLatProjection;
import io.github.octagonhull.crs.Projection;
import io.github.octagonhull.sphere.GroundSize;
import io.github.octagonhull.sphere.MeridianSlabs;
import io.github.octagonhull.sphere.Outline;
import io.github.octagonhull.sphere.Place;
import io.github.octagonhull.sphere.SphericalBuffer;
import io.github.octagonhull.sphere.SphericalHull;
import io.github.octagonhull.sphere.Vector;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** A group that holds its spherical hull so far, and a batch of points from outside it. */
final class SphericalGroup extends Group {
  /** Fewer points than this are not worth a hull. */
  private static final int MIN_BATCH = 16;

  /** Over fewer points, a table costs more than it saves. */
  private static final int WORTH_SLABS = 128;

  /** 2 KB of table, as a thousand groups must share a cache. */
  private static final int MAX_SLABS = 128;

  private static final Vector[] NO_RING = {};

  private final Projection projection;
  private final double bufferMetres;
  private final boolean isInDegrees;
  private final boolean isNorthFirst;

  /** The hull so far, then the batch, as they were read. */
  private final PointBuffer points = new PointBuffer();

  private Vector[] ring = NO_RING;
  private boolean global;
  private long seen;

  /** Null unless the map is in degrees. */
  private @Nullable MeridianSlabs interior;

  SphericalGroup(
      GroupKey key,
      RecordIntake intake,
      Projection projection,
      double bufferMetres,
      boolean isNorthFirst) {
    super(key, intake);
    this.projection = projection;
    this.bufferMetres = bufferMetres;
    isInDegrees = projection instanceof LonLatProjection;
    this.isNorthFirst = isNorthFirst;
  }

  @Override
  void keep(double x, double y, boolean startsFeature) {
    seen++;
    if (interior == null || !(isNorthFirst ? interior.covers(y, x) : interior.covers(x, y))) {
      offer(x, y);
    }
  }

  private void offer(double x, double y) {
    // Read in a global group too, so that a bad coordinate is an error wherever it comes.
    Vector point = projection.read(x, y).vector();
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
    if (isInDegrees && ring.length > 2 && seen >= WORTH_SLABS) {
      interior =
          new MeridianSlabs(corners, ring, (int) Math.min(Math.sqrt((double) seen), MAX_SLABS));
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
        || (bufferMetres > 0
            && SphericalBuffer.isGlobal(corners, bufferMetres, projection.ellipsoid()));
  }

  @Override
  Envelope bounds() {
    return points.bounds();
  }

  @Override
  FinishedHull finish(HullFinisher finisher) {
    List<Place> corners = corners();
    if (isGlobal(corners)) {
      return FinishedHull.GLOBAL;
    }
    corners.forEach(projection::verify);
    List<Place> grown = corners;
    if (bufferMetres > 0) {
      grown = SphericalBuffer.around(corners, bufferMetres, projection.ellipsoid());
      grown.forEach(projection::verify);
    }
    Outline outline = Outline.through(grown);
    Geometry geometry = GlobeToMapDensifier.finely(outline, projection);
    return finisher.cut(
        new FinishedHull(
            corners.size(),
            geometry,
            GroundSize.ofSpherical(outline, projection.ellipsoid()),
            null));
  }

  private List<Place> corners() {
    return global ? List.of() : SphericalHull.corners(places());
  }

  private List<Place> places() {
    List<Place> places = new ArrayList<>(points.size());
    for (int i = 0; i < points.size(); i++) {
      places.add(projection.read(points.x(i), points.y(i)));
    }
    return places;
  }
}
