package io.github.octagonhull.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.octagonhull.spark.HullAggregator.PartialHull;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ByteOrderValues;
import org.locationtech.jts.io.Ordinate;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;

class WkbPointsTest {
  private static final String ONE = "000000000000F03F";
  private static final String TWO = "0000000000000040";
  private static final String NINE = "0000000000002240";
  private static final String POINT_1_2 = "0101000000" + ONE + TWO;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "POINT ZM (1 2 70 80)",
        "POINT EMPTY",
        "LINESTRING ZM (0 0 70 80, 1 5 70 80, 4 1 70 80)",
        "POLYGON ((0 0, 0 4, 4 0, 0 0), (1 1, 9 9, 2 1, 1 1))",
        "POLYGON EMPTY",
        "MULTIPOINT ZM ((0 4 70 80), (3 1 70 80))",
        "MULTILINESTRING ((0 0, 1 1), EMPTY, (5 0, 6 3))",
        "MULTIPOLYGON (((0 0, 0 1, 1 0, 0 0)), ((5 5, 5 6, 6 5, 5 5)))",
        "GEOMETRYCOLLECTION (GEOMETRYCOLLECTION (POINT (0 9), POINT EMPTY), LINESTRING (0 0, 3 1))"
      })
  void whatJtsWritesIsReadWholeAndOnlyWhole(String wkt) throws ParseException {
    Geometry geometry = new WKTReader().read(wkt);
    geometry.setSRID(4326);
    PartialHull expected = new PartialHull();
    Arrays.stream(geometry.getCoordinates()).forEach(point -> expected.add(point.x, point.y));
    for (int order : List.of(ByteOrderValues.BIG_ENDIAN, ByteOrderValues.LITTLE_ENDIAN)) {
      for (int dimension = 2; dimension <= (wkt.contains("ZM") ? 4 : 3); dimension++) {
        WKBWriter writer = new WKBWriter(dimension, order, dimension == 3);
        writer.setOutputOrdinates(EnumSet.range(Ordinate.X, Ordinate.values()[dimension - 1]));
        byte[] wkb = writer.write(geometry);
        assertThat(vertices(wkb)).isEqualTo(expected.getVertices());
        for (int length = 0; length < wkb.length; length++) {
          assertRefused(Arrays.copyOf(wkb, length), "cut short");
        }
        assertRefused(Arrays.copyOf(wkb, wkb.length + 1), "ends after " + wkb.length + " bytes");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "01E9030000" + ONE + TWO + NINE,
        "01D1070000" + ONE + TWO + NINE,
        "01B90B0000" + ONE + TWO + NINE + NINE,
        "0101000040" + ONE + TWO + NINE,
        "000000000400000001" + POINT_1_2
      })
  void isoTypesMeasuresAndMixedByteOrdersAreRead(String hex) {
    assertThat(vertices(HexFormat.of().parseHex(hex))).containsExactly(1, 2);
  }

  @Test
  void nestingNeedsNoStack() {
    String hex = "010700000001000000".repeat(100_000) + POINT_1_2;
    assertThat(vertices(HexFormat.of().parseHex(hex))).containsExactly(1, 2);
  }

  @ParameterizedTest
  @CsvSource({
    // MySQL's own format, an SRID before the WKB, starts like a big-endian point.
    "00000000" + POINT_1_2 + ", ends after 21 bytes",
    POINT_1_2 + POINT_1_2 + ", ends after 21 bytes",
    "0104000000010000000701000000" + ONE + TWO + ", starts with 00 or 01",
    "010800000000000000, type 8",
    "01A10F0000" + ONE + TWO + ", type 4001",
    "0101000100" + ONE + TWO + ", type 65537",
    "0102000000FFFFFFFF, cut short",
    "0107000000FFFFFFFF, cut short"
  })
  void whatIsNotWkbIsRefused(String hex, String cause) {
    assertRefused(HexFormat.of().parseHex(hex), cause);
  }

  private static void assertRefused(byte[] wkb, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> vertices(wkb))
        .withMessageContaining(cause);
  }

  private static double[] vertices(byte[] wkb) {
    PartialHull hull = new PartialHull();
    WkbPoints.read(wkb, hull);
    return hull.getVertices();
  }
}
