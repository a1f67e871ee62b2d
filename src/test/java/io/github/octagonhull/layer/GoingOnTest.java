package io.github.octagonhull.layer;

import static io.github.octagonhull.layer.Layers.LON_LAT;
import static io.github.octagonhull.layer.Layers.rows;
import static io.github.octagonhull.layer.Layers.wkt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A caller may add more features after reading the rows, or after one was refused. */
class GoingOnTest {
  static Stream<HullOptions> needingTheGlobe() {
    return Stream.of(
        LON_LAT.spherical(true), LON_LAT.aoo(true), LON_LAT.toCrs(Crs.ofCode("EPSG:32632")));
  }

  @ParameterizedTest
  @MethodSource("needingTheGlobe")
  void aRefusedPointSpoilsNoOther(HullOptions options) {
    GroupedHulls hulls = new GroupedHulls(options);
    hulls.add(List.of(), wkt("POINT (9 50)"));
    for (String wrong : List.of("POINT (9 510)", "POINT (-999 -999)")) {
      assertThatThrownBy(() -> hulls.add(List.of(), wkt(wrong))).isInstanceOf(DataException.class);
      hulls.add(List.of(), wkt("POINT (10 50)"));
    }
    hulls.add(List.of(), wkt("POINT (10 51)"));
    assertThat(rows(hulls))
        .map(row -> row.features() + " " + row.kind().label())
        .containsExactly("4 polygon");
  }

  @Test
  void sinksStayTrueWhenUnclearDatesAreSettledAgain() {
    GroupedHulls hulls = new GroupedHulls(HullOptions.defaults().period("day:month"));
    List<PointSink> sinks =
        Stream.of("01/02/2021", "03/04/2021", "25/04/2021", "05/06/2021")
            .map(day -> hulls.group(List.of(day)))
            .toList();
    for (int round = 1; round <= 3; round++) {
      sinks.forEach(sink -> sink.addFeature(wkt("POINT (5 5)")));
      hulls.add(List.of("07/08/2021"), wkt("POINT (5 5)"));
      assertThat(rows(hulls))
          .map(row -> row.period() + ": " + row.features())
          .containsExactly(
              "2021-02: " + round,
              "2021-04: " + 2 * round,
              "2021-06: " + round,
              "2021-08: " + round);
    }
  }
}
