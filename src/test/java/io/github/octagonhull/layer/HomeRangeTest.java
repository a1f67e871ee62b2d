package io.github.octagonhull.layer;

import static io.github.octagonhull.layer.Layers.FACTORY;
import static io.github.octagonhull.layer.Layers.SPHERICAL;
import static io.github.octagonhull.layer.Layers.UNIT_SPHERE;
import static io.github.octagonhull.layer.Layers.group;
import static io.github.octagonhull.layer.Layers.row;
import static io.github.octagonhull.layer.Layers.rows;
import static io.github.octagonhull.layer.Layers.travel;
import static io.github.octagonhull.layer.Layers.wkt;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

class HomeRangeTest {
  private static final HullOptions PLAIN = HullOptions.defaults();

  @Test
  void roundingDoesNotPartPointsAtTheSameDistance() {
    Random random = new Random(5);
    for (int i = 0; i < 200; i++) {
      Coordinate a = Layers.anywhere(random);
      Coordinate b = Layers.travel(a, random.nextDouble(360), Math.pow(10, 1 - i % 6));
      List<Coordinate> box = List.of(a, b, new Coordinate(a.x, b.y), new Coordinate(b.x, a.y));
      assertThat(Layers.row(Layers.LON_LAT.percents(10), box).features()).isEqualTo(4);
      assertThat(Layers.row(Layers.SPHERICAL.percents(10), List.of(a, b)).features()).isEqualTo(2);
    }
  }

  @Test
  void keepsThePointsWithinTheInterpolatedQuantile() {
    Random random = new Random(11);
    for (int count = 1; count < 130; count++) {
      List<Coordinate> points = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        points.add(new Coordinate(random.nextInt(1000), random.nextInt(1000)));
      }
      Coordinate mean =
          new Coordinate(
              points.stream().mapToDouble(Coordinate::getX).sum() / count,
              points.stream().mapToDouble(Coordinate::getY).sum() / count);
      List<HullRow> rows = rows(group(PLAIN.percents(95, 50, 100, 0.5, 50, 57), points));
      assertThat(rows).extracting(HullRow::percent).containsExactly(0.5, 50.0, 57.0, 95.0, 100.0);
      for (HullRow row : rows) {
        List<Coordinate> kept = within(row.percent(), points, mean::distance);
        Coordinate[] array = kept.toArray(Coordinate[]::new);
        assertThat(row.features()).isEqualTo(kept.size());
        assertThat(row.geometry().norm())
            .isEqualTo(FACTORY.createMultiPointFromCoords(array).convexHull().norm());
      }
    }
  }

  @Test
  void onTheSphereMeanAndDistanceAreSpherical() {
    Random random = new Random(12);
    for (Coordinate centre : Layers.points("180 -17, 0 90, 20 75")) {
      // Points in threes around a centre have it as their mean.
      List<Coordinate> points = new ArrayList<>();
      for (int i = 0; i < 30; i++) {
        double azimuth = random.nextDouble(120);
        double degrees = random.nextDouble(40);
        for (int third = 0; third < 3; third++) {
          points.add(travel(centre, azimuth + 120 * third, degrees));
        }
      }
      List<Coordinate> kept =
          within(
              80,
              points,
              point -> (float) UNIT_SPHERE.Inverse(centre.y, centre.x, point.y, point.x).a12);
      HullRow range = row(SPHERICAL.percents(80).buffer(100), points);
      assertThat(range.features()).isEqualTo(72);
      assertThat(range.geometry()).isEqualTo(row(SPHERICAL.buffer(100), kept).geometry());
    }
  }

  @Test
  void tiesAndRepeatedFixesAllCount() {
    assertThat(row(PLAIN.percents(1), "0 0, 2 0, 2 2, 0 2").features()).isEqualTo(4);
    assertThat(row(SPHERICAL.percents(1), "179 3, -177 3").features()).isEqualTo(2);
    assertThat(row(PLAIN.percents(75), "0 0, 0 0, 0 0, 0 0, 9 9").kind()).isEqualTo(HullKind.POINT);
  }

  @Test
  void outliersCanBeLeftOutOfAGlobalGroup() {
    String points = "0 0, 1 0, 0 1, 1 1, 2 2, -179 -1";
    assertThat(rows(group(SPHERICAL.percents(90, 100), Layers.points(points))))
        .extracting(HullRow::kind)
        .containsExactly(HullKind.POLYGON, HullKind.GLOBAL);
    assertThat(row(SPHERICAL.percents(10), "0 0, 120 0, 240 0").kind()).isEqualTo(HullKind.GLOBAL);
  }

  @Test
  void countsTheFeaturesThatKeepAPoint() {
    GroupedHulls hulls = new GroupedHulls(PLAIN.percents(50, 100));
    hulls.add(List.of(), wkt("LINESTRING (0 0, 1 0, 0 1, 1 1, 30 30)"));
    hulls.add(List.of(), wkt("MULTIPOINT (-9 -9, -20 -20)"));
    assertThat(rows(hulls)).extracting(HullRow::features).containsExactly(1L, 2L);
  }

  /** The definition as it stands, with the quantile interpolated. */
  private static List<Coordinate> within(
      double percent, List<Coordinate> points, ToDoubleFunction<Coordinate> distance) {
    double[] sorted = points.stream().mapToDouble(distance).sorted().toArray();
    double rank = (sorted.length - 1) * percent / 100;
    double below = sorted[(int) rank];
    double quantile = below + rank % 1 * (sorted[(int) Math.ceil(rank)] - below);
    return points.stream().filter(point -> distance.applyAsDouble(point) <= quantile).toList();
  }
}
