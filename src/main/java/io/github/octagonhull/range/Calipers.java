package io.github.octagonhull.range;

import java.util.Arrays;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;

/**
 * Rotating calipers: a convex ring's extent along and across each of its edges.
 *
 * <p>JTS's walk from corner to corner while a distance grows, and rounding stops them early where
 * corners are almost in line, as an exact hull's often are. These look corners up by the angle of
 * their edges, where a wrong choice costs no more than the rounding.
 */
final class Calipers {
  /**
   * The rectangle around the ring that has a side along one edge.
   *
   * @param along a unit vector; the ring lies to its left
   * @param from where the rectangle starts, along the edge from its origin
   */
  record EdgeBox(Vector2D origin, Vector2D along, double from, double length, double height) {
    double area() {
      return length * height;
    }

    Vector2D across() {
      return along.rotateByQuarterCircle(1);
    }

    /** At shares of its length and height. */
    Coordinate at(int ofLength, int ofHeight) {
      Vector2D offset = along.multiply(from + ofLength * length);
      return origin.add(offset.add(across().multiply(ofHeight * height))).toCoordinate();
    }
  }

  /** Counter-clockwise, not closed. */
  private final Vector2D[] corners;

  /** How far the ring has turned from its first edge to the edge that leaves each corner. */
  private final double[] turned;

  /** Of a convex hull's coordinates: a closed ring in either direction, or a line's two ends. */
  Calipers(Coordinate[] hull) {
    int size = Math.max(2, hull.length - 1);
    boolean reversed = size > 2 && !Orientation.isCCW(hull);
    corners = new Vector2D[size];
    Arrays.setAll(corners, i -> new Vector2D(hull[reversed ? size - i : i]));
    turned = new double[size];
    for (int i = 1; i < size; i++) {
      Vector2D in = edge(i - 1);
      Vector2D out = edge(i);
      turned[i] =
          turned[i - 1] + Math.atan2(Math.abs(in.rotateByQuarterCircle(1).dot(out)), in.dot(out));
    }
  }

  int edges() {
    return corners.length;
  }

  EdgeBox box(int edge) {
    Vector2D origin = corners[edge];
    Vector2D along = edge(edge).normalize();
    double to = corner(reached(edge, 1)).subtract(origin).dot(along);
    double height = corner(reached(edge, 2)).subtract(origin).dot(along.rotateByQuarterCircle(1));
    double from = corner(reached(edge, 3)).subtract(origin).dot(along);
    return new EdgeBox(origin, along, from, to - from, edges() == 2 ? 0 : Math.max(0, height));
  }

  /** From one to the other of the two corners that are farthest apart. */
  Vector2D diameter() {
    Vector2D longest = edge(0);
    for (int i = 0; i < edges(); i++) {
      int opposite = reached(i, 2) + edges();
      // The neighbours too, as either end of a parallel edge may have been found.
      for (int pair = 0; pair < 6; pair++) {
        Vector2D span = corner(opposite - 1 + pair / 2).subtract(corner(i + pair % 2));
        longest = span.dot(span) > longest.dot(longest) ? span : longest;
      }
    }
    return longest;
  }

  /** The corner at which the ring has made so many quarter turns since an edge. */
  private int reached(int edge, int quarters) {
    int at = Arrays.binarySearch(turned, (turned[edge] + quarters * Math.PI / 2) % (2 * Math.PI));
    return at < 0 ? -at - 1 : at;
  }

  private Vector2D corner(int index) {
    return corners[index % corners.length];
  }

  private Vector2D edge(int index) {
    return corner(index + 1).subtract(corner(index));
  }
}
