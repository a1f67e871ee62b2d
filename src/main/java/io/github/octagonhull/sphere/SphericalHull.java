package io.github.octagonhull.sphere;

import static io.github.octagonhull.sphere.Vector.heading;
import static io.github.octagonhull.sphere.Vector.turn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * The convex hull on the sphere, by Graham's scan on the points' vectors. Its tests are exact and
 * it needs no centre to project about, so the order of the points cannot change the answer.
 *
 * <p>A ring here is counter-clockwise, not closed, and empty when no open hemisphere holds the
 * points.
 */
public final class SphericalHull {
  /** In radians, 64 nm: ten times what rounding degrees to a vector can move a point. */
  public static final double RESOLUTION = 1e-14;

  /** Only a hemisphere or a lune has a perimeter of 2 pi; this is within 12 m of being one. */
  private static final double MAX_PERIMETER = 2 * Math.PI - 1e-11;

  private SphericalHull() {}

  /** The hull's corners, from the southernmost, without any that only rounding has made. */
  public static List<Place> corners(List<Place> points) {
    List<Place> ring = exactRing(points);
    double perimeter = 0;
    int first = 0;
    for (int i = 0; i < ring.size(); i++) {
      perimeter += ring.get(i).angleTo(ring.get((i + 1) % ring.size()));
      first = southToNorth(ring.get(i), ring.get(first)) < 0 ? i : first;
    }
    if (perimeter > MAX_PERIMETER) {
      return List.of();
    }
    Collections.rotate(ring, -first);
    return withoutFlatCorners(ring);
  }

  /** The ring of the rounded vectors, which stands for the points in any later hull. */
  public static List<Place> exactRing(List<Place> points) {
    List<Place> others = new ArrayList<>(points);
    Place apex = anyCorner(others);
    List<Place> ring = new ArrayList<>();
    if (apex == null) {
      return ring;
    }
    Vector from = apex.vector();
    others.clear();
    for (Place point : points) {
      if (heading(from, point.vector()) != 0) {
        others.add(point);
      } else if (southToNorth(point, apex) > 0) {
        apex = point;
      }
    }
    others.sort((a, b) -> rightToLeft(from, a, b));
    ring.add(apex);
    for (Place next : others) {
      for (int top = ring.size() - 1;
          top > 0 && turn(ring.get(top - 1).vector(), ring.get(top).vector(), next.vector()) <= 0;
          top--) {
        ring.remove(top);
      }
      ring.add(next);
    }
    return ring;
  }

  /** Whether a point is strictly inside a ring of three corners or more, in O(log h) time. */
  public static boolean encloses(Vector[] ring, Vector point) {
    int right = 1;
    int left = ring.length - 1;
    if (turn(ring[0], ring[right], point) <= 0 || turn(ring[0], ring[left], point) >= 0) {
      return false;
    }
    while (left - right > 1) {
      int middle = (left + right) >>> 1;
      if (turn(ring[0], ring[middle], point) > 0) {
        right = middle;
      } else {
        left = middle;
      }
    }
    return turn(ring[right], ring[left], point) > 0;
  }

  /**
   * A corner is a point from which all others lie within a wedge. When a new point breaks the
   * wedge, it is outside the hull so far, and so a corner itself unless no hemisphere is left.
   */
  private static @Nullable Place anyCorner(List<Place> points) {
    // In random order the corner seldom changes, which keeps the restarts cheap.
    Collections.shuffle(points, new Random(points.size()));
    Place corner = points.get(0);
    Wedge wedge = new Wedge(corner.vector());
    for (int i = 1; i < points.size(); i++) {
      if (!wedge.widenTo(points.get(i).vector())) {
        corner = points.get(i);
        wedge = new Wedge(corner.vector());
        for (Place earlier : points.subList(0, i)) {
          if (!wedge.widenTo(earlier.vector())) {
            return null;
          }
        }
      }
    }
    return corner;
  }

  /** As seen from a corner; along one ray, near to far. */
  private static int rightToLeft(Vector corner, Place a, Place b) {
    int order = -turn(corner, a.vector(), b.vector());
    if (order == 0) {
      order = -heading(a.vector(), b.vector()) * heading(corner, a.vector());
    }
    return order == 0 ? southToNorth(a, b) : order;
  }

  /** A total order, which also chooses among the names of one point, such as 180 and -180. */
  private static int southToNorth(Place a, Place b) {
    int order = Double.compare(a.lat(), b.lat());
    order = order == 0 ? Double.compare(a.lon(), b.lon()) : order;
    order = order == 0 ? Double.compare(a.mapX(), b.mapX()) : order;
    return order == 0 ? Double.compare(a.mapY(), b.mapY()) : order;
  }

  /** Points along a meridian are on one great circle, though their rounded vectors are not. */
  private static List<Place> withoutFlatCorners(List<Place> ring) {
    List<Place> kept = new ArrayList<>();
    for (int i = 0; i < ring.size(); i++) {
      boolean last = i == ring.size() - 1;
      if (last && kept.isEmpty()) {
        return List.of(ring.get(i));
      }
      Place before = kept.isEmpty() ? ring.get(ring.size() - 1) : kept.get(kept.size() - 1);
      Place after = last ? kept.get(0) : ring.get(i + 1);
      if (!isFlat(before.vector(), ring.get(i).vector(), after.vector())) {
        kept.add(ring.get(i));
      }
    }
    return kept;
  }

  private static boolean isFlat(Vector before, Vector corner, Vector after) {
    Vector in = corner.minus(before);
    return in.length() < RESOLUTION
        || (in.dot(after.minus(corner)) > 0
            && Math.abs(before.normalTo(after).unit().dot(in)) < RESOLUTION);
  }

  /** The directions from an apex to the points so far, which span less than half a turn. */
  private static final class Wedge {
    private final Vector apex;
    private @Nullable Vector right;
    private @Nullable Vector left;

    Wedge(Vector apex) {
      this.apex = apex;
    }

    /** False if the point would make it half a turn or more. */
    boolean widenTo(Vector point) {
      int direction = heading(apex, point);
      if (direction == 0) {
        return apex.dot(point) > 0;
      }
      if (right == null || left == null) {
        right = point;
        left = point;
        return true;
      }
      int fromRight = turn(apex, right, point);
      int fromLeft = turn(apex, left, point);
      if (fromRight > 0 && fromLeft > 0) {
        left = point;
      } else if (fromRight < 0 && fromLeft < 0) {
        right = point;
      } else if (fromRight == 0 && fromLeft == 0) {
        return direction == heading(apex, right);
      } else {
        return fromRight >= 0 && fromLeft <= 0;
      }
      return true;
    }
  }
}
