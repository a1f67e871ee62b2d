package io.github.octagonhull.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.octagonhull.PointSets;
import io.github.octagonhull.Points;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CrossProductTest {
  @ParameterizedTest
  @EnumSource
  void agreesWithExactAreas(PointSets family) {
    Points points = family.generate(300, 1);
    IndexedPoints indexed = new IndexedPoints(points.x(), points.y());
    for (int a = 0; a + 3 < points.size(); a++) {
      assertThat(CrossProduct.sign(indexed, a, a + 1, a + 2, a + 3))
          .isEqualTo(area(points, a, a + 1, a + 3).compareTo(area(points, a, a + 1, a + 2)));
    }
  }

  @Test
  void tellsApartProductsThatRoundAlike() {
    // (2^30 + 1)(2^30 - 1) is one less than 2^30 × 2^30.
    double[] x = {0, 0x1p30 + 1, 0, 0x1p30};
    double[] y = {0, 0x1p30, 0, 0x1p30 - 1};
    assertThat(CrossProduct.sign(new IndexedPoints(x, y), 0, 1, 2, 3)).isEqualTo(-1);
    assertThat(CrossProduct.sign(new IndexedPoints(x, y), 0, 1, 3, 2)).isEqualTo(1);
  }

  /** Twice the signed area, by the shoelace formula. */
  private static BigDecimal area(Points points, int... triangle) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int k = 0; k < 3; k++) {
      BigDecimal rise =
          new BigDecimal(points.y()[triangle[(k + 1) % 3]])
              .subtract(new BigDecimal(points.y()[triangle[(k + 2) % 3]]));
      sum = sum.add(rise.multiply(new BigDecimal(points.x()[triangle[k]])));
    }
    return sum;
  }
}
