package io.github.octagonhull;

import io.github.octagonhull.algorithm.TunedHull;
import io.github.octagonhull.kernel.ArrayPoints;
import io.github.octagonhull.kernel.PointSource;
import java.util.Objects;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/**
 * The methods of {@link OctagonHull} with a choice of how they work, which never changes what they
 * return. Immutable and thread-safe; get one from {@link OctagonHull#engine()}.
 *
 * <p>Options may be set in any order, so a combination that makes no sense is refused only when the
 * engine is used, or by {@link #validate()}.
 */
public final class HullEngine {
  static final HullEngine DEFAULT = new HullEngine(AlgorithmChoice.DEFAULT, 1);

  private final AlgorithmChoice recipe;
  private final int threads;

  private HullEngine(AlgorithmChoice recipe, int threads) {
    this.recipe = recipe;
    this.threads = threads;
  }

  /** An engine like this one that uses the given algorithm. */
  public HullEngine algorithm(Algorithm algorithm) {
    return new HullEngine(recipe.with(Objects.requireNonNull(algorithm, "algorithm")), threads);
  }

  /** The algorithm in use. */
  public Algorithm algorithm() {
    return recipe.algorithm();
  }

  /**
   * An engine like this one whose algorithm works from, or behind, the given box. Without this call
   * an algorithm has no box if it can do without, and otherwise the octagon.
   *
   * @see Algorithm#accepts(Box)
   */
  public HullEngine box(Box box) {
    return new HullEngine(recipe.with(Objects.requireNonNull(box, "box")), threads);
  }

  /**
   * An engine like this one in which {@link Algorithm#BUCKETS} also drops the points inside the
   * triangle of a side and the farthest point found outside it so far (the paper's section 5.2).
   * Off by default.
   */
  public HullEngine farthestTriangle(boolean enabled) {
    return new HullEngine(recipe.withFarthestTriangle(enabled), threads);
  }

  /**
   * Returns this engine if its options make sense together.
   *
   * @throws IllegalStateException saying which do not, as every hull method would
   */
  public HullEngine validate() {
    recipe.validate();
    return this;
  }

  /**
   * An engine like this one that filters a large input on up to so many threads, the caller's
   * included. Only {@link Algorithm#AUTO} uses more than one.
   */
  public HullEngine threads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be at least 1, not " + threads);
    }
    return new HullEngine(recipe, threads);
  }

  /** As {@link OctagonHull#of(Geometry)}. */
  public Geometry of(Geometry geometry) {
    return hull(CoordinateSource.of(geometry), geometry.getFactory());
  }

  /** As {@link OctagonHull#of(Coordinate[])}. */
  public Geometry of(Coordinate[] coordinates) {
    return of(coordinates, HullShapes.DEFAULT_FACTORY);
  }

  /** As {@link OctagonHull#of(Coordinate[], GeometryFactory)}. */
  public Geometry of(Coordinate[] coordinates, GeometryFactory factory) {
    return hull(new CoordinateArraySource(coordinates), factory);
  }

  /** As {@link OctagonHull#of(CoordinateSequence, GeometryFactory)}. */
  public Geometry of(CoordinateSequence sequence, GeometryFactory factory) {
    return hull(CoordinateSource.of(sequence), factory);
  }

  /** As {@link OctagonHull#of(Iterable)}. */
  public Geometry of(Iterable<? extends Geometry> geometries) {
    JoinedSource points = new JoinedSource();
    GeometryFactory factory = null;
    for (Geometry geometry : geometries) {
      factory = factory == null ? geometry.getFactory() : factory;
      points.add(geometry);
    }
    return hull(points, factory == null ? HullShapes.DEFAULT_FACTORY : factory);
  }

  /** As {@link OctagonHull#polygonOf(Geometry)}. */
  public Polygon polygonOf(Geometry geometry) {
    return polygonOrEmpty(of(geometry));
  }

  /** As {@link OctagonHull#polygonOf(Coordinate[])}. */
  public Polygon polygonOf(Coordinate[] coordinates) {
    return polygonOrEmpty(of(coordinates));
  }

  /** As {@link OctagonHull#indices(double[], double[])}. */
  public int[] indices(double[] x, double[] y) {
    return recipe.isTuned() ? ring(ArrayPoints.of(x, y)) : recipe.ring(x, y);
  }

  /** As {@link OctagonHull#indices(double[])}. */
  public int[] indices(double[] xy) {
    return ring(ArrayPoints.interleaved(xy, 2));
  }

  /**
   * Reorders the points so that the hull's vertices come first, in the order of {@link
   * #indices(double[], double[])}, with no storage that grows with their number. The other points
   * follow in no particular order; none is lost, and nothing moves if an exception is thrown.
   *
   * <p>The paper has two such forms: {@link Algorithm#ONLINE}, O(n²) at worst, and {@link
   * Algorithm#BUCKETS}, O(n log n), which {@link Algorithm#AUTO} stands for here.
   *
   * @return the number of vertices
   * @throws IllegalArgumentException if x and y are one array or differ in length, or a point is
   *     not finite
   * @throws IllegalStateException for any other algorithm
   */
  public int hullInPlace(double[] x, double[] y) {
    return recipe.inPlace(x, y);
  }

  private Geometry hull(CoordinateSource points, GeometryFactory factory) {
    return HullShapes.of(ring(points), points::coordinate, factory);
  }

  private int[] ring(PointSource points) {
    return recipe.isTuned() ? TunedHull.ring(points, threads) : recipe.ring(points);
  }

  private static Polygon polygonOrEmpty(Geometry hull) {
    return hull instanceof Polygon polygon ? polygon : hull.getFactory().createPolygon();
  }
}
