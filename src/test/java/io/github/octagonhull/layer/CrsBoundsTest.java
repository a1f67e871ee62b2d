package io.github.octagonhull.layer;

import static io.github.octagonhull.layer.Layers.wkt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import io.github.octagonhull.crs.LayerCrs;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;

/** Whether a layer is where its system is, and masks that are where a layer is. */
class CrsBoundsTest {
  private static final Warnings SILENCE = message -> fail(message);

  /** A continent with a lake, an island cut at the antimeridian, and a cap on the South Pole. */
  private static final Geometry WORLD =
      wkt(
          "MULTIPOLYGON (((-100 0, 120 0, 15 70, -100 0), (14 50, 16 50, 15 52, 14 50)),"
              + " ((170 -20, 180 -20, 180 -10, 170 -20)), ((-180 -20, -170 -20, -180 -10, -180 -20)),"
              + " ((-180 -90, 180 -90, 180 -75, 0 -65, -180 -75, -180 -90)))");

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          32633, 390000,  410000,  5800000, 5820000,
          25833, -80000,  1100000, 6400000, 7900000,
          32633, 0,       10,      0,       10,
          3031,  -50.5,   80.5,    -20.5,   30.5,
          3857,  -2e7,    -1.9e7,  0,       1e6,
          4326,  0,       359.5,   -90,     90,
          4269,  172,     179,     51,      53,
          4807,  -3,      5,       48,      56,
          32633, 5800000, 5820000, 390000,  410000,  far outside the area
          27700, 390000,  410000,  5800000, 5820000, far outside the area
          32118, 1000000, 1050000, 180000,  250000,  far outside the area
          4269,  9,       10,      48,      49,      far outside the area
          27700, -1.5,    0.25,    51.5,    53.25,   look like degrees
          3857,  8.5,     9.25,    47.5,    48.25,   look like degrees
          4326,  390000,  410000,  5800000, 5820000, cannot be longitude and latitude
          4326,  35,      36,      139,     140,     are x and y swapped?
          """)
  void doubtsOnlyWhatIsOutOfPlace(
      String code, double minX, double maxX, double minY, double maxY, String doubt) {
    Crs byCode = Crs.ofCode(code);
    Crs byPrj = Crs.ofPrj(byCode.prj().orElseThrow());
    // A run that needs the system anyway has it looked up.
    if (byPrj.isInDegrees()) {
      byPrj.toWgs84(SILENCE);
    }
    for (Crs crs : List.of(byCode, byPrj)) {
      List<String> heard = new ArrayList<>();
      LayerCrs.of(crs).checkBounds(new Envelope(minX, maxX, minY, maxY), heard::add);
      assertThat(heard).hasSize(doubt == null ? 0 : 1).allMatch(line -> line.contains(doubt));
    }
  }

  @Test
  void doubtsABufferBeyondTheGlobeAndAFarTarget() {
    List<String> heard = new ArrayList<>();
    LayerCrs.of(Crs.wgs84()).checkBuffered(new Envelope(170, 185, 0, 10), SILENCE);
    LayerCrs.of(Crs.ofCode("3857")).checkBuffered(new Envelope(-500, 500, -500, 500), SILENCE);
    LayerCrs.of(Crs.wgs84()).checkBuffered(new Envelope(-500, 500, -450, 550), heard::add);
    LayerCrs.of(Crs.ofCode("32633"))
        .checkProjected(new Envelope(-6e5, -5e5, 5e6, 5.1e6), heard::add);
    assertThat(heard).hasSize(2);
    assertThat(heard.get(0)).contains("spherical");
    assertThat(heard.get(1)).contains("far outside", "longitudes 12 to 18");
  }

  /** A place is on the redrawn mask exactly if it is on the original, but for the very edge. */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          4326,  32633,      300000,  700000,  5400000,  5900000
          4326,  31468,      4600000, 4900000, 5400000,  5900000
          4326,  32760,      100000,  1500000, 7600000,  9000000
          4326,  3832,       1e6,     6e6,     -3e6,     0
          4326,  3031,       -3e6,    3e6,     -3e6,     3e6
          4326,  3857,       -2e7,    2e7,     -2.1e7,   2.1e7
          4326,  8859,       -1.9e7,  1.9e7,   -1e7,     1e7
          4326,  4326,       160,     200,     -80,      0
          8857,  32633,      300000,  700000,  5400000,  5900000
          8857,  4326,       -180,    180,     -89,      89
          """)
  void aWorldMaskIsRightWhereItIsWanted(
      String maskCode, String code, double minX, double maxX, double minY, double maxY) {
    Crs source = Crs.ofCode(maskCode);
    Crs target = Crs.ofCode(code);
    Geometry given =
        source.isInDegrees()
            ? WORLD
            : LayerCrs.of(Crs.wgs84())
                .reproject(WORLD, source, new Envelope(-2e7, 2e7, -1e7, 1e7), SILENCE);
    Envelope wanted = new Envelope(minX, maxX, minY, maxY);
    Geometry mask = LayerCrs.of(source).reproject(given, target, wanted, SILENCE);
    assertThat(mask.isValid()).isTrue();

    var toWgs84 = LayerCrs.of(target).transformTo(Crs.wgs84(), SILENCE);
    var onMask = new IndexedPointInAreaLocator(mask);
    var onWorld = new IndexedPointInAreaLocator(WORLD);
    Random random = new Random(1);
    int[] seen = new int[3];
    for (int i = 0; i < 500; i++) {
      double[] xy = {random.nextDouble(minX, maxX), random.nextDouble(minY, maxY)};
      int found = onMask.locate(new Coordinate(xy[0], xy[1]));
      try {
        toWgs84.apply(xy, 1);
      } catch (DataException offTheMap) {
        assertThat(found).isEqualTo(Location.EXTERIOR);
        continue;
      }

      Coordinate place = new Coordinate(Math.IEEEremainder(xy[0], 360), xy[1]);
      assertThat(found).as("at " + place).isEqualTo(onWorld.locate(place));
      seen[found]++;
    }
    assertThat(seen[Location.INTERIOR] * seen[Location.EXTERIOR]).isPositive();
  }

  @Test
  void aCapAroundThePoleHasNoCrack() {
    Envelope wanted = new Envelope(-3e6, 3e6, -3e6, 3e6);
    Geometry cap = LayerCrs.of(Crs.wgs84()).reproject(WORLD, Crs.ofCode("3031"), wanted, SILENCE);
    assertThat(cap.contains(wkt("POINT (0 0)").buffer(1e6))).isTrue();
  }

  @Test
  void aHullWithAHoleKeepsItInWgs84() {
    Geometry ring =
        wkt("POINT (500000 0)").buffer(9000).difference(wkt("POINT (500000 0)").buffer(3000));
    Geometry lonLat = Crs.ofCode("32633").toWgs84(SILENCE).apply(ring);
    assertThat(lonLat.contains(wkt("POINT (15.05 0)"))).isTrue();
    assertThat(lonLat.contains(wkt("POINT (15 0)"))).isFalse();
  }
}
