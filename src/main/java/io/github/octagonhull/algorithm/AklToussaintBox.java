package io.github.octagonhull.algorithm;

import io.github.octagonhull.kernel.ExtremePoints;
import java.util.Arrays;
import java.util.function.BiFunction;

/**
 * Section 2: the Akl-Toussaint box of a point set, and the filter that drops what is inside it.
 *
 * <p>The corners are distinct and counter-clockwise. Extremes that coincide give fewer of them,
 * down to two, whose sides are one segment run both ways, or one. The paper needs every corner to
 * be a hull vertex, which one chosen by a rounded x + y need not be; {@link ExtremePoints} compares
 * exactly, so ours are.
 */
public final class AklToussaintBox {
  /** What {@link #sideFacing} says of a point inside the box or on its boundary. */
  static final int INSIDE = -1;

  private final IndexedPoints points;
  private final int[] corners;
  private final BoxSide[] sides;

  private AklToussaintBox(double[] x, double[] y, int[] clockwise) {
    this.points = new IndexedPoints(x, y);
    this.corners = new int[clockwise.length];
    Arrays.setAll(corners, j -> clockwise[clockwise.length - 1 - j]);
    this.sides = new BoxSide[corners.length];
    for (int j = 0; j < sides.length; j++) {
      sides[j] = new BoxSide(x[start(j)], y[start(j)], x[end(j)], y[end(j)]);
    }
  }

  /** The box of the extremes of x and y. */
  public static AklToussaintBox quadrilateral(double[] x, double[] y) {
    return new AklToussaintBox(x, y, ExtremePoints.quadrilateral(x, y, x.length));
  }

  /** The box of the extremes of x, y and x + y. */
  public static AklToussaintBox hexagon(double[] x, double[] y) {
    return new AklToussaintBox(x, y, ExtremePoints.hexagon(x, y, x.length));
  }

  /** The box of the extremes of x, y, x + y and x - y. */
  public static AklToussaintBox octagon(double[] x, double[] y) {
    return new AklToussaintBox(x, y, ExtremePoints.octagon(x, y, x.length));
  }

  IndexedPoints points() {
    return points;
  }

  /** The paper's nbox: the number of corners, and of sides. */
  int size() {
    return corners.length;
  }

  BoxSide side(int j) {
    return sides[j];
  }

  int start(int side) {
    return corners[side];
  }

  int end(int side) {
    return corners[(side + 1) % corners.length];
  }

  boolean hasCorner(int p) {
    for (int corner : corners) {
      if (corner == p) {
        return true;
      }
    }
    return false;
  }

  /** The side that has point p on its right (section 3.2: at most one has), or {@link #INSIDE}. */
  int sideFacing(int p) {
    double x = points.x(p);
    double y = points.y(p);
    for (int j = 0; j < sides.length; j++) {
      if (sides[j].hasOnItsRight(x, y)) {
        return j;
      }
    }
    return INSIDE;
  }

  /** The indices, ascending, of the corners and of the points outside the box. */
  public int[] survivors() {
    int[] stops = corners.clone();
    Arrays.sort(stops);
    IndexList survivors = new IndexList();
    int from = 0;
    for (int corner : stops) {
      addOutside(from, corner, survivors);
      survivors.add(corner);
      from = corner + 1;
    }
    addOutside(from, points.size(), survivors);
    return survivors.toArray();
  }

  private void addOutside(int from, int to, IndexList survivors) {
    for (int p = from; p < to; p++) {
      if (sideFacing(p) != INSIDE) {
        survivors.add(p);
      }
    }
  }

  /** The heuristic as it is usually used: filters, then hands the survivors to any algorithm. */
  public int[] hullOfSurvivors(BiFunction<double[], double[], int[]> algorithm) {
    int[] survivors = survivors();
    double[] x = new double[survivors.length];
    double[] y = new double[survivors.length];
    for (int k = 0; k < survivors.length; k++) {
      x[k] = points.x(survivors[k]);
      y[k] = points.y(survivors[k]);
    }
    int[] hull = algorithm.apply(x, y);
    Arrays.setAll(hull, k -> survivors[hull[k]]);
    return hull;
  }
}
