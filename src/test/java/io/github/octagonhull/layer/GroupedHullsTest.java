package io.github.octagonhull.layer;

import static io.github.octagonhull.layer.Layers.FACTORY;
import static io.github.octagonhull.layer.Layers.LON_LAT;
import static io.github.octagonhull.layer.Layers.group;
import static io.github.octagonhull.layer.Layers.points;
import static io.github.octagonhull.layer.Layers.row;
import static io.github.octagonhull.layer.Layers.rows;
import static io.github.octagonhull.layer.Layers.warnings;
import static io.github.octagonhull.layer.Layers.wkt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.octagonhull.OctagonHull;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class GroupedHullsTest {
  private static final HullOptions PLAIN = HullOptions.defaults();
  private static final Geometry POINT = wkt("POINT (1 2)");

  static Stream<HullOptions> planarOptions() {
    return Stream.of(PLAIN, PLAIN.engine(OctagonHull.engine()), PLAIN.percents(100));
  }

  @ParameterizedTest
  @MethodSource("planarOptions")
  void givesJtsHullsHoweverTheInputIsSplit(HullOptions options) {
    Random random = new Random(1);
    List<List<Coordinate>> groups =
        Stream.<List<Coordinate>>generate(ArrayList::new).limit(7).toList();
    GroupedHulls all = new GroupedHulls(options);
    for (int part = 0; part < 5; part++) {
      GroupedHulls later = new GroupedHulls(options);
      for (int i = 0; i < 400; i++) {
        int key = random.nextInt(3 + part);
        Coordinate point = new Coordinate(random.nextGaussian(), random.nextGaussian());
        groups.get(key).add(point);
        later.add(List.of(key), FACTORY.createPoint(point));
      }
      all.merge(later);
      assertThat(rows(later)).isEmpty();
    }
    assertThat(rows(all)).hasSize(7);
    for (int key = 0; key < 7; key++) {
      HullRow row = rows(all).get(key);
      Coordinate[] points = groups.get(key).toArray(Coordinate[]::new);
      Geometry expected = FACTORY.createMultiPointFromCoords(points).convexHull();
      assertThat(row.geometry()).isEqualTo(expected);
      assertThat(row.features()).isEqualTo(points.length);
      assertThat(row.vertices()).isEqualTo(expected.getNumPoints() - 1);
    }
  }

  @Test
  void sortsKeysByValueWithNullLastAndJoinsEqualOnes() {
    GroupedHulls hulls = new GroupedHulls(PLAIN);
    Object[] reused = new Object[1];
    Object[] values = {"7", null, 10, 9L, 9.0, new BigDecimal("9.00"), -0.0, 0, "007", null};
    for (Object value : values) {
      reused[0] = value;
      hulls.add(Arrays.asList(reused), POINT);
    }
    assertThat(rows(hulls))
        .extracting(row -> row.key().get(0) + " x" + row.features())
        .containsExactly("-0.0 x2", "9 x3", "10 x1", "007 x1", "7 x1", "null x2");
  }

  @Test
  void tellsApartWhatADoubleCannotAndComparesArraysByContent() {
    GroupedHulls hulls = new GroupedHulls(PLAIN);
    for (Object value : List.of(Long.MAX_VALUE, Long.MAX_VALUE - 1, new byte[1], new byte[1])) {
      hulls.add(List.of(value), POINT);
    }
    assertThat(rows(hulls)).extracting(HullRow::features).containsExactly(1L, 1L, 2L);
    assertThat(rows(hulls).get(1).key()).containsExactly(Long.MAX_VALUE);
  }

  @Test
  void ungroupedFeaturesKeepTheirOrderAndNeverJoin() {
    GroupedHulls first = new GroupedHulls(PLAIN);
    GroupedHulls second = new GroupedHulls(PLAIN);
    first.ungrouped(List.of("z")).addFeature(wkt("POLYGON ((0 0, 2 0, 1 1, 2 2, 0 2, 0 0))"));
    first.ungrouped(List.of("z")).addFeature(POINT);
    second.ungrouped(List.of("a")).addFeature(wkt("LINESTRING (0 0, 1 1, 2 2)"));
    first.merge(second);
    assertThat(rows(first))
        .extracting(row -> row + " " + row.vertices())
        .containsExactly("[z] polygon 4", "[z] point 1", "[a] line 2");
  }

  @ParameterizedTest
  @MethodSource("planarOptions")
  void skipsAndCountsWhatHasNoLocation(HullOptions options) {
    GroupedHulls hulls = group(options, points("0 0, NaN 1, 1 Infinity, -1.797e308 0, 1 1"));
    GroupedHulls later = new GroupedHulls(options);
    later.add(List.of("a"), null);
    later.add(List.of("b"), wkt("POINT EMPTY"));
    later.add(List.of("b"), wkt("POLYGON EMPTY"));
    hulls.merge(later);
    assertThat(warnings(hulls))
        .containsExactly("skipped 6 records without usable coordinates (rows 2, 3, 4, ...)");
    assertThat(rows(hulls)).extracting(HullRow::features).containsExactly(2L);
  }

  @Test
  void refusesTooManyGroupsInTheDoorsWords() {
    HullOptions options = PLAIN.spelling(Spelling.COMMAND_LINE).maxGroups(1);
    GroupedHulls hulls = group(options, points("0 0, 1 1"));
    GroupedHulls later = new GroupedHulls(options);
    later.add(List.of("b"), POINT);
    assertThatThrownBy(() -> hulls.group(List.of("c")))
        .isInstanceOf(DataException.class)
        .hasMessageContainingAll("more than 1 group", "--max-groups");
    assertThatThrownBy(() -> hulls.ungrouped(List.of())).isInstanceOf(DataException.class);
    assertThatThrownBy(() -> hulls.merge(later)).isInstanceOf(DataException.class);
  }

  @Test
  void refusesSenselessOptions() {
    HullOptions options = PLAIN.spelling(Spelling.COMMAND_LINE);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> options.buffer(-1))
        .withMessage("--buffer must be a distance of 0 or more, and below 1e38, not -1");
    assertThatIllegalArgumentException().isThrownBy(() -> options.buffer(Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> options.percents(0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PLAIN.percents(50, 100.5))
        .withMessage("percent must be above 0 and at most 100, not 100.5");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> options.spherical(true).engine(OctagonHull.engine()))
        .withMessageContaining("--spherical");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new GroupedHulls(PLAIN).merge(new GroupedHulls(PLAIN.buffer(1))));
  }

  @Test
  void aBufferGivesAPointArea() {
    HullRow row = row(PLAIN.buffer(2), "5 5");
    assertThat(row.kind()).isEqualTo(HullKind.POLYGON);
    assertThat(row.vertices()).isEqualTo(1);
    assertThat(row.area()).isCloseTo(4 * Math.PI, withinPercentage(1));
    assertThat(row(PLAIN.buffer(1e-20), "5 5").geometry()).isEqualTo(wkt("POINT (5 5)"));
  }

  @Test
  void columnsFollowTheOptionsAndYieldToFields() {
    HullRow row = row(PLAIN, "0 0, 3 0, 0 4");
    assertThat(PLAIN.columns())
        .extracting(column -> column.label() + "=" + column.valueIn(row))
        .containsExactly("features=3", "vertices=3", "kind=polygon", "area=6.0", "perimeter=12.0");
    HullOptions all = Layers.SPHERICAL.percents(100);
    assertThat(all.columns())
        .containsExactly(Arrays.copyOf(HullColumn.values(), HullColumn.PERIM_KM.ordinal() + 1))
        .allMatch(column -> column.type().isInstance(column.valueIn(row(all, "0 0"))));
    assertThat(HullColumn.AREA.labelBeside(List.of("AREA", "area_1"))).isEqualTo("area_2");
    assertThat(HullColumn.PERIMETER.labelBeside(List.of("Perimeter"))).isEqualTo("perimete_1");
  }

  @Test
  void warnsOnceWhenDegreesSpanHalfTheGlobe() {
    GroupedHulls hulls = new GroupedHulls(LON_LAT.spelling(Spelling.COMMAND_LINE));
    for (String key : List.of("a", "b\nb", "c", "d", "e")) {
      hulls.add(List.of(key), wkt("MULTIPOINT (177 -17, -178 -18)"));
    }
    assertThat(warnings(hulls))
        .singleElement()
        .asString()
        .startsWith("5 groups (a, b b, c, ...) span more than 180 degrees")
        .endsWith("--spherical");
    assertThat(warnings(group(LON_LAT, points("-90 0, 90 0")))).isEmpty();
    assertThat(warnings(group(Layers.SPHERICAL, points("177 -17, -178 -18")))).isEmpty();
  }

  @Test
  void warnsWithoutACrsOnlyIfTheWholeLayerCouldBeDegrees() {
    GroupedHulls hulls = group(PLAIN.spelling(Spelling.COMMAND_LINE), points("177 -17, -178 -18"));
    assertThat(warnings(hulls))
        .singleElement()
        .asString()
        .contains("if that is longitude", "--crs", "--spherical");
    hulls.add(List.of("b"), wkt("POINT (0 91)"));
    assertThat(warnings(hulls)).isEmpty();
    assertThat(warnings(group(PLAIN, points("-90 0, 90 0")))).isEmpty();
  }
}
