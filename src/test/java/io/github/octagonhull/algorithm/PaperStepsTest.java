package io.github.octagonhull.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The steps that leave no trace in a hull, and so escape the contract. */
class PaperStepsTest {
  @Test
  void theTriangleFollowsTheFarthestPoint() {
    // The box is the segment from (0, 0) to (10, 10); one of its two sides faces the south-east.
    AklToussaintBox box = AklToussaintBox.quadrilateral(new double[] {0, 10}, new double[] {0, 10});
    FarthestTriangle triangle = FarthestTriangle.perSide(box)[box.start(0) == 0 ? 0 : 1];
    assertThat(triangle.admits(6, 4)).isTrue();
    assertThat(triangle.admits(5, 4)).isFalse();
    assertThat(triangle.admits(9, 1)).isTrue();
    assertThat(triangle.admits(7, 3)).isFalse();
    assertThat(triangle.admits(2, 0.1)).isTrue();
    assertThat(triangle.admits(8, 2)).isFalse();
  }

  @Test
  void theTemporaryHullCanOutgrowTheFinalOneByAnyNumber() {
    // Seven points of a parabola, then a triangle around them.
    double[] x = {-3, -2, -1, 0, 1, 2, 3, -100, 100, 0};
    double[] y = {9, 4, 1, 0, 1, 4, 9, -100, -100, 100};
    assertThat(OnlineHull.largestTemporaryHull(x, y)).isEqualTo(7);
    assertThat(OnlineHull.of(x, y)).containsExactly(7, 9, 8);
  }
}
