package io.github.octagonhull.bench.library;

import io.github.octagonhull.HullAccumulator;
import io.github.octagonhull.OctagonHull;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** What is timed. Each returns a hull, but for the loop that only reads, which returns a sum. */
enum HullContender {
  OURS(HullContender::ours),
  ACCUMULATOR(HullContender::accumulated),
  JTS(HullContender::jts),
  READ(HullContender::read);

  final Function<Input, Object> task;

  HullContender(Function<Input, Object> task) {
    this.task = task;
  }

  /** Throws unless this contender's hull, if it makes one, has the points at these indices. */
  void verify(Input input, int[] expected) {
    if (this == READ) {
      return;
    }
    Object hull = task.apply(input);
    Coordinate[] vertices =
        hull instanceof int[] indices
            ? input.sortedAt(indices)
            : Stream.of(((Geometry) hull).getCoordinates())
                .skip(hull instanceof Polygon ? 1 : 0)
                .sorted()
                .toArray(Coordinate[]::new);
    if (!Arrays.equals(vertices, input.sortedAt(expected))) {
      throw new IllegalStateException(this + " found a different hull");
    }
  }

  private static Object ours(Input input) {
    if (input.geometry() != null) {
      return OctagonHull.of(input.geometry());
    }
    return input.coordinates().length > 0
        ? OctagonHull.of(input.coordinates(), Input.FACTORY)
        : OctagonHull.indices(input.x(), input.y());
  }

  private static Object accumulated(Input input) {
    HullAccumulator accumulator = new HullAccumulator();
    for (Coordinate point : input.coordinates()) {
      accumulator.add(point.x, point.y);
    }
    return accumulator.hull();
  }

  private static Object jts(Input input) {
    return input.geometry() != null
        ? new ConvexHull(input.geometry()).getConvexHull()
        : new ConvexHull(input.coordinates(), Input.FACTORY).getConvexHull();
  }

  private static Object read(Input input) {
    if (input.coordinates().length == 0) {
      return sum(input.x(), input.y());
    }
    long sum = 0;
    for (Coordinate point : input.coordinates()) {
      sum += Double.doubleToRawLongBits(point.x) ^ Double.doubleToRawLongBits(point.y);
    }
    return sum;
  }

  /** Sums the bits: a sum of doubles would wait on each addition, and so flatter us. */
  private static long sum(double[] x, double[] y) {
    long sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += Double.doubleToRawLongBits(x[i]) ^ Double.doubleToRawLongBits(y[i]);
    }
    return sum;
  }
}
