package io.github.octagonhull.kernel;

import static io.github.octagonhull.PointSets.nudged;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.octagonhull.ExactHull;
import io.github.octagonhull.OctagonHull;
import io.github.octagonhull.PointSets;
import io.github.octagonhull.Points;
import io.github.octagonhull.algorithm.TunedHull;
import io.github.octagonhull.source.CoordinateSource;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

/** The filters may keep too much, never too little: scalar, vector and on several threads. */
class FilterTest {
  /** Scatters a few points, again and again, over enough places for two and three threads. */
  @ParameterizedTest
  @EnumSource
  void threadsAndRefinement(PointSets family) {
    Points few = family.generate(family.hasLongDigits() ? 300 : 3000, 1);
    int[] fewHull = ExactHull.indices(few.x(), few.y());
    Random random = new Random(family.ordinal());
    int size =
        (2 + family.ordinal() % 2) * SampleFilter.MIN_POINTS_PER_THREAD + random.nextInt(-1, 2);
    // Each point makes its first appearance in order, so the first of equal points stays first.
    int[] firstPlace = random.ints(1, size).distinct().limit(few.size()).sorted().toArray();
    firstPlace[0] = 0;
    double[] x = new double[size];
    double[] y = new double[size];
    for (int i = 0, shown = 0; i < size; i++) {
      boolean isNew = shown < few.size() && firstPlace[shown] == i;
      // Exact arithmetic on such doubles is slow, so most of their repeats are of one point.
      int repeat = family.hasLongDigits() && i % 64 > 0 ? 0 : random.nextInt(Math.max(1, shown));
      int point = isNew ? shown++ : repeat;
      x[i] = few.x()[point];
      y[i] = few.y()[point];
    }
    int[] expected = Arrays.stream(fewHull).map(point -> firstPlace[point]).toArray();
    assertThat(OctagonHull.indices(x, y)).isEqualTo(expected);
    assertThat(SampleFilter.survivors(ArrayPoints.of(x, y), 1, new PlainScreen()).ringOfIds())
        .isEqualTo(expected);
    assertThat(OctagonHull.engine().threads(3).indices(x, y)).isEqualTo(expected);
    Points all = new Points("", x, y);
    assertThat(OctagonHull.indices(all.interleaved())).isEqualTo(expected);
    assertThat(TunedHull.ring(CoordinateSource.of(all.coordinates()), 2)).isEqualTo(expected);
  }

  @Test
  void everyPointAVertex() {
    Points parabola = Points.of("", 300_000, i -> new Coordinate(i, (double) i * i));
    Points shuffled = parabola.shuffled(new Random(1));
    int[] ring = OctagonHull.engine().threads(2).indices(shuffled.x(), shuffled.y());
    assertThat(Arrays.stream(ring).map(i -> (int) shuffled.x()[i]).toArray())
        .isEqualTo(IntStream.range(0, 300_000).map(i -> (300_000 - i) % 300_000).toArray());
  }

  @Test
  void theFirstBadPointIsNamedOnEveryPath() {
    Points points = PointSets.GAUSS.generate(2 * SampleFilter.MIN_POINTS_PER_THREAD, 1);
    for (double bad :
        new double[] {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY}) {
      for (int axis = 0; axis < 2; axis++) {
        Points broken = new Points("", points.x().clone(), points.y().clone());
        double[] values = axis == 0 ? broken.x() : broken.y();
        values[100_003] = bad;
        values[200_000] = bad;
        for (PointSource source :
            List.of(
                ArrayPoints.of(broken.x(), broken.y()),
                ArrayPoints.interleaved(broken.interleaved(), 2),
                CoordinateSource.of(broken.coordinates()))) {
          assertThatIllegalArgumentException()
              .isThrownBy(() -> TunedHull.ring(source, 2))
              .withMessageStartingWith("Point 100003 is not finite");
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"SQUARE", "GAUSS", "DISC", "STRIP", "SORTED", "TRIANGLE"})
  void ordinaryInputIsMostlyDropped(PointSets family) {
    Points points = family.generate(200_000, 1);
    ArrayPoints source = ArrayPoints.of(points.x(), points.y());
    assertThat(SampleFilter.survivors(source, 1).size()).isLessThan(10_000);
    PointList all = source.toList();
    InnerShape shape = Objects.requireNonNull(InnerShape.fitting(all.hull(), all));
    assertThat(IntStream.range(0, 10_000).filter(i -> shape.holds(all.x(20 * i), all.y(20 * i))))
        .hasSizeGreaterThan(9500);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-9999, -3.4e38, -Double.MAX_VALUE})
  void noDataValuesDoNotStretchTheSlabs(double noData) {
    for (int axes = 1; axes <= 3; axes++) {
      Points cloud = PointSets.GAUSS.generate(10_000, 1);
      for (int i = 0; i < cloud.size(); i += 10) {
        cloud.x()[i] = (axes & 1) == 0 ? cloud.x()[i] : noData;
        cloud.y()[i] = (axes & 2) == 0 ? cloud.y()[i] : noData;
      }
      PointList list = ArrayPoints.of(cloud.x(), cloud.y()).toList();
      SlabTable slabs =
          Objects.requireNonNull(SlabTable.within(list.hull(), BulkWindow.ofLatest(list), 100));
      assertThat(IntStream.range(0, 10_000).filter(i -> slabs.covers(list.x(i), list.y(i))))
          .hasSizeGreaterThan(8500);
    }
  }

  /** The distance between the two overflows. */
  @Test
  @Timeout(value = 10, threadMode = ThreadMode.SEPARATE_THREAD)
  void aWindowAtTheOtherEndOfTheDoublesCoversNothing() {
    double[] x = {-1.7e308, -1.6e308, -1.5e308};
    PointList polygon = ArrayPoints.of(x, new double[] {0, 3, 0}).toList().hull();
    SlabTable slabs =
        Objects.requireNonNull(
            SlabTable.within(polygon, new BulkWindow(1.6e308, 1.7e308, 0, 3), 16));
    assertThat(slabs.covers(1.65e308, 1)).isFalse();
  }

  /** A million short streams must not each hold a cache. */
  @ParameterizedTest
  @CsvSource({"1000, false", "2000, true"})
  void onlyALongStreamRemembersItsRepeats(long seen, boolean remembers) {
    Candidates points = new Candidates(2);
    points.offer(3, 4, 0);
    points.offer(3, 4, 1);
    points.reduce(seen);
    assertThat(points.isRepeat(3, 4)).isEqualTo(remembers);
  }

  @Test
  void mostOfAThinSlantingBandIsDropped() {
    Random random = new Random(1);
    double[] x = random.doubles(200_000, 0, 10_000).toArray();
    double[] y = Arrays.stream(x).map(along -> 5e6 - 3 * along + random.nextDouble()).toArray();
    assertThat(SampleFilter.survivors(ArrayPoints.of(x, y), 1).size()).isLessThan(10_000);
  }

  /** Far along x, the lean of a slab is rounded much more coarsely than y is. */
  @Test
  void leaningSlabsCoverNothingOutside() {
    Random random = new Random(2);
    int covered = 0;
    for (int trial = 0; trial < 20; trial++) {
      double slope = random.nextDouble(-3, 3);
      double[] x = {1e12, 1e12, 1e12 + 1, 1e12 + 1};
      double[] y = {0, 0.02, slope + 0.02, slope};
      SlabTable slabs = SlabTable.inside(ArrayPoints.of(x, y).toList().hull(), 16);
      for (int probe = 0; probe < 1000; probe++) {
        double px = 1e12 + random.nextDouble();
        double py =
            slope * (px - 1e12) + 0.02 * (probe % 2) + 1e-3 * random.nextGaussian() * (probe % 9);
        if (slabs.covers(px, py)) {
          covered++;
          assertThat(ExactHull.orientation(x[1], y[1], x[2], y[2], px, py)).isNegative();
          assertThat(ExactHull.orientation(x[3], y[3], x[0], y[0], px, py)).isNegative();
        }
      }
    }
    assertThat(covered).isGreaterThan(1000);
  }

  /** Bisects to the very border of what each filter drops, and asks the oracle about that. */
  @ParameterizedTest
  @EnumSource
  void whatIsDroppedIsInsideToTheLastBit(PointSets family) {
    Random random = new Random(3);
    Points points = family.generate(12, 1);
    PointList polygon = ArrayPoints.of(points.x(), points.y()).toList().hull();
    SlabTable slabs = SlabTable.inside(polygon, 37);
    SlabTable windowed = SlabTable.within(polygon, BulkWindow.ofLatest(polygon), 37);
    List<InnerShape> shapes =
        Stream.<InnerShape>of(
                InscribedOval.inside(polygon),
                InscribedPolygon.inside(polygon, 1),
                InscribedPolygon.inside(polygon, 2))
            .filter(Objects::nonNull)
            .toList();
    BiPredicate<Double, Double> dropped =
        (x, y) ->
            slabs.covers(x, y)
                || (windowed != null && windowed.covers(x, y))
                || shapes.stream().anyMatch(shape -> shape.holds(x, y));
    for (int i = 0; i < polygon.size(); i++) {
      assertThat(dropped.test(polygon.x(i), polygon.y(i))).as("a vertex").isFalse();
    }
    for (int trial = 0; trial < 200; trial++) {
      int a = random.nextInt(points.size());
      int b = random.nextInt(points.size());
      double[] in = {points.x()[a] / 2 + points.x()[b] / 2, points.y()[a] / 2 + points.y()[b] / 2};
      double[] out = {nudged(points.x()[b], 3, random), points.y()[random.nextInt(12)]};
      for (int step = 0; step < 60; step++) {
        double[] middle = {in[0] / 2 + out[0] / 2, in[1] / 2 + out[1] / 2};
        System.arraycopy(middle, 0, dropped.test(middle[0], middle[1]) ? in : out, 0, 2);
      }
      for (int i = 0; i < polygon.size() && dropped.test(in[0], in[1]); i++) {
        int next = (i + 1) % polygon.size();
        assertThat(
                ExactHull.orientation(
                    polygon.x(i), polygon.y(i), polygon.x(next), polygon.y(next), in[0], in[1]))
            .isNotPositive();
      }
    }
  }
}
