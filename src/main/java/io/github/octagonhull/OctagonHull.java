package io.github.octagonhull;

import java.util.function.Supplier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/**
 * The exact convex hull of points in the plane, as a drop-in for JTS's {@code ConvexHull}.
 *
 * <ul>
 *   <li><b>Exact.</b> For all finite doubles, the vertices are those that rational arithmetic
 *       gives.
 *   <li><b>Shaped like JTS's.</b> No points give an empty {@code GeometryCollection}, one distinct
 *       point gives a {@code Point}, and collinear points give a two-point {@code LineString}.
 *       Anything else gives a clockwise {@code Polygon} with no collinear vertex. A line or a ring
 *       starts at its lowest vertex, or at the leftmost of several lowest.
 *   <li><b>Made of the input's own coordinates</b>, so Z and M are kept. Among equal points ({@code
 *       0.0} equals {@code -0.0}) the first is the vertex. The order of the input changes nothing
 *       else.
 *   <li>The input is never changed, and the time is O(n log n) at worst.
 *   <li>A NaN or infinite X or Y throws an {@link IllegalArgumentException} that names the point.
 * </ul>
 *
 * <p>The static methods are thread-safe and work on the caller's thread. {@link #engine()} offers
 * more threads and other algorithms.
 */
public final class OctagonHull {
  private final Supplier<Geometry> hull;

  /** Prepares the hull of a geometry, as {@code new ConvexHull(geometry)} does. */
  public OctagonHull(Geometry geometry) {
    hull = () -> of(geometry);
  }

  /** Prepares the hull of some points, as {@code new ConvexHull(coordinates, factory)} does. */
  public OctagonHull(Coordinate[] coordinates, GeometryFactory factory) {
    hull = () -> of(coordinates, factory);
  }

  /** Computes the hull of what the constructor was given. */
  public Geometry getConvexHull() {
    return hull.get();
  }

  /** The default engine, on which you can set options: {@code engine().threads(2).of(points)}. */
  public static HullEngine engine() {
    return HullEngine.DEFAULT;
  }

  /** The hull of all of a geometry's coordinates, built with its factory. */
  public static Geometry of(Geometry geometry) {
    return engine().of(geometry);
  }

  /** The hull of some points, built with a default factory. */
  public static Geometry of(Coordinate[] coordinates) {
    return engine().of(coordinates);
  }

  /** The hull of some points, built with the given factory. */
  public static Geometry of(Coordinate[] coordinates, GeometryFactory factory) {
    return engine().of(coordinates, factory);
  }

  /** The hull of a sequence, built with the given factory. A long sequence is not copied. */
  public static Geometry of(CoordinateSequence sequence, GeometryFactory factory) {
    return engine().of(sequence, factory);
  }

  /**
   * The hull of several geometries together, built with the first one's factory. The method holds
   * their coordinates until it returns. Use a {@link HullAccumulator} if they do not fit in memory,
   * or if the source reuses its sequences.
   */
  public static Geometry of(Iterable<? extends Geometry> geometries) {
    return engine().of(geometries);
  }

  /** The hull of a geometry, or an empty polygon if it has no area. */
  public static Polygon polygonOf(Geometry geometry) {
    return engine().polygonOf(geometry);
  }

  /** The hull of some points, or an empty polygon if it has no area. */
  public static Polygon polygonOf(Coordinate[] coordinates) {
    return engine().polygonOf(coordinates);
  }

  /**
   * The indices of the hull's vertices among the points (x[i], y[i]), clockwise. The first is not
   * repeated at the end.
   *
   * @throws IllegalArgumentException if the arrays differ in length
   */
  public static int[] indices(double[] x, double[] y) {
    return engine().indices(x, y);
  }

  /**
   * The indices of the hull's vertices among the points (xy[2i], xy[2i + 1]), clockwise. The first
   * is not repeated at the end.
   *
   * @throws IllegalArgumentException if the array's length is odd
   */
  public static int[] indices(double[] xy) {
    return engine().indices(xy);
  }
}
