package io.github.octagonhull.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.octagonhull.layer.DataException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UtmZoneTest {
  @ParameterizedTest
  @CsvSource({
    "15, 15, 50, 50, 32633",
    "5.9, 15, 47, 55, 32632",
    "-71, -70, -34, -33, 32719",
    "289, 290, -34, -33, 32719",
    "-1, 0.5, -1, 2, 32630",
    "177, -179, -19, -16, 32760",
    "179, 183, 51, 53, 32601",
    "180, 180, 0, 0, 32660"
  })
  void theMiddleDecides(double west, double east, double south, double north, int code) {
    assertThat(UtmZone.around(west, east, south, north).epsgCode()).hasValue(code);
    UtmZone first = new UtmZone();
    UtmZone second = new UtmZone();
    first.add(west, south);
    second.add(east, north);
    first.addAll(second);
    assertThat(first.crs().epsgCode()).hasValue(code);
  }

  @ParameterizedTest
  @CsvSource({
    "-10, 30, 36, 60, span 40 degrees",
    "170, -170, -20, -10, span 20 degrees",
    "10, 11, 83, 85, EPSG:6931",
    "10, 11, -81, -79, EPSG:6932",
    "500000, 500100, 10, 20, cannot be longitude"
  })
  void aRefusalSaysWhy(double west, double east, double south, double north, String why) {
    assertThatThrownBy(() -> UtmZone.around(west, east, south, north))
        .isInstanceOf(DataException.class)
        .hasMessageContaining(why);
  }
}
