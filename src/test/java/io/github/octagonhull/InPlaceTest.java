package io.github.octagonhull;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;

class InPlaceTest {
  private static final String ENGINES = "io.github.octagonhull.Engines#inPlace";

  /** Records compare doubles bit for bit, so this tells -0.0 from 0.0. */
  private record Bits(double x, double y) {}

  @ParameterizedTest
  @MethodSource(ENGINES)
  void keepsTheContractAndEveryPoint(HullEngine engine) {
    HullContract.check((x, y) -> indicesByWayOfInPlace(engine, x, y));
  }

  @ParameterizedTest
  @MethodSource(ENGINES)
  void keepsTheZerosOfTheFirstEqualPoint(HullEngine engine) {
    Random random = new Random(5);
    double[] values = {-1, -0.0, 0.0, 1, 2};
    for (int k = 0; k < 2000; k++) {
      Points points =
          Points.of(
              "zeros " + k,
              1 + k % 14,
              i -> new Coordinate(values[random.nextInt(5)], values[random.nextInt(4)]));
      assertThat(indicesByWayOfInPlace(engine, points.x(), points.y()))
          .as("%s", points)
          .isEqualTo(ExactHull.indices(points.x(), points.y()));
    }
  }

  /** Traces each point of the result to a different input point, and returns the vertices'. */
  private static int[] indicesByWayOfInPlace(HullEngine engine, double[] x, double[] y) {
    Map<Bits, Queue<Integer>> unclaimed = new HashMap<>();
    for (int i = 0; i < x.length; i++) {
      unclaimed.computeIfAbsent(new Bits(x[i], y[i]), bits -> new ArrayDeque<>(1)).add(i);
    }
    double[] movedX = x.clone();
    double[] movedY = y.clone();
    int[] hull = new int[engine.hullInPlace(movedX, movedY)];
    for (int k = 0; k < x.length; k++) {
      Queue<Integer> origins = unclaimed.get(new Bits(movedX[k], movedY[k]));
      if (origins == null || origins.isEmpty()) {
        throw new AssertionError("Not a permutation of the input: position " + k);
      }
      int origin = origins.remove();
      if (k < hull.length) {
        hull[k] = origin;
      }
    }
    return hull;
  }

  @ParameterizedTest
  @MethodSource(ENGINES)
  void allocatesNothingThatGrowsWithThePoints(HullEngine engine) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Points warmUp = PointSets.CIRCLE.generate(1000, 1);
    engine.hullInPlace(warmUp.x(), warmUp.y());
    Points points = PointSets.CIRCLE.generate(20_000, 1);
    long before = threads.getCurrentThreadAllocatedBytes();
    int vertices = engine.hullInPlace(points.x(), points.y());
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(8_000);
    assertThat(vertices).isGreaterThan(19_000);
  }

  @ParameterizedTest
  @MethodSource(ENGINES)
  void movesNothingWhenItRefuses(HullEngine engine) {
    double[] x = {1, 0, 2, 1, 5};
    double[] y = {1, 0, 0, 3, Double.NaN};
    assertThatIllegalArgumentException()
        .isThrownBy(() -> engine.hullInPlace(x, y))
        .withMessageContaining("Point 4");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> engine.hullInPlace(x, x))
        .withMessageContaining("two arrays");
    assertThat(x).containsExactly(1, 0, 2, 1, 5);
    assertThat(y).startsWith(1, 0, 0, 3);
  }

  @Test
  void otherAlgorithmsHaveNoSuchForm() {
    HullEngine graham = OctagonHull.engine().algorithm(Algorithm.GRAHAM);
    assertThatIllegalStateException()
        .isThrownBy(() -> graham.hullInPlace(new double[1], new double[1]))
        .withMessage("Algorithm graham has no in-place form: choose buckets or online");
  }
}
