package io.github.octagonhull.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.octagonhull.ExactHull;
import io.github.octagonhull.OctagonHull;
import io.github.octagonhull.PointSets;
import io.github.octagonhull.Points;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.impl.CoordinateArraySequence;

/** The methods for small sets, each on input that it would not be chosen for too. */
class ArrayHullTest {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  @ParameterizedTest
  @EnumSource
  void anOutlineInAnyOrderGetsTheExactHullOrNone(PointSets family) {
    int answered = 0;
    for (int count : new int[] {1, 2, 3, 4, 5, 7, 9, 12, 17, 30, 64, 200}) {
      Points ordered = family.generate(count, 1);
      for (Points points : new Points[] {ordered, ordered.shuffled(new Random(count))}) {
        int[] ring = OutlineHull.ring(points.x(), points.y(), count);
        if (ring != null) {
          answered++;
          assertThat(ring).as("%s", points).isEqualTo(ExactHull.indices(points.x(), points.y()));
        }
      }
    }
    assertThat(answered).isGreaterThan(14);
  }

  @ParameterizedTest
  @EnumSource(names = {"PARCEL", "KNOT"})
  void outlinesNeedNoSort(PointSets family) {
    Points points = family.generate(600, 1);
    assertThat(OutlineHull.suits(points.x(), points.y(), 600)).isTrue();
    assertThat(OutlineHull.ring(points.x(), points.y(), 600))
        .isEqualTo(ExactHull.indices(points.x(), points.y()));
  }

  /** The cursor would take time in proportion to the square of the points. */
  @Test
  void pointsThatJumpAboutAreLeftToTheSort() {
    Points points = PointSets.CIRCLE.generate(2000, 1);
    assertThat(OutlineHull.ring(points.x(), points.y(), 2000)).isNull();
  }

  @Test
  void theFirstBadMemberOfAMultiPointIsNamed() {
    Coordinate[] points = PointSets.GAUSS.generate(40, 1).coordinates();
    points[9].y = Double.NaN;
    points[10].x = Double.NaN;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> OctagonHull.of(FACTORY.createMultiPointFromCoords(points)))
        .withMessageStartingWith("Point 9 is not finite");
  }

  @Test
  void aSequenceMayComputeAnotherHullWhileItIsRead() {
    Coordinate[] points = PointSets.GAUSS.generate(40, 1).coordinates();
    Coordinate[] others = PointSets.CIRCLE.generate(40, 1).coordinates();
    CoordinateSequence busy =
        new CoordinateArraySequence(points) {
          @Override
          public double getX(int index) {
            OctagonHull.of(others);
            return super.getX(index);
          }
        };
    assertThat(OctagonHull.of(points).toText()).isEqualTo(OctagonHull.of(busy, FACTORY).toText());
  }
}
