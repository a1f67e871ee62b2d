package io.github.octagonhull.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.octagonhull.layer.Crs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DistanceTest {
  @ParameterizedTest
  @CsvSource({
    "2km, 32633, 2000",
    "1.5 KM, 32633, 1500",
    "1e3m, 32633, 1000",
    "500ft, 32633, 152.4",
    "3 miles, 32633, 4828.032",
    ".5nmi, 32633, 926",
    "1200 meters, 2263, 3937",
    "200, 2263, 200",
    "0.5, 4326, 0.5"
  })
  void aUnitBecomesTheMapsOwn(String text, String code, double onMap) {
    Crs map = Crs.ofCode(code);
    assertThat(Distance.parse(text).onMap(map)).hasValueCloseTo(onMap, within(1e-6));
    assertThat(Distance.parse(text).onMap(Crs.ofPrj(map.prj().orElseThrow())))
        .hasValueCloseTo(onMap, within(1e-6));
  }

  @Test
  void degreesAndUnknownUnitsHaveNoLength() {
    assertThat(Distance.parse("2km").onMap(Crs.wgs84())).isEmpty();
    assertThat(Distance.parse("2km").onMap(Crs.unknown())).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "km", "1,5km", "2 parsecs", "2km2", "NaN"})
  void anythingElseIsRefused(String text) {
    assertThatIllegalArgumentException().isThrownBy(() -> Distance.parse(text));
  }
}
