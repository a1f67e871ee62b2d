package io.github.octagonhull;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Coordinate;

class EngineOptionsTest {
  private static final double[] X = {0, 2, 1, 1};
  private static final double[] Y = {0, 0, 1, 3};

  @ParameterizedTest
  @EnumSource
  void everyAlgorithmHasADefaultBox(Algorithm algorithm) {
    assertThat(OctagonHull.engine().algorithm(algorithm).indices(X, Y)).containsExactly(0, 3, 1);
  }

  @Test
  void optionsComeInAnyOrder() {
    HullEngine engine =
        OctagonHull.engine()
            .farthestTriangle(true)
            .box(Box.QUAD)
            .threads(2)
            .algorithm(Algorithm.BUCKETS);
    assertThat(engine.validate().indices(X, Y)).containsExactly(0, 3, 1);
  }

  @ParameterizedTest
  @CsvSource({
    "AUTO, QUAD, its own filter",
    "AUTO, NONE, its own filter",
    "ONLINE, OCTAGON, uses no box",
    "INCREMENTAL_LIST, NONE, starts from a box",
    "BUCKETS, NONE, starts from a box"
  })
  void refusesASenselessBox(Algorithm algorithm, Box box, String reason) {
    assertRefused(
        OctagonHull.engine().algorithm(algorithm).box(box),
        "Algorithm " + algorithm + " cannot take box " + box,
        reason);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "BUCKETS")
  void onlyBucketsHaveATriangle(Algorithm algorithm) {
    assertRefused(OctagonHull.engine().algorithm(algorithm).farthestTriangle(true), "triangle");
  }

  private static void assertRefused(HullEngine engine, String... words) {
    Stream.<Runnable>of(
            engine::validate,
            () -> engine.indices(X, Y),
            () -> engine.of(new Coordinate[0]),
            () -> engine.hullInPlace(X.clone(), Y.clone()))
        .forEach(
            use ->
                assertThatIllegalStateException()
                    .isThrownBy(use::run)
                    .withMessageContainingAll(words));
  }

  @Test
  void namesTheQuadraticAlgorithms() {
    assertThat(
            Stream.of(Algorithm.values())
                .filter(Algorithm::isQuadraticAtWorst)
                .map(String::valueOf))
        .containsExactly(
            "incremental-array",
            "incremental-list",
            "incremental-bisect",
            "incremental-buffers",
            "incremental",
            "online",
            "gift-wrap",
            "quickhull");
  }
}
