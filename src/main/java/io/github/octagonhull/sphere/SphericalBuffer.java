package io.github.octagonhull.sphere;

import java.util.ArrayList;
import java.util.List;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;

/** Grows a spherical hull by a distance on the ground. */
public final class SphericalBuffer {
  /** Degrees between the points of a rounded corner, whose chords then stray by 0.03%. */
  private static final double CORNER_STEP = 360.0 / 128;

  /** Radians between the points beside an edge, whose chords stray less than a corner's. */
  private static final double EDGE_STEP = Math.toRadians(1);

  /** A little less than any quarter of a great circle, in equatorial radii. */
  private static final double QUARTER = 0.99 * Math.PI / 2;

  private final double metres;
  private final Geodesic ellipsoid;
  private final List<Place> ring = new ArrayList<>();

  private SphericalBuffer(double metres, Geodesic ellipsoid) {
    this.metres = metres;
    this.ellipsoid = ellipsoid;
  }

  /** Whether the grown hull fits in no hemisphere. */
  public static boolean isGlobal(List<Place> corners, double metres, Geodesic ellipsoid) {
    // GeographicLib's versions share no getter for the radius, so a degree of the equator gives it.
    double radians = Math.toRadians(metres / ellipsoid.Inverse(0, 0, 0, 1).s12);
    double reach = 0;
    for (Place corner : corners) {
      reach = Math.max(reach, corners.get(0).angleTo(corner));
    }
    if (radians + reach < QUARTER) {
      return false;
    }
    if (radians >= QUARTER) {
      return true;
    }
    // A ring that has swallowed a hemisphere fits in the other one, but then its corners do not.
    List<Place> all = around(corners, metres, ellipsoid);
    all.addAll(corners);
    return SphericalHull.corners(all).isEmpty();
  }

  /** The grown hull's ring: counter-clockwise, as the corners are, and not closed. */
  public static List<Place> around(List<Place> corners, double metres, Geodesic ellipsoid) {
    SphericalBuffer buffer = new SphericalBuffer(metres, ellipsoid);
    int count = corners.size();
    if (count == 1) {
      buffer.addFan(corners.get(0), 0, 360);
      return buffer.ring;
    }
    for (int i = 0; i < count; i++) {
      Place corner = corners.get(i);
      Place next = corners.get((i + 1) % count);
      double first = azimuth(corner, outwards(corners.get((i + count - 1) % count), corner));
      double last = azimuth(corner, outwards(corner, next));
      // The turn is 0 to 180 degrees, and rounding must not take it round the other way.
      buffer.addFan(corner, first, 90 + Math.IEEEremainder(first - last - 90, 360));
      buffer.addEdge(corner, next);
    }
    return buffer.ring;
  }

  /** Leaves out the last point, which starts the next edge. */
  private void addFan(Place corner, double azimuth, double turn) {
    int steps = (int) Math.ceil(turn / CORNER_STEP);
    for (int i = 0; i < steps; i++) {
      add(corner, azimuth - turn * i / steps);
    }
  }

  private void addEdge(Place from, Place to) {
    Vector outwards = outwards(from, to);
    add(from, azimuth(from, outwards));
    for (Place place : from.stepsTo(to, EDGE_STEP)) {
      add(place, azimuth(place, outwards));
    }
  }

  private void add(Place from, double azimuth) {
    GeodesicData end = ellipsoid.Direct(from.lat(), from.lon(), azimuth, metres);
    ring.add(Place.at(end.lon2, end.lat2));
  }

  /** At right angles to an edge, all along it. */
  private static Vector outwards(Place from, Place to) {
    return to.vector().normalTo(from.vector()).unit();
  }

  /** Degrees clockwise from north, which at a pole is along the place's own meridian. */
  private static double azimuth(Place place, Vector direction) {
    Vector meridian = Vector.towards(place.lon(), 0);
    Vector east = new Vector(-meridian.y(), meridian.x(), 0);
    Vector north = place.vector().cross(east);
    return Math.toDegrees(Math.atan2(direction.dot(east), direction.dot(north)));
  }
}
