package io.github.octagonhull;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;

class HullAccumulatorTest {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  @Test
  void barePointsKeepTheSignOfTheFirstZero() {
    for (PointSets family : PointSets.values()) {
      Points points = family.generate(300, 4);
      HullAccumulator accumulator = new HullAccumulator();
      for (int i = 0; i < points.size(); i++) {
        accumulator.add(points.x()[i], points.y()[i]);
      }
      int[] ring = ExactHull.indices(points.x(), points.y());
      Coordinate[] vertices = accumulator.hull().getCoordinates();
      assertThat(Arrays.stream(vertices).distinct()).hasSize(ring.length);
      for (int i = 0; i < ring.length; i++) {
        assertThat(new double[] {vertices[i].x, vertices[i].y})
            .isEqualTo(new double[] {points.x()[ring[i]], points.y()[ring[i]]});
      }
    }
  }

  @Test
  void neitherItsSourceNorItsResultIsShared() {
    Point reused = FACTORY.createPoint(new Coordinate(0, 0));
    HullAccumulator accumulator = new HullAccumulator().add(reused);
    reused.getCoordinate().x = 5;
    accumulator.add(reused).hull().getCoordinates()[0].y = 9;
    assertThat(accumulator.hull().toText()).isEqualTo("LINESTRING (0 0, 5 0)");
  }

  @Test
  void mergingLeavesTheOtherAsItWas() {
    HullAccumulator other = new HullAccumulator().add(1, 1);
    HullAccumulator both = new HullAccumulator().add(0, 0).merge(other);
    assertThat(both.merge(both).hull().toText()).isEqualTo("LINESTRING (0 0, 1 1)");
    assertThat(other.hull().toText()).isEqualTo("POINT (1 1)");
  }

  @Test
  void aRefusedPointLeavesItUsable() {
    HullAccumulator accumulator = new HullAccumulator().add(1, 1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> accumulator.add(Double.NaN, 2))
        .withMessage("Point 1 is not finite: (NaN, 2.0)");
    assertThat(accumulator.hull().toText()).isEqualTo("POINT (1 1)");
  }

  @ParameterizedTest
  @EnumSource(names = {"DISC", "SIGNED_ZEROS", "RECEIVERS", "TRACK", "NO_DATA"})
  void bulkGivesWhatSinglePointsGive(PointSets family) {
    Points points = family.generate(300_000, 1);
    double[] x = points.x();
    double[] y = points.y();
    HullAccumulator singly = new HullAccumulator();
    for (int i = 0; i < x.length; i++) {
      singly.add(x[i], y[i]);
    }
    HullAccumulator inRanges = new HullAccumulator().addAll(x, y, 0, 7).addAll(x, y, 7, 7);
    inRanges.addAll(x, y, 7, 200_000).addAll(x, y, 200_000, x.length);
    for (HullAccumulator bulk :
        List.of(
            inRanges,
            new HullAccumulator().addAll(x, y),
            new HullAccumulator().addAll(points.interleaved()))) {
      // As text, in which -0.0 is not 0.0.
      assertThat(Arrays.toString(bulk.hull().getCoordinates()))
          .isEqualTo(Arrays.toString(singly.hull().getCoordinates()));
    }
    Geometry line = FACTORY.createLineString(points.coordinates());
    assertThat(Arrays.toString(new HullAccumulator().add(line).hull().getCoordinates()))
        .isEqualTo(Arrays.toString(OctagonHull.of(line).getCoordinates()));
  }

  @Test
  void bulkStopsAtABadPointAndCountsFromTheFirstEver() {
    double[] x = new double[200_000];
    double[] y = new double[x.length];
    HullAccumulator accumulator = new HullAccumulator().addAll(x, y);
    x[5] = 1;
    x[6] = Double.POSITIVE_INFINITY;
    x[7] = 2;
    for (int first : new int[] {200_006, 200_013}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> accumulator.addAll(x, y))
          .withMessage("Point %d is not finite: (Infinity, 0.0)", first);
    }
    assertThatIllegalArgumentException().isThrownBy(() -> accumulator.addAll(x, new double[3]));
    assertThatIndexOutOfBoundsException()
        .isThrownBy(() -> accumulator.addAll(x, new double[3], 0, 4));
    assertThat(accumulator.hull().toText()).isEqualTo("LINESTRING (0 0, 1 0)");
  }

  @Test
  void collectsAParallelStream() {
    Coordinate[] points = PointSets.DISC.generate(50_000, 1).coordinates();
    Geometry hull =
        Arrays.stream(points)
            .parallel()
            .map(FACTORY::createPoint)
            .collect(HullAccumulator.collector());
    assertThat(hull.equalsExact(FACTORY.createLineString(points).convexHull())).isTrue();
  }

  @Test
  void keepsEveryPointOfAParabola() {
    HullAccumulator accumulator = new HullAccumulator();
    for (int i = 0; i < 500_000; i++) {
      accumulator.add(i, (double) i * i);
    }
    assertThat(accumulator.hull().getNumPoints()).isEqualTo(500_001);
  }

  @Test
  void allocatesLessThanAByteForEachInnerPoint() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    HullAccumulator accumulator = new HullAccumulator();
    Random random = new Random(1);
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < 3_000_000; i++) {
      accumulator.add(random.nextGaussian(), random.nextGaussian());
    }
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(3_000_000);
  }
}
