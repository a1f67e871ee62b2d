package io.github.octagonhull;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BoxTest {
  @Test
  void eachBoxDropsWhatItsOwnCornersEnclose() {
    // An octagon, its centre, and a point just inside each of its diagonal corners.
    String points = "0 -10, 10 0, 0 10, -10 0, 7 7, -7 -7, 7 -7, -7 7, 0 0, 6 6, -6 -6, 6 -6, -6 6";
    assertThat(survivors(Box.NONE, points)).hasSize(13);
    assertThat(survivors(Box.QUAD, points)).containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 9, 10, 11, 12);
    assertThat(survivors(Box.HEXAGON, points)).containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 11, 12);
    assertThat(survivors(Box.OCTAGON, points)).containsExactly(0, 1, 2, 3, 4, 5, 6, 7);
  }

  @Test
  void cornersMayCoincide() {
    assertThat(survivors(Box.QUAD, "1 1, 0 0, 4 4, 1 2, 2 1, 4 4")).containsExactly(1, 2, 3, 4);
    assertThat(survivors(Box.OCTAGON, "1 1, 0 0, 4 4, 2 2")).containsExactly(1, 2);
    assertThat(survivors(Box.OCTAGON, "3 3, 3 3")).containsExactly(0);
  }

  @ParameterizedTest
  @EnumSource
  void survivorsAscendAndHoldTheWholeHull(Box box) {
    HullContract.check(
        (x, y) -> {
          int[] kept = box.survivors(x, y);
          assertThat(kept).isEqualTo(Arrays.stream(kept).sorted().distinct().toArray());
          int[] hull =
              OctagonHull.indices(
                  Arrays.stream(kept).mapToDouble(i -> x[i]).toArray(),
                  Arrays.stream(kept).mapToDouble(i -> y[i]).toArray());
          return Arrays.stream(hull).map(k -> kept[k]).toArray();
        });
  }

  @ParameterizedTest
  @EnumSource
  void refusesAPointThatIsNotFinite(Box box) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> survivors(box, "0 0, 1 Infinity"))
        .withMessageContaining("Point 1");
  }

  private static int[] survivors(Box box, String text) {
    Points points = Points.parse(text, text);
    return box.survivors(points.x(), points.y());
  }
}
