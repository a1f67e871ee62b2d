package io.github.octagonhull.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.octagonhull.PointSets;
import io.github.octagonhull.Points;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The plain loops and the Vector API keep exactly the same points. */
class BlockScreenTest {
  /** Where the block starts: at no multiple of any vector's length. */
  private static final int FROM = 3;

  private static final int TO = FROM + BlockScreen.BLOCK;

  private final Random random = new Random(4);

  @Test
  void thePlainLoopsKeepTheColumnsOfThePointsOutside() {
    checkColumns(new PlainScreen());
  }

  @Test
  void theVectorApiKeepsTheColumnsOfThePointsOutside() {
    checkColumns(vectorApi());
  }

  @Test
  void theVectorApiIsUsedWhenItsModuleIsPresent() {
    assertThat(BlockScreen.QUICKEST).hasSameClassAs(vectorApi());
  }

  @ParameterizedTest
  @EnumSource(names = {"SQUARE", "GAUSS", "DISC", "TRIANGLE", "UTM", "GRID", "NO_DATA"})
  void bothLeaveTheSameSurvivors(PointSets family) {
    RowScreen vectorApi = vectorApi();
    Points points = family.generate(SampleFilter.MIN_POINTS_FOR_SHAPE + random.nextInt(9999), 1);
    for (PointSource source : sources(points)) {
      PointList plain = SampleFilter.survivors(source, 1, new PlainScreen());
      PointList vector = SampleFilter.survivors(source, 1, vectorApi);
      assertThat(Arrays.copyOf(vector.ids, vector.size))
          .isEqualTo(Arrays.copyOf(plain.ids, plain.size));
    }
  }

  private void checkColumns(RowScreen rows) {
    PointFilter dropsNothing = new PointFilter(null, new Candidates(0));
    int[] misses = new int[BlockScreen.BLOCK];
    for (PointSets family : List.of(PointSets.SQUARE, PointSets.DISC, PointSets.TRIANGLE)) {
      PointList hull = sources(family.generate(500, 1)).get(0).toList().hull();
      for (InnerShape shape :
          List.<InnerShape>of(
              InscribedOval.inside(hull),
              InscribedPolygon.inside(hull, 1),
              InscribedPolygon.inside(hull, 2))) {
        Points points = mostlyInside(shape, family.generate(TO, 2));
        boolean[] moves = new boolean[RowScreen.COLUMNS];
        for (int i = FROM; i < TO; i++) {
          moves[i % moves.length] |= !shape.holds(points.x()[i], points.y()[i]);
        }
        int[] expected = IntStream.range(FROM, TO).filter(i -> moves[i % moves.length]).toArray();
        assertThat(expected).hasSizeBetween(100, BlockScreen.BLOCK / 4);
        BlockScreen screen = new BlockScreen(rows);
        for (PointSource source : sources(points)) {
          int count = screen.screen(source, shape, dropsNothing, FROM, TO, misses);
          assertThat(Arrays.copyOf(misses, count)).isEqualTo(expected);
        }
      }
    }
  }

  /** Leaves a few points outside, on either side of the border to the last bit, or not finite. */
  private Points mostlyInside(InnerShape shape, Points points) {
    double[] x = points.x();
    double[] y = points.y();
    int inner =
        IntStream.range(0, TO).filter(i -> shape.holds(x[i], y[i])).findFirst().orElseThrow();
    for (int i = 0; i < TO; i++) {
      if (!shape.holds(x[i], y[i])) {
        x[i] = x[inner];
        y[i] = y[inner];
      }
    }
    for (int i : random.ints(100, 0, TO).distinct().toArray()) {
      double[] ends = {x[i], random.nextBoolean() ? 9 : -9};
      for (int step = 0; step < 70; step++) {
        double middle = ends[0] / 2 + ends[1] / 2;
        ends[shape.holds(middle, y[i]) ? 0 : 1] = middle;
      }
      x[i] = ends[random.nextInt(2)];
    }
    for (double odd :
        new double[] {Double.NaN, Double.NEGATIVE_INFINITY, Double.MAX_VALUE, 1e200}) {
      (random.nextBoolean() ? x : y)[random.nextInt(FROM, TO)] = odd;
    }
    return points;
  }

  private static List<PointSource> sources(Points points) {
    return List.of(
        ArrayPoints.of(points.x(), points.y()), ArrayPoints.interleaved(points.interleaved(), 2));
  }

  /** The build gives the tests the module. */
  private static RowScreen vectorApi() {
    assumeTrue(ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent());
    return Objects.requireNonNull(RowScreen.withVectorApi());
  }
}
