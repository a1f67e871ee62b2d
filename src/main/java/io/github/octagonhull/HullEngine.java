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
 */
public final class HullEngine {
  static final HullEngine DEFAULT = new HullEngine(Algorithm.AUTO, 1);

  private final Algorithm algorithm;
  private final int threads;

  private HullEngine(Algorithm algorithm, int threads) {
    this.algorithm = algorithm;
    this.threads = threads;
  }

  /** An engine like this one that uses the given algorithm. */
  public HullEngine algorithm(Algorithm algorithm) {
    return new HullEngine(Objects.requireNonNull(algorithm, "algorithm"), threads);
  }

  /** The algorithm in use. */
  public Algorithm algorithm() {
    return algorithm;
  }

  /**
   * An engine like this one that filters a large input on up to so many threads, the caller's
   * included. Only {@link Algorithm#AUTO} uses more than one.
   */
  public HullEngine threads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be at least 1, not " + threads);
    }
    return new HullEngine(algorithm, threads);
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
    return ring(ArrayPoints.of(x, y));
  }

  /** As {@link OctagonHull#indices(double[])}. */
  public int[] indices(double[] xy) {
    return ring(ArrayPoints.interleaved(xy, 2));
  }

  private Geometry hull(CoordinateSource points, GeometryFactory factory) {
    return HullShapes.of(ring(points), points::coordinate, factory);
  }

  private int[] ring(PointSource points) {
    return TunedHull.ring(points, threads);
  }

  private static Polygon polygonOrEmpty(Geometry hull) {
    return hull instanceof Polygon polygon ? polygon : hull.getFactory().createPolygon();
  }
}
