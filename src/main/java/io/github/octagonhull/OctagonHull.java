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
 *       point a {@code Point}, and collinear points a two-point {@code LineString}. Anything else
 *       gives a clockwise {@code Polygon} with no collinear vertex. Lines and rings start at the
 *       lowest, then leftmost vertex.
 *   <li><b>Made of the input's own coordinates</b>, so Z and M survive. Among equal points ({@code
 *       0.0} equals {@code -0.0}) the first is the vertex; input order changes nothing else.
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

  /** The default engine, from which others are derived: {@code engine().threads(2).of(points)}. */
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

  /** The hull of a sequence, which is read without being copied. */
  public static Geometry of(CoordinateSequence sequence, GeometryFactory factory) {
    return engine().of(sequence, factory);
  }

  /**
   * The hull of several geometries together, built with the first one's factory. Their coordinates
   * are held until it returns: for a stream too long for that, or one that reuses its sequences,
   * take a {@link HullAccumulator}.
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
   * The indices of the hull's vertices among the points (x[i], y[i]), in ring order, not closed.
   *
   * @throws IllegalArgumentException if the arrays differ in length
   */
  public static int[] indices(double[] x, double[] y) {
    return engine().indices(x, y);
  }

  /**
   * The indices of the hull's vertices among the points (xy[2i], xy[2i + 1]), in ring order, not
   * closed.
   *
   * @throws IllegalArgumentException if the array's length is odd
   */
  public static int[] indices(double[] xy) {
    return engine().indices(xy);
  }
}
