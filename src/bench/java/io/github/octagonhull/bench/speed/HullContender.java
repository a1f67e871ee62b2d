package io.github.octagonhull.bench.speed;

import io.github.octagonhull.Algorithm;
import io.github.octagonhull.HullAccumulator;
import io.github.octagonhull.OctagonHull;
import io.github.octagonhull.source.HullGeometry;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** What is timed. Each returns a hull, but for the loops that only read, which return a sum. */
enum HullContender {
  OURS(HullContender::ours),
  OURS_ON_TWO_THREADS(input -> OctagonHull.engine().threads(2).indices(input.x(), input.y())),
  ACCUMULATOR(HullContender::accumulated),
  ACCUMULATOR_IN_BULK(input -> new HullAccumulator().addAll(input.x(), input.y()).hull()),
  VECTOR_API(VectorApiHull::indices),
  JTS(HullContender::jts),
  READ(HullContender::read),
  READ_ON_TWO_THREADS(HullContender::readOnTwoThreads);

  final Function<Input, Object> task;

  HullContender(Function<Input, Object> task) {
    this.task = task;
  }

  /** Throws unless this contender's hull, if it makes one, is the same as ours. */
  void verify(Input input) {
    Object result = task.apply(input);
    if (this == JTS && Arrays.stream(input.x()).anyMatch(x -> x == -Double.MAX_VALUE)) {
      // JTS overflows here, so the paper's plainest algorithm, with no filter, stands in for it.
      result = OctagonHull.engine().algorithm(Algorithm.MONOTONE_CHAIN).of(input.coordinates());
    }
    int[] ring = OctagonHull.indices(input.x(), input.y());
    boolean agrees =
        result instanceof Geometry hull
            ? hull.norm().equalsExact(hullOf(input, ring).norm())
            : !(result instanceof int[] indices) || Arrays.equals(indices, ring);
    if (!agrees) {
      throw new IllegalStateException(this + " found a different hull");
    }
  }

  private static Geometry hullOf(Input input, int[] ring) {
    return HullGeometry.of(ring, i -> new Coordinate(input.x()[i], input.y()[i]), Input.FACTORY);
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
      return sum(input.x(), input.y(), 0, input.x().length);
    }
    long sum = 0;
    for (Coordinate point : input.coordinates()) {
      sum += Double.doubleToRawLongBits(point.x) ^ Double.doubleToRawLongBits(point.y);
    }
    return sum;
  }

  private static Object readOnTwoThreads(Input input) {
    int size = input.x().length;
    CompletableFuture<Long> secondHalf =
        CompletableFuture.supplyAsync(
            () -> sum(input.x(), input.y(), size / 2, size), task -> new Thread(task).start());
    return sum(input.x(), input.y(), 0, size / 2) + secondHalf.join();
  }

  /** Sums the bits: a sum of doubles would wait on each addition, and so flatter us. */
  private static long sum(double[] x, double[] y, int from, int to) {
    long sum = 0;
    for (int i = from; i < to; i++) {
      sum += Double.doubleToRawLongBits(x[i]) ^ Double.doubleToRawLongBits(y[i]);
    }
    return sum;
  }
}
