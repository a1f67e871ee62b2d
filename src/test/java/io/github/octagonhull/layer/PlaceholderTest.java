package io.github.octagonhull.layer;

import static io.github.octagonhull.layer.Layers.LON_LAT;
import static io.github.octagonhull.layer.Layers.SPHERICAL;
import static io.github.octagonhull.layer.Layers.group;
import static io.github.octagonhull.layer.Layers.points;
import static io.github.octagonhull.layer.Layers.row;
import static io.github.octagonhull.layer.Layers.rows;
import static io.github.octagonhull.layer.Layers.warnings;
import static io.github.octagonhull.layer.Layers.wkt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

class PlaceholderTest {
  private static final HullOptions PLAIN = HullOptions.defaults();
  private static final String UTM = "500000 5000000, 501000 5000000, 500000 5001000";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 0",
        "-999 -999",
        "-9999 -9999",
        "9999 9999",
        "-99999.9 -99999.9",
        "-999.99 -999.99",
        "500500 -9999",
        "-99 -99"
      })
  void aFarPlaceholderIsKeptWithAWarningOrCleaned(String placeholder) {
    String all = UTM + ", " + placeholder;
    assertThat(row(PLAIN, all).features()).isEqualTo(4);
    assertThat(warnings(group(PLAIN, points(all))))
        .singleElement()
        .asString()
        .contains("1 record", "row 4", "clean");
    HullRow cleaned = row(PLAIN.clean(true), all);
    assertThat(cleaned.features()).isEqualTo(3);
    assertThat(cleaned.area()).isEqualTo(500_000);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 0, 4 0, 0 3",
        "0 0, 1 1",
        "0 0, 0 0",
        "-5 -5, 5 -5, 0 0, 0 5",
        "999 999, 1200 800, 900 1300, 800 700",
        "999 1, 1000 2, 998 7",
        "-998 -998, 5 5, 6 5, 5 6",
        "-999.5 -999.5, 5 5, 6 5, 5 6"
      })
  void honestPointsAreNeitherDoubtedNorCleaned(String text) {
    HullRow kept = row(PLAIN, text);
    HullRow cleaned = row(PLAIN.clean(true), text);
    assertThat(warnings(group(PLAIN, points(text)))).isEmpty();
    assertThat(warnings(group(PLAIN.clean(true), points(text)))).isEmpty();
    assertThat(cleaned.features()).isEqualTo(points(text).size());
    assertThat(cleaned.geometry()).isEqualTo(kept.geometry());
  }

  @Test
  void inDegreesTheOriginIsDoubtedAmidTheDataButTheEquatorIsNot() {
    List<Coordinate> around = points("-5 -5, 5 -5, 0 0, 0 5, 3 0, -0.0 0");
    assertThat(warnings(group(LON_LAT, around)))
        .singleElement()
        .asString()
        .contains("2 records at 0,0", "rows 3, 6");
    assertThat(row(LON_LAT.clean(true), around).features()).isEqualTo(4);
  }

  @Test
  void aVertexIsNeverDoubted() {
    GroupedHulls hulls = new GroupedHulls(LON_LAT.clean(true));
    hulls.add(List.of(), wkt("POLYGON ((0 0, 0 3, 4 0, 0 0))"));
    assertThat(warnings(hulls)).isEmpty();
    assertThat(rows(hulls).get(0).area()).isEqualTo(6);
  }

  @Test
  void noDataOnTheGlobeIsAnErrorThatNamesTheCure() {
    String text = "10 50, 11 50, 10 51, -9999 -9999";
    assertThatThrownBy(() -> row(SPHERICAL, text))
        .isInstanceOf(DataException.class)
        .hasMessageContaining("clean");
    assertThat(row(SPHERICAL.clean(true), text).vertices()).isEqualTo(3);
  }

  @Test
  void theSplitOfTheInputChangesNeitherRowsNorWarnings() {
    List<Coordinate> all = points("0 0, " + UTM + ", -9999 -9999, 0 0, 500100 5000100");
    for (HullOptions options : List.of(PLAIN, PLAIN.clean(true), PLAIN.clean(true).percents(100))) {
      for (int cut = 0; cut <= all.size(); cut++) {
        GroupedHulls merged = group(options, all.subList(0, cut));
        merged.merge(group(options, all.subList(cut, all.size())));
        assertThat(warnings(merged))
            .isEqualTo(warnings(group(options, all)))
            .singleElement()
            .asString()
            .contains("rows 1, 5, 6");
        assertThat(rows(merged).get(0).geometry()).isEqualTo(row(options, all).geometry());
      }
    }
  }
}
