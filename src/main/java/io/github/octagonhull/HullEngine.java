package io.github.octagonhull;

import io.github.octagonhull.algorithm.InPlaceBucketHull;
import io.github.octagonhull.algorithm.OnlineHull;
import io.github.octagonhull.algorithm.TunedHull;
import io.github.octagonhull.kernel.ArrayPoints;
import io.github.octagonhull.kernel.PointSource;
import io.github.octagonhull.source.CoordinateSource;
import io.github.octagonhull.source.HullGeometry;
import io.github.octagonhull.source.JoinedSource;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/**
 * Offers the methods of {@link OctagonHull} with a choice of threads and algorithm. The choice
 * never changes the hull. An engine is immutable and thread-safe. Get one from {@link
 * OctagonHull#engine()}.
 *
 * <p>You may set the options in any order. Options that do not fit together are therefore refused
 * only when you use the engine, or call {@link #validate()}.
 */
public final class HullEngine {
  static final HullEngine DEFAULT = new HullEngine(Algorithm.AUTO, null, false, 1);

  private final Algorithm algorithm;

  /** Null for the algorithm's own default. */
  private final @Nullable Box chosenBox;

  private final boolean farthestTriangle;
  private final int threads;

  private HullEngine(
      Algorithm algorithm, @Nullable Box chosenBox, boolean farthestTriangle, int threads) {
    this.algorithm = algorithm;
    this.chosenBox = chosenBox;
    this.farthestTriangle = farthestTriangle;
    this.threads = threads;
  }

  /** Returns an engine that uses the given algorithm. */
  public HullEngine algorithm(Algorithm algorithm) {
    return new HullEngine(
        Objects.requireNonNull(algorithm, "algorithm"), chosenBox, farthestTriangle, threads);
  }

  /** The algorithm in use. */
  public Algorithm algorithm() {
    return algorithm;
  }

  /**
   * Returns an engine whose algorithm filters the points with the given box. By default, an
   * algorithm that needs a box uses the octagon, and the others use none.
   *
   * @see Algorithm#accepts(Box)
   */
  public HullEngine box(Box box) {
    return new HullEngine(algorithm, Objects.requireNonNull(box, "box"), farthestTriangle, threads);
  }

  /**
   * Returns an engine in which {@link Algorithm#BUCKETS} also drops the points inside the triangle
   * of a side and the farthest point found outside it so far (the paper's section 5.2). This is off
   * by default.
   */
  public HullEngine farthestTriangle(boolean enabled) {
    return new HullEngine(algorithm, chosenBox, enabled, threads);
  }

  /**
   * Returns this engine if its options make sense together.
   *
   * @throws IllegalStateException if they do not. The message names the options.
   */
  public HullEngine validate() {
    if (chosenBox != null && !algorithm.accepts(chosenBox)) {
      String advice =
          switch (algorithm) {
            case AUTO -> "it has its own filter; choose another algorithm, such as graham";
            case ONLINE -> "it makes one pass and uses no box";
            default -> "it starts from a box; choose quad, hexagon or octagon";
          };
      throw new IllegalStateException(
          "Algorithm " + algorithm + " cannot take box " + chosenBox + ": " + advice);
    }
    if (farthestTriangle && algorithm != Algorithm.BUCKETS) {
      throw new IllegalStateException(
          "The farthest-point triangle is an option of algorithm buckets, not of " + algorithm);
    }
    return this;
  }

  /**
   * Returns an engine that filters a large input on up to this many threads, including the
   * caller's. Only {@link Algorithm#AUTO} uses more than one.
   */
  public HullEngine threads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be at least 1, not " + threads);
    }
    return new HullEngine(algorithm, chosenBox, farthestTriangle, threads);
  }

  /** As {@link OctagonHull#of(Geometry)}. */
  public Geometry of(Geometry geometry) {
    return hull(CoordinateSource.of(geometry), geometry.getFactory());
  }

  /** As {@link OctagonHull#of(Coordinate[])}. */
  public Geometry of(Coordinate[] coordinates) {
    return of(coordinates, HullGeometry.DEFAULT_FACTORY);
  }

  /** As {@link OctagonHull#of(Coordinate[], GeometryFactory)}. */
  public Geometry of(Coordinate[] coordinates, GeometryFactory factory) {
    return hull(CoordinateSource.of(coordinates), factory);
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
    return hull(points, factory == null ? HullGeometry.DEFAULT_FACTORY : factory);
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
    return algorithm == Algorithm.AUTO ? ring(ArrayPoints.of(x, y)) : paperRing(x, y);
  }

  /** As {@link OctagonHull#indices(double[])}. */
  public int[] indices(double[] xy) {
    return ring(ArrayPoints.interleaved(xy, 2));
  }

  /**
   * Reorders the points so that the hull's vertices come first, in the order of {@link
   * #indices(double[], double[])}. The other points follow in no particular order. The method needs
   * no memory that grows with the input, and it moves nothing if it throws an exception.
   *
   * <p>Two algorithms can work in place. {@link Algorithm#ONLINE} takes O(n²) time at worst, and
   * {@link Algorithm#BUCKETS} takes O(n log n). {@link Algorithm#AUTO} uses the second.
   *
   * @return the number of vertices
   * @throws IllegalArgumentException if x and y are one array or differ in length, or a point is
   *     not finite
   * @throws IllegalStateException for any other algorithm
   */
  public int hullInPlace(double[] x, double[] y) {
    validate();
    if (algorithm != Algorithm.AUTO
        && algorithm != Algorithm.BUCKETS
        && algorithm != Algorithm.ONLINE) {
      throw new IllegalStateException(
          "Algorithm " + algorithm + " has no in-place form: choose buckets or online");
    }
    ArrayPoints.of(x, y).requireFinite();
    if (x.length == 0) {
      return 0;
    }
    if (x == y) {
      throw new IllegalArgumentException("x and y must be two arrays to be reordered in place");
    }
    return algorithm == Algorithm.ONLINE
        ? OnlineHull.inPlace(x, y)
        : InPlaceBucketHull.of(boxInUse().around(x, y), farthestTriangle);
  }

  private Geometry hull(CoordinateSource points, GeometryFactory factory) {
    return HullGeometry.of(ring(points), points::coordinate, factory);
  }

  private int[] ring(PointSource points) {
    validate();
    if (algorithm == Algorithm.AUTO) {
      return TunedHull.ring(points, threads);
    }
    double[] x = new double[points.size()];
    double[] y = new double[x.length];
    Arrays.setAll(x, points::x);
    Arrays.setAll(y, points::y);
    return paperRing(x, y);
  }

  private int[] paperRing(double[] x, double[] y) {
    validate();
    ArrayPoints.of(x, y).requireFinite();
    return x.length == 0 ? new int[0] : algorithm.ring(x, y, boxInUse(), farthestTriangle);
  }

  private Box boxInUse() {
    if (chosenBox != null) {
      return chosenBox;
    }
    return algorithm.accepts(Box.NONE) ? Box.NONE : Box.OCTAGON;
  }

  private static Polygon polygonOrEmpty(Geometry hull) {
    return hull instanceof Polygon polygon ? polygon : hull.getFactory().createPolygon();
  }
}
