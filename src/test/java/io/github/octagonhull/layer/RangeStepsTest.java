package io.github.octagonhull.layer;

import static io.github.octagonhull.layer.Layers.LON_LAT;
import static io.github.octagonhull.layer.Layers.SPHERICAL;
import static io.github.octagonhull.layer.Layers.cap;
import static io.github.octagonhull.layer.Layers.group;
import static io.github.octagonhull.layer.Layers.points;
import static io.github.octagonhull.layer.Layers.row;
import static io.github.octagonhull.layer.Layers.rows;
import static io.github.octagonhull.layer.Layers.warnings;
import static io.github.octagonhull.layer.Layers.wkt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** How periods, corners, occupancy, shapes and masks combine with the other options. */
class RangeStepsTest {
  private static final HullOptions PLAIN = HullOptions.defaults();

  @Test
  void aLaterPartSettlesTheOrderOfDayAndMonth() {
    HullOptions options = PLAIN.period("when:month");
    GroupedHulls hulls = new GroupedHulls(options);
    hulls.add(List.of("a", "03/04/2021"), wkt("POINT (1 1)"));
    hulls.add(Arrays.asList("a", null), wkt("POINT (5 5)"));
    assertThatThrownBy(() -> rows(single(options, "03/04/2021")))
        .isInstanceOf(DataException.class)
        .hasMessageContaining("when:month:dmy");
    hulls.merge(single(options, "25/04/2021"));
    List<HullRow> rows = rows(hulls);
    assertThat(rows).extracting(HullRow::period).containsExactly("2021-04", null);
    assertThat(rows.get(0).key()).containsExactly("a");
    assertThat(rows.get(0).features()).isEqualTo(2);
  }

  private static GroupedHulls single(HullOptions options, String date) {
    GroupedHulls hulls = new GroupedHulls(options);
    hulls.add(List.of("a", date), wkt("POINT (2 2)"));
    return hulls;
  }

  @Test
  void cornersAreThoseOfRecomputedHullsUnderEveryOption() {
    List<Coordinate> points = cap(new Random(3), new Coordinate(15, 50), 1, 200);
    points.addAll(List.copyOf(points.subList(0, 100)));
    for (HullOptions bare : List.of(LON_LAT, SPHERICAL, LON_LAT.toCrs(Crs.ofCode("EPSG:32633")))) {
      HullOptions options = bare.corners(true);
      GroupedHulls merged = group(options, points.subList(0, 150));
      merged.merge(group(options, points.subList(150, points.size())));
      HullRow whole = rows(merged).get(0);
      assertThat(whole.corners())
          .hasSize(whole.vertices())
          .isSortedAccordingTo(HullCorner.INPUT_ORDER);
      for (HullCorner corner : whole.corners()) {
        Coordinate place = points.get((int) corner.record().row() - 1);
        assertThat(corner.record().row()).isEqualTo(points.indexOf(place) + 1);
        HullRow rest = row(bare, points.stream().filter(point -> !point.equals2D(place)).toList());
        assertThat(corner.areaDrop()).isCloseTo(1 - size(rest) / size(whole), within(1e-6));
      }
    }
  }

  private static double size(HullRow row) {
    return row.areaKm2() != null ? row.areaKm2() : row.area();
  }

  @Test
  void aPercentHasItsOwnCornersAndCells() {
    HullOptions options = LON_LAT.percents(80, 100).corners(true).aoo(true);
    List<HullRow> rows = rows(group(options, points("30 40, 10 50, 11 50, 11 51, 10 51")));
    assertThat(rows.get(0).corners())
        .extracting(corner -> corner.record().row())
        .containsExactly(2L, 3L, 4L, 5L);
    assertThat(rows.get(1).corners().get(0).record().row()).isEqualTo(1);
    assertThat(rows).extracting(HullRow::aooKm2).containsExactly(16.0, 20.0);
  }

  @Test
  void occupancyIsTheSameWhateverTheHullsSystem() {
    List<Coordinate> points = cap(new Random(4), new Coordinate(15, 65), 0.2, 500);
    HullOptions options = LON_LAT.aoo(true);
    assertThat(row(options.toCrs(Crs.ofCode("EPSG:3035")), points).aooKm2())
        .isEqualTo(row(options, points).aooKm2())
        .isEqualTo(row(options.spherical(true), points).aooKm2());
    assertThat(row(options.cell(10_000), "15 65").aooKm2()).isEqualTo(100);
  }

  @Test
  void occupancyOfMoreThanPointsDrawsAWarning() {
    GroupedHulls hulls = group(LON_LAT.aoo(true).measure(true), points("10 50, 11 50, 10 51"));
    assertThat(warnings(hulls)).isEmpty();
    hulls.add(List.of("a"), wkt("LINESTRING (10 50, 11 51)"));
    assertThat(warnings(hulls)).singleElement().asString().contains("vertices");
  }

  @Test
  void theShapeIsBufferedAndThenCut() {
    HullOptions options =
        PLAIN
            .shape(HullShape.ENVELOPE)
            .buffer(1)
            .clip(List.of(wkt("POLYGON ((2 -9, 2 9, 4 9, 4 -9, 2 -9))")), Crs.unknown());
    HullRow row = row(options, "1 1, 7 1, 1 3");
    assertThat(row.area()).isEqualTo(8);
    assertThat(List.of(row.length(), row.width(), row.azimuth())).containsExactly(8.0, 4.0, 90.0);
    assertThatThrownBy(() -> SPHERICAL.shape(HullShape.CIRCLE)).hasMessageContaining("toCrs");
  }

  @Test
  void aCutHullIsMeasuredWithoutItsHoles() {
    String box = "10 50, 12 50, 12 52, 10 52";
    String lake = "10.5 50.5, 11 50.5, 11 51, 10.5 51";
    List<Geometry> land =
        List.of(wkt("POLYGON ((0 40, 20 40, 20 60, 0 60, 0 40), (" + lake + ", 10.5 50.5))"));
    double water = row(LON_LAT.measure(true), lake).areaKm2();
    for (HullOptions options :
        List.of(LON_LAT.measure(true), SPHERICAL, SPHERICAL.toCrs(Crs.ofCode("EPSG:32632")))) {
      assertThat(row(options.clip(land, Crs.wgs84()), box).areaKm2())
          .isCloseTo(row(options, box).areaKm2() - water, withinPercentage(0.02));
    }
  }

  @Test
  void aHullThatIsCutAwayKeepsItsRow() {
    HullOptions options =
        SPHERICAL.clip(List.of(wkt("POLYGON ((0 1, 1 1, 1 2, 0 1))")), Crs.wgs84());
    HullRow row = row(options, "10 50, 11 50, 10 51");
    assertThat(row.kind()).isEqualTo(HullKind.EMPTY);
    assertThat(row.geometry()).isNull();
    assertThat(List.of(row.area(), row.areaKm2())).containsOnly(0.0);
    assertThat(warnings(group(options, points("10 50"))))
        .singleElement()
        .asString()
        .contains("apart");
  }

  @Test
  void aMaskIsRepairedAndMeetsHullsPastTheAntimeridian() {
    HullOptions options =
        LON_LAT.clip(
            List.of(wkt("POLYGON ((-170 0, -168 2, -168 0, -170 2, -170 0))")), Crs.wgs84());
    GroupedHulls hulls = group(options, points("185 -5, 195 -5, 195 5, 185 5"));
    assertThat(rows(hulls).get(0).area()).isEqualTo(2);
    assertThat(warnings(hulls)).singleElement().asString().contains("repaired 1 invalid polygon");
  }
}
