package io.github.octagonhull.layer;

import static io.github.octagonhull.layer.Layers.FACTORY;
import static io.github.octagonhull.layer.Layers.LON_LAT;
import static io.github.octagonhull.layer.Layers.SPHERICAL;
import static io.github.octagonhull.layer.Layers.group;
import static io.github.octagonhull.layer.Layers.points;
import static io.github.octagonhull.layer.Layers.row;
import static io.github.octagonhull.layer.Layers.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.geometry.jts.JTS;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultEngineeringCRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class ProjectedLayersTest {
  private static final HullOptions MEASURE = LON_LAT.measure(true);

  /** EPSG's own axis order, which is north first for 4326, 3035 and 31467. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          EPSG:4326  | 1 | 0 80, 120 75, -120 70, 10 85
          EPSG:4326  | 2 | 177 -12, 178 -18, -178 -18, 179 -17
          EPSG:2263  | 1 | -74.2 40.5, -73.7 40.6, -73.8 40.9, -73.9 40.7
          EPSG:31467 | 1 | 8 48, 10 48, 9 54, 9 50
          EPSG:3035  | 1 | -20 64, 30 70, 25 35, -9 38, 10 50
          EPSG:3857  | 2 | 177 -12, 178 -18, -178 -18, 179 -17
          EPSG:3857  | 1 | 0 80, 120 75, -120 70, 10 82
          EPSG:3832  | 1 | 177 -12, 178 -18, -178 -18, 179 -17
          EPSG:3832  | 2 | -40 10, -20 10, -29 30, -30.5 20
          EPSG:3031  | 1 | 0 -70, 120 -75, -120 -70, 10 -85
          EPSG:3031  | 1 | 0 -90, 170 -70, -170 -70, 180 -80
          EPSG:3413  | 1 | 0 80, 120 75, -120 70, 10 85
          EPSG:3413  | 1 | 130 70, 140 70, 135 80, 135 75
          EPSG:3978  | 1 | -130 50, -60 50, 85 85, -90 70
          EPSG:4807  | 1 | -4 48, 7 49, 3 42, 2 47
          """)
  void aSphericalHullIsTheSameInAnyCrs(String code, int parts, String lonLat) throws Exception {
    Crs crs = Crs.of(CRS.decode(code));
    List<Coordinate> projected = project(crs, lonLat);
    HullRow expected = row(SPHERICAL, lonLat);
    HullRow row = row(SPHERICAL.crs(crs), projected);
    assertThat(row.vertices()).isEqualTo(expected.vertices());
    assertThat(row.areaKm2()).isCloseTo(expected.areaKm2(), withinPercentage(0.01));
    assertThat(row.perimeterKm()).isCloseTo(expected.perimeterKm(), withinPercentage(0.01));

    Geometry drawn = row.geometry();
    assertThat(drawn.isValid()).isTrue();
    assertThat(drawn.getNumGeometries()).isEqualTo(parts);
    assertThat(projected).allMatch(point -> drawn.covers(FACTORY.createPoint(point)));

    Geometry back = crs.toWgs84(message -> {}).apply(drawn);
    assertThat(back.isValid()).isTrue();
    assertThat(back.symDifference(expected.geometry()).getArea())
        .isLessThan(0.002 * expected.perimeter());
  }

  @Test
  void webMercatorIsMeasuredOnTheGround() throws Exception {
    Crs mercator = Crs.ofCode("3857");
    String berlin = "13.1 52.35, 13.7 52.35, 13.7 52.65, 13.1 52.65";
    HullRow row = row(MEASURE.crs(mercator), project(mercator, berlin));
    assertThat(row.areaKm2()).isCloseTo(boxKm2(0.6, 52.35, 52.65), withinPercentage(0.001));
    assertThat(row.area() / 1e6 / row.areaKm2()).isBetween(2.6, 2.8);
  }

  @Test
  void feetAreMeasuredInKilometres() {
    String mile = "1000000 200000, 1005280 200000, 1005280 205280, 1000000 205280";
    HullRow row = row(MEASURE.crs(Crs.ofCode("EPSG:2263")), mile);
    assertThat(row.areaKm2()).isCloseTo(2.59, withinPercentage(0.01));
    assertThat(row.perimeterKm()).isCloseTo(4 * 1.609347, withinPercentage(0.01));
  }

  /** On an equal-area map, the planar area is the answer: beside, on and around the pole. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1e6 1e6, 3e6 1e6, 2e6 4e6
          0 0, 3e6 1e6, 2e6 4e6
          -1e6 0, 3e6 0, 2e6 4e6
          -1e6 -1e6, 3e6 -1e6, 0 4e6
          -8.5e6 -8.5e6, 8.5e6 -8.5e6, 8.5e6 8.5e6, -8.5e6 8.5e6
          """)
  void polarHullsAreMeasuredAsWritten(String points) {
    for (String code : List.of("EPSG:6931", "EPSG:6932")) {
      HullRow row = row(MEASURE.crs(Crs.ofCode(code)).buffer(1000), points);
      assertThat(row.areaKm2()).isCloseTo(row.area() / 1e6, withinPercentage(0.001));
      row = row(MEASURE.crs(Crs.ofCode(code)), points);
      assertThat(row.areaKm2()).isCloseTo(row.area() / 1e6, withinPercentage(0.001));
    }
  }

  @ParameterizedTest
  @CsvSource({"10, 10.01, 50, 50.01", "-170, 170, -60, 70", "-180, 180, -90, 90", "0, 360, 80, 90"})
  void planarDegreesAreMeasuredAsWritten(double west, double east, double south, double north)
      throws Exception {
    List<Coordinate> box = new ArrayList<>();
    List<Coordinate> swapped = new ArrayList<>();
    for (double lon : new double[] {west, east}) {
      for (double lat : new double[] {south, north}) {
        box.add(new Coordinate(lon, lat));
        swapped.add(new Coordinate(lat, lon));
      }
    }
    double expected = boxKm2(east - west, south, north);
    HullOptions latitudeFirst = MEASURE.crs(Crs.of(CRS.decode("EPSG:4326")));
    assertThat(row(MEASURE, box).areaKm2()).isCloseTo(expected, withinPercentage(0.001));
    assertThat(row(latitudeFirst, swapped).areaKm2()).isCloseTo(expected, withinPercentage(0.001));
    assertThat(warnings(group(latitudeFirst, swapped))).hasSize(east - west > 180 ? 1 : 0);
  }

  @Test
  void linesHaveLengthAndNoArea() {
    for (HullOptions options : List.of(MEASURE, SPHERICAL)) {
      HullRow line = row(options, "0 0, 10 0");
      assertThat(line.areaKm2()).isZero();
      assertThat(line.perimeterKm()).isCloseTo(1113.1949, withinPercentage(1e-5));
      assertThat(row(options, "5 5").perimeterKm()).isZero();
    }
    assertThat(row(LON_LAT, "0 0, 10 0").areaKm2()).isNull();
  }

  @Test
  void metresNearTheOriginAreNotDegrees() {
    assertThat(warnings(group(LON_LAT.crs(Crs.ofCode("3857")), points("-170 0, 170 0")))).isEmpty();
  }

  @Test
  void refusesWhatTheCrsCannotHold() throws Exception {
    HullOptions utm = MEASURE.spelling(Spelling.COMMAND_LINE).crs(Crs.ofCode("EPSG:32633"));
    for (HullOptions options : List.of(utm, utm.spherical(true))) {
      for (String far : List.of("2e7 5e6", "1e20 0")) {
        assertThatThrownBy(() -> row(options, "5e5 5e6, " + far))
            .isInstanceOf(DataException.class)
            .hasMessageContaining("true CRS");
      }
    }
    assertThatThrownBy(() -> row(MEASURE.crs(Crs.of(DefaultEngineeringCRS.GENERIC_2D)), "0 0"))
        .hasMessageContaining("not tied to the globe");
    Crs north = Crs.ofCode("EPSG:6931");
    List<Coordinate> aroundTheSouthPole = project(north, "0 -60, 120 -60, -120 -60");
    assertThatThrownBy(() -> row(SPHERICAL.crs(north), aroundTheSouthPole))
        .hasMessageContaining("far side");
  }

  @Test
  void aPointFarOffTheMapIsTheDatasFault() {
    // GeoTools warns once for each projection that it makes, and it is that warning which fails.
    Crs utm = Crs.ofCode("EPSG:32634");
    assertThatThrownBy(() -> row(MEASURE.crs(utm).buffer(1e8), "5e5 5e6"))
        .isInstanceOf(DataException.class)
        .hasMessageContaining("outside the area");
  }

  @Test
  void aBufferIsNotDrawnWhereTheProjectionGivesNonsense() {
    HullOptions utm = SPHERICAL.crs(Crs.ofCode("EPSG:32633"));
    assertThat(row(utm.buffer(1e6), "5e5 5e6").areaKm2())
        .isCloseTo(Math.PI * 1e6, withinPercentage(0.5));
    assertThatThrownBy(() -> row(utm.buffer(8e6), "5e5 5e6"))
        .isInstanceOf(DataException.class)
        .hasMessageContaining("write it in longitude and latitude");
  }

  @Test
  void aHullThatWindsRoundTheGlobeIsRefused() {
    Crs crs = Crs.ofCode("EPSG:3857");
    String points = "-5e7 0, 5e7 0, 0 1e7";
    Geometry hull = row(LON_LAT.crs(crs), points).geometry();
    assertThatThrownBy(() -> row(MEASURE.crs(crs), points)).hasMessageContaining("far beyond");
    assertThatThrownBy(() -> crs.toWgs84(message -> {}).apply(hull))
        .hasMessageContaining("far beyond");
  }

  @Test
  void theAdviceFitsTheMistake() {
    HullOptions options = SPHERICAL.spelling(Spelling.COMMAND_LINE);
    assertThatThrownBy(() -> row(options, "35 139"))
        .hasMessage(
            "139 cannot be a latitude in degrees (are x and y swapped?):"
                + " name the layer's true CRS with crs");
    assertThatThrownBy(() -> row(options, "500000 5000000"))
        .hasMessage("500000 cannot be a longitude in degrees: name the layer's true CRS with crs");
    assertThatThrownBy(() -> row(options.crs(Crs.unknown()), "0 0"))
        .hasMessageEndingWith("such as --crs EPSG:4326");
  }

  private static List<Coordinate> project(Crs crs, String lonLat) throws Exception {
    MathTransform transform =
        CRS.findMathTransform(DefaultGeographicCRS.WGS84, crs.toGeoTools().orElseThrow(), true);
    List<Coordinate> projected = new ArrayList<>();
    for (Coordinate point : points(lonLat)) {
      projected.add(JTS.transform(point, null, transform));
    }
    return projected;
  }

  /** Between two meridians and two parallels of WGS84, by the closed formula. */
  private static double boxKm2(double width, double south, double north) {
    return Math.toRadians(width) * (fromEquator(north) - fromEquator(south));
  }

  private static double fromEquator(double lat) {
    double minor = 6356.752314245;
    double eccentricity = 0.0818191908426;
    double sine = Math.sin(Math.toRadians(lat));
    double scaled = eccentricity * sine;
    double logarithm = Math.log((1 + scaled) / (1 - scaled)) / (2 * eccentricity);
    return minor * minor / 2 * (sine / (1 - scaled * scaled) + logarithm);
  }
}
