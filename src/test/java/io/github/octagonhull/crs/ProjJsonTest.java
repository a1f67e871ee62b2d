package io.github.octagonhull.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProjJsonTest {
  private static double[] lonLat(Crs crs, double x, double y) {
    double[] xy = {x, y};
    LayerCrs.of(crs).transformTo(Crs.wgs84(), doubt -> {}).apply(xy, 1);
    return xy;
  }

  /** PROJ 9.1 wrote each definition, without an EPSG code, and placed each point. */
  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/crs/projjson.tsv", delimiter = '\t', quoteCharacter = '\'')
  void projsDefinitionIsReadAndWrittenAgain(
      String name, double x, double y, double lon, double lat, String json) {
    Crs read = Crs.parse(json);
    for (Crs crs : new Crs[] {read, Crs.parse(withoutCode(ProjJsonWriter.write(read)))}) {
      assertThat(lonLat(crs, x, y)).containsExactly(new double[] {lon, lat}, within(1e-5));
    }
  }

  @ParameterizedTest
  @ValueSource(
      ints = {4326, 4807, 32633, 3857, 6933, 3035, 5070, 2263, 3031, 2053, 2056, 5513, 5514})
  void whatIsWrittenNamesItsCodeAndHoldsWithoutIt(int code) {
    Crs crs = Crs.ofCode("EPSG:" + code);
    String json = ProjJsonWriter.write(crs);
    assertThat(Crs.parse(json).epsgCode()).hasValue(code);
    assertThat(Crs.parse(withoutCode(json)).isSameAs(crs)).isTrue();
  }

  @Test
  void aCodeIsWrittenWithEpsgsOrderOfAxes() {
    assertThat(ProjJsonWriter.write(Crs.ofCode("3035"))).containsSubsequence("Northing", "Easting");
    assertThat(ProjJsonWriter.write(Crs.ofCode("2154")))
        .doesNotContainPattern("\"Northing\".*\"Easting\"");
    assertThat(ProjJsonWriter.write(Crs.unknown())).isEqualTo("null");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{}", "{\"type\": \"EngineeringCRS\"}", "{\"components\": []}"})
  void otherJsonIsRefused(String json) throws IOException {
    assertThat(ProjJsonReader.toCodeOrWkt(JsonTree.parse(json))).isNull();
    assertThatThrownBy(() -> Crs.parse(json)).isInstanceOf(DataException.class);
  }

  private static String withoutCode(String json) {
    return json.replaceFirst(",\"id\":\\{[^}]*}}$", "}");
  }
}
