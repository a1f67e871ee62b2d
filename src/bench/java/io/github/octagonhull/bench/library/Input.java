package io.github.octagonhull.bench.library;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** One set of points, as arrays and in the JTS form that is being timed. */
record Input(double[] x, double[] y, Coordinate[] coordinates, @Nullable Geometry geometry) {
  static final GeometryFactory FACTORY = new GeometryFactory();

  /** How the points are handed over. */
  enum Form {
    ARRAYS,
    COORDINATES,
    MULTI_POINT,
    POLYGON
  }

  static Input of(Workload workload, int size, long seed, Form form) {
    double[][] xy = workload.generate(size, seed);
    int length = form == Form.ARRAYS ? 0 : form == Form.POLYGON ? size + 1 : size;
    Coordinate[] points = new Coordinate[length];
    Arrays.setAll(points, i -> new Coordinate(xy[0][i % size], xy[1][i % size]));
    Geometry geometry =
        switch (form) {
          case ARRAYS, COORDINATES -> null;
          case MULTI_POINT -> FACTORY.createMultiPointFromCoords(points);
          case POLYGON -> FACTORY.createPolygon(points);
        };
    return new Input(xy[0], xy[1], points, geometry);
  }

  /** The points at some indices, in order of x and then y, so that two hulls can be compared. */
  Coordinate[] sortedAt(int[] indices) {
    return Arrays.stream(indices)
        .mapToObj(i -> new Coordinate(x[i], y[i]))
        .sorted()
        .toArray(Coordinate[]::new);
  }
}
