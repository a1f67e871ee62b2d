package io.github.octagonhull.record.wkb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ByteOrderValues;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;

class WkbWalkerTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "POINT (1 2)",
        "LINESTRING (1 2, 3 4)",
        "POLYGON ((0 0, 0 9, 9 0, 0 0), (1 1, 2 1, 1 2, 1 1))",
        "MULTIPOINT ((1 2), (3 4))",
        "MULTIPOLYGON (((0 0, 0 1, 1 0, 0 0)), ((5 5, 5 6, 6 5, 5 5)))",
        "GEOMETRYCOLLECTION (POINT (1 2), LINESTRING (1 2, 3 4))"
      })
  void readsWhatJtsWritesAndNoPartOfIt(String wkt) throws ParseException {
    Geometry geometry = new WKTReader().read(wkt);
    for (int order : new int[] {ByteOrderValues.BIG_ENDIAN, ByteOrderValues.LITTLE_ENDIAN}) {
      for (int dimensions = 2; dimensions <= 3; dimensions++) {
        byte[] wkb = new WKBWriter(dimensions, order, dimensions == 3).write(geometry);
        assertThat(shape(wkb).toText()).isEqualTo(wkt);
        for (int length = 0; length <= wkb.length + 1; length++) {
          byte[] other = Arrays.copyOf(wkb, length);
          if (length != wkb.length) {
            assertThatThrownBy(() -> shape(other)).isInstanceOf(MalformedWkb.class);
          }
        }
      }
    }
  }

  @Test
  void dropsIsoZAndM() {
    assertThat(shape(path(1002, 3, 1, 2, 9, 3, 4, 9)).toText()).isEqualTo("LINESTRING (1 2, 3 4)");
    assertThat(shape(path(2002, 3, 1, 2, 9, 3, 4, 9)).toText()).isEqualTo("LINESTRING (1 2, 3 4)");
    assertThat(shape(path(3002, 4, 1, 2, 9, 9, 3, 4, 9, 9)).getLength()).isEqualTo(Math.sqrt(8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"POINT", "LINESTRING", "POLYGON", "MULTIPOINT"})
  void anEmptyGeometryHasNoVertex(String type) throws ParseException {
    byte[] wkb = new WKBWriter().write(new WKTReader().read(type + " EMPTY"));
    int[] vertices = {0};
    new WkbWalker((x, y) -> vertices[0]++).walk(wkb, 0, wkb.length);
    assertThat(vertices).containsExactly(0);
  }

  @Test
  void anArcFollowsItsCircleEitherWayRound() {
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      double start = random.nextDouble(7);
      double sweep = random.nextDouble(0.1, 6.2) * (i % 2 == 0 ? 1 : -1);
      double[] xy = new double[6];
      double[] shares = {0, random.nextDouble(0.05, 0.95), 1};
      for (int k = 0; k < 3; k++) {
        xy[2 * k] = 500 + 10 * Math.cos(start + shares[k] * sweep);
        xy[2 * k + 1] = -70 + 10 * Math.sin(start + shares[k] * sweep);
      }
      Geometry arc = shape(path(8, 2, xy));
      assertThat(arc.getLength() / (10 * Math.abs(sweep))).isBetween(0.99998, 1.0);
      for (Coordinate vertex : arc.getCoordinates()) {
        assertThat(vertex.distance(new Coordinate(500, -70))).isCloseTo(10, within(1e-7));
      }
    }
  }

  @Test
  void curvedRingsMakeAPolygon() {
    byte[] circle = path(8, 2, -2, 0, 2, 0, -2, 0);
    byte[] halfDisc = parts(9, path(8, 2, -1, 0, 0, 1, 1, 0), path(2, 2, 1, 0, -1, 0));
    Geometry shape = shape(parts(12, parts(10, circle, halfDisc)));
    assertThat(shape.getArea()).isCloseTo(3.5 * Math.PI, within(1e-3));
    assertThat(shape.isValid()).isTrue();
  }

  @Test
  void anArcInALineIsStraight() {
    assertThat(shape(path(8, 2, 0, 0, 5, 5, 1, 1)).toText())
        .isEqualTo("LINESTRING (0 0, 5 5, 1 1)");
  }

  @Test
  void closesRings() {
    assertThat(shape(parts(10, path(2, 2, 0, 0, 0, 2, 2, 0), path(2, 2, 1, 1))).getArea())
        .isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "504f494e54, starts with 00 or 01",
    "010d000000, type 13 is no type",
    "01a10f0000, type 4001 is no type",
    "0102000000ffffffff, cut short",
    "0107000000ffffffff, cut short",
    "010900000001000000010900000000000000, type 9 is no part of a curve"
  })
  void namesWhatIsWrong(String hex, String cause) {
    assertThatThrownBy(() -> shape(HexFormat.of().parseHex(hex))).hasMessageContaining(cause);
  }

  private static Geometry shape(byte[] wkb) {
    ShapeCollector shapes = new ShapeCollector();
    new WkbWalker(shapes).walk(wkb, 0, wkb.length);
    return shapes.take();
  }

  private static byte[] path(int type, int dimensions, double... ordinates) {
    ByteBuffer wkb = ByteBuffer.allocate(9 + 8 * ordinates.length);
    wkb.put((byte) 0).putInt(type).putInt(ordinates.length / dimensions);
    wkb.asDoubleBuffer().put(ordinates);
    return wkb.array();
  }

  private static byte[] parts(int type, byte[]... parts) {
    ByteBuffer wkb = ByteBuffer.allocate(9 + Arrays.stream(parts).mapToInt(p -> p.length).sum());
    wkb.put((byte) 0).putInt(type).putInt(parts.length);
    Arrays.stream(parts).forEach(wkb::put);
    return wkb.array();
  }
}
