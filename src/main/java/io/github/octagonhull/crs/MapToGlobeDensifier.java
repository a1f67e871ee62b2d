package io.github.octagonhull.crs;

import io.github.octagonhull.sphere.Outline;
import io.github.octagonhull.sphere.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;

/** Takes a hull from the map to the globe, where its straight edges become chains of arcs. */
public final class MapToGlobeDensifier {
  /** A hull longer than this many degrees has gone round the globe too often to mean anything. */
  private static final double MAX_LENGTH = 1e5;

  /** Beside a world map longitudes run on, and beside a pointed pole they do so without end. */
  private static final double MAX_LONGITUDES = 720;

  private final Projection projection;
  private final ChordTolerance tolerance;
  private final List<Place> path = new ArrayList<>();

  private MapToGlobeDensifier(Projection projection, ChordTolerance tolerance) {
    this.projection = projection;
    this.tolerance = tolerance;
  }

  /** Closely enough to measure it. */
  public static Outline finely(Geometry hull, Projection projection) {
    return new MapToGlobeDensifier(projection, ChordTolerance.MEASURE).trace(hull);
  }

  /** With no more points than a reprojection needs. */
  static Outline coarsely(Geometry hull, Projection projection) {
    return new MapToGlobeDensifier(projection, ChordTolerance.COARSE).trace(hull);
  }

  private Outline trace(Geometry hull) {
    if (hull.getLength() > MAX_LENGTH * projection.degree()) {
      throw tooLarge();
    }
    boolean isRing = hull instanceof Polygon;
    Coordinate[] vertices = hull.getCoordinates();
    for (Coordinate vertex : vertices) {
      Place place = find(vertex);
      projection.verify(place);
      if (!path.isEmpty()) {
        Place last = path.get(path.size() - 1);
        double degrees =
            Math.hypot(vertex.x - last.mapX(), vertex.y - last.mapY()) / projection.degree();
        addBetween(last, place, tolerance.along(Math.toRadians(degrees)), path.size());
      }
      path.add(place);
    }
    if (longitudesPassed() > MAX_LONGITUDES) {
      throw tooLarge();
    }
    if (isRing
        && Orientation.isCCW(vertices)
            == projection.isMirroredAt(hull.getCentroid().getCoordinate())) {
      Collections.reverse(path);
    }
    return new Outline(path, isRing);
  }

  private double longitudesPassed() {
    double lon = 0;
    double west = 0;
    double east = 0;
    for (int i = 1; i < path.size(); i++) {
      lon += Math.IEEEremainder(path.get(i).lon() - path.get(i - 1).lon(), 360);
      west = Math.min(west, lon);
      east = Math.max(east, lon);
    }
    return east - west;
  }

  private RuntimeException tooLarge() {
    return Refusals.misfit("a hull reaches far beyond the globe, so a buffer or the CRS is wrong");
  }

  private void addBetween(Place from, Place to, double allowed, int edgeStart) {
    LineSegment edge = new LineSegment(from.mapX(), from.mapY(), to.mapX(), to.mapY());
    Place middle = find(edge.midPoint());
    // Ends that are far apart on the map may be close on the globe, or mirror each other.
    double degrees = edge.getLength() / projection.degree();
    if (degrees > 1
        || (Math.toRadians(degrees) > allowed
            && path.size() - edgeStart < ChordTolerance.MAX_POINTS_PER_EDGE
            && middle.vector().angleTo(from.vector().plus(to.vector()).unit()) > allowed)) {
      addBetween(from, middle, allowed, edgeStart);
      path.add(middle);
      addBetween(middle, to, allowed, edgeStart);
    }
  }

  private Place find(Coordinate position) {
    Place place = projection.find(position.x, position.y);
    if (place == null) {
      throw projection.offTheMap(position.x, position.y);
    }
    return place;
  }
}
