package io.github.octagonhull;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;

class EveryAlgorithmTest {
  private static final String ENGINES = "io.github.octagonhull.Engines#all";
  private static final List<HullContract.Case> CROWDED = crowdedCases();

  @ParameterizedTest
  @MethodSource(ENGINES)
  void keepsTheContract(HullEngine engine) {
    HullContract.check(engine::indices);
  }

  @ParameterizedTest
  @MethodSource(ENGINES)
  void isExactWhereCornersCoincideAndPointsLineUp(HullEngine engine) {
    for (HullContract.Case expected : CROWDED) {
      Points points = expected.points();
      assertThat(engine.indices(points.x(), points.y()))
          .as("%s", points)
          .isEqualTo(expected.hull());
    }
  }

  /** A few points on a 4 by 4 grid meet every way in which a box can collapse. */
  private static List<HullContract.Case> crowdedCases() {
    Random random = new Random(4);
    List<HullContract.Case> cases = new ArrayList<>();
    for (int k = 0; k < 3000; k++) {
      cases.add(
          new HullContract.Case(
              Points.of(
                  "crowded " + k,
                  2 + k % 9,
                  i -> new Coordinate(random.nextInt(4), random.nextInt(4)))));
    }
    return cases;
  }

  @ParameterizedTest
  @MethodSource(ENGINES)
  void takesEveryKindOfInput(HullEngine engine) {
    Points points = PointSets.GRID.generate(200, 1);
    assertThat(engine.indices(points.interleaved()))
        .isEqualTo(ExactHull.indices(points.x(), points.y()));
    assertThat(engine.of(points.coordinates()).getCoordinates())
        .usingElementComparator((a, b) -> a.equals3D(b) ? 0 : 1)
        .containsExactly(OctagonHull.of(points.coordinates()).getCoordinates());
    assertThat(engine.of(new Coordinate[0]).isEmpty()).isTrue();
  }

  @ParameterizedTest
  @MethodSource(ENGINES)
  void refusesWhatTheDefaultRefuses(HullEngine engine) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> engine.indices(new double[] {0, 1, 2}, new double[] {0, Double.NaN, 2}))
        .withMessageContaining("Point 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> engine.indices(new double[] {0, 0, Double.NEGATIVE_INFINITY, 1}))
        .withMessageContaining("Point 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> engine.indices(new double[2], new double[3]))
        .withMessageContaining("length");
  }

  @Test
  void quickhullTakesLopsidedSplitsOnASmallStack() throws Exception {
    // On this hyperbola each split peels off a point or two, some thousand times over.
    Points points =
        Points.of(
            "hyperbola",
            2000,
            i -> new Coordinate(Math.scalb(1.0, i - 1000), Math.scalb(1.0, 1000 - i)));
    HullEngine engine = OctagonHull.engine().algorithm(Algorithm.QUICKHULL);
    FutureTask<int[]> hull = new FutureTask<>(() -> engine.indices(points.x(), points.y()));
    new Thread(null, hull, "small stack", 1).start();
    assertThat(hull.get()).hasSize(2000).isEqualTo(OctagonHull.indices(points.x(), points.y()));
  }
}
