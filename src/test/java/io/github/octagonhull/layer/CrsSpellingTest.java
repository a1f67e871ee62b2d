package io.github.octagonhull.layer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import io.github.octagonhull.crs.LayerCrs;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways to name a system, and to tell that two names mean one. */
class CrsSpellingTest {
  private static final String ESRI_WGS84 = Crs.wgs84().prj().orElseThrow();
  private static final String ESRI_UTM =
      "PROJCS[\"WGS_1984_UTM_Zone_33N\","
          + ESRI_WGS84
          + ",PROJECTION[\"Transverse_Mercator\"],PARAMETER[\"False_Easting\",500000.0],"
          + "PARAMETER[\"False_Northing\",0.0],PARAMETER[\"Central_Meridian\",15.0],"
          + "PARAMETER[\"Scale_Factor\",0.9996],PARAMETER[\"Latitude_Of_Origin\",0.0],"
          + "UNIT[\"Meter\",1.0]]";

  /** In grads from Paris, north first, and without a code. */
  private static final String WKT_2 =
      """
      PROJCRS["Lambert II",
        BASEGEOGCRS["NTF (Paris)",
          DATUM["Nouvelle Triangulation Francaise (Paris)",
            ELLIPSOID["Clarke 1880 (IGN)",6378249.2,293.466021293627,LENGTHUNIT["metre",1]]],
          PRIMEM["Paris",2.5969213,ANGLEUNIT["grad",0.0157079632679489]]],
        CONVERSION["zone II",METHOD["Lambert Conic Conformal (1SP)"],
          PARAMETER["Latitude of natural origin",52,ANGLEUNIT["grad",0.0157079632679489]],
          PARAMETER["Longitude of natural origin",0,ANGLEUNIT["grad",0.0157079632679489]],
          PARAMETER["Scale factor at natural origin",0.99987742,SCALEUNIT["unity",1]],
          PARAMETER["False easting",600,LENGTHUNIT["kilometre",1000]],
          PARAMETER["False northing",2200000,LENGTHUNIT["metre",1]]],
        CS[Cartesian,2],AXIS["northing",north],AXIS["easting",east],LENGTHUNIT["metre",1]]""";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%d",
        "epsg::%d",
        "EPSG %d",
        "SRID=%d",
        "+init=epsg:%d",
        "urn:ogc:def:crs:EPSG:6.6:%d",
        "urn:x-ogc:def:crs:EPSG:%d",
        "EPSG:%d+5773",
        "http://www.opengis.net/def/crs/EPSG/0/%d",
        "https://www.opengis.net/def/crs/EPSG/9.9.1/%d",
        "http://www.opengis.net/gml/srs/epsg.xml#%d"
      })
  void everySpellingHasXEast(String form) {
    assertThat(Crs.parse(form.formatted(4326))).isSameAs(Crs.wgs84());
    assertThat(toWgs84(Crs.parse(form.formatted(4258)), 10, 52)).containsExactly(10, 52);
    assertThat(toWgs84(Crs.ofCode(form.formatted(3035)), 4_321_000, 3_210_000))
        .containsExactly(new double[] {10, 52}, within(1e-7));
  }

  @Test
  void readsAFileInEitherEncoding(@TempDir Path folder) throws Exception {
    for (var charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16)) {
      Path file = Files.writeString(folder.resolve("a [1].PRJ"), ESRI_UTM + "\r\n", charset);
      assertThat(Crs.parse(file.toString()).prj()).contains(ESRI_UTM);
      assertThat(Crs.ofCode(file.toString()).isSameAs(Crs.ofCode("32633"))).isFalse();
    }
    Path table = Files.writeString(folder.resolve("points.csv"), "x,y\n1,2\n");
    assertThatThrownBy(() -> Crs.parse(table.toString())).hasMessageContaining("holds no CRS");
  }

  @Test
  void readsWkt2AndWritesWkt1() {
    Crs crs = Crs.parse(WKT_2);
    assertThat(crs.epsgCode()).hasValue(27572);
    assertThat(crs.prj().orElseThrow()).startsWith("PROJCS[");
    assertThat(Crs.ofPrj(crs.prj().orElseThrow()).isSameAs(Crs.ofCode("27572"))).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          missing.prj                         | there is no file missing.prj
          EPSG:999999                         | there is no CRS with the code
          EPSG:6247                           | does not have the projection Colombia Urban
          EPSG:4978                           | not tied to the globe
          ESRI:54029                          | on an ellipsoid
          ESRI:102034                         | Gnomonic on an ellipsoid
          ESRI:54052                          | codes lacks ESRI:54052
          ESRI:65161                          | an outdated definition of ESRI:65161
          102172                              | an outdated definition of EPSG:102172
          PROJCS["cut                         | a quotation is not closed
          +proj=bonne +lat_1=45               | a PROJ string with +proj=bonne cannot
          +proj=utm +zone=33 +axis=wsu        | a PROJ string with +axis cannot
          +proj=utm +zone=61                  | +zone from 1 to 60
          +proj=laea +lat_0=52N               | a PROJ string with +lat_0=52N cannot
          +proj=moll +lat_0=20                | Mollweide with the parameter latitude_of_origin
          +proj=longlat +datum=potsdam        | a PROJ string with +datum=potsdam cannot
          """)
  void refusesWithTheCause(String text, String cause) {
    assertThatThrownBy(() -> Crs.parse(text))
        .isInstanceOf(DataException.class)
        .hasMessageContaining(cause);
  }

  /** GeoTools would give the second the first one's parallel. The place is PROJ's. */
  @ParameterizedTest
  @ValueSource(strings = {"ESRI:54034", "54034"})
  void anEsriCodeOwesNothingToThoseBeforeIt(String code) throws Exception {
    CRS.decode("ESRI:54017");
    Crs crs = Crs.parse(code);
    for (Crs same : List.of(crs, Crs.ofPrj(crs.prj().orElseThrow()))) {
      assertThat(toWgs84(same, -3_088_643.767, -1_986_008.901))
          .containsExactly(new double[] {-27.745759, -18.260554}, within(1e-6));
    }
  }

  /** The places are PROJ's, whose table has single precision. */
  @ParameterizedTest
  @CsvSource({
    "2, 16056867.68, 213903.84",
    "39, 14875365.46, 4170005.70",
    "-57, 13182678.79, -6039279.90",
    "88, 8782326.19, 8557690.02"
  })
  void robinsonsMapIsRightBetweenItsRows(double lat, double x, double y) {
    Crs robinson = Crs.parse("ESRI:54030");
    double[] xy = {170, lat};
    LayerCrs.of(Crs.wgs84()).transformTo(robinson, message -> fail(message)).apply(xy, 1);
    assertThat(xy).containsExactly(new double[] {x, y}, within(5.0));
    assertThat(toWgs84(robinson, xy)).containsExactly(new double[] {170, lat}, within(1e-9));
  }

  @Test
  void bracketsWithoutEndAreRefused() {
    assertThatThrownBy(() -> Crs.parse("A[".repeat(40_000))).isInstanceOf(DataException.class);
  }

  @Test
  void anEsriPrjIsItsEpsgSystemOnlyIfAllAgrees() {
    Crs utm = Crs.ofCode("32633");
    assertThat(Crs.ofPrj(ESRI_UTM).epsgCode()).hasValue(32633);
    assertThat(Crs.ofPrj(ESRI_UTM).isSameAs(utm)).isTrue();
    for (String other :
        List.of(
            ESRI_UTM.replace("15.0", "9.0"),
            ESRI_UTM.replace("0.9996", "0.9999"),
            ESRI_UTM.replace("\"Meter\",1.0", "\"Foot\",0.3048"),
            ESRI_UTM.replace("6378137.0", "6378388.0"),
            "nonsense")) {
      assertThat(Crs.ofPrj(other).isSameAs(utm)).as(other).isFalse();
      assertThat(Crs.ofPrj(other).epsgCode().orElse(0)).as(other).isNotEqualTo(32633);
    }
    assertThat(Crs.ofCode("25833").isSameAs(utm)).isFalse();
    assertThat(Crs.unknown().isSameAs(utm)).isFalse();
  }

  @Test
  void aGeoToolsSystemKeepsItsAxisOrder() throws Exception {
    Crs latitudeFirst = Crs.of(CRS.decode("urn:ogc:def:crs:EPSG::4326"));
    Crs northFirst = Crs.of(CRS.decode("urn:ogc:def:crs:EPSG::3035"));
    assertThat(latitudeFirst.isSameAs(Crs.wgs84())).isFalse();
    assertThat(List.of(latitudeFirst, northFirst)).allMatch(crs -> LayerCrs.of(crs).isNorthFirst());
    double[] xy = {52, 10};
    LayerCrs.of(latitudeFirst).transformTo(northFirst, message -> fail(message)).apply(xy, 1);
    assertThat(xy).containsExactly(new double[] {3_210_000, 4_321_000}, within(1e-3));
  }

  /** Taken for the true Mercator, it would be 21 km further north. */
  @Test
  void anOldWebMercatorIsKnownByItsName() {
    String prj =
        "PROJCS[\"WGS_84_Pseudo_Mercator\","
            + ESRI_WGS84
            + ",PROJECTION[\"Mercator\"],PARAMETER[\"central_meridian\",0],UNIT[\"Meter\",1]]";
    assertThat(toWgs84(Crs.ofPrj(prj), 0, 5_621_521.486)[1]).isCloseTo(45, within(1e-7));
  }

  @Test
  void writesWhatGdalReadsRightly() {
    assertThat(Crs.ofCode("3031").prj().orElseThrow()).contains("\"Stereographic_South_Pole\"]");
    assertThat(Crs.ofCode("2056").prj().orElseThrow()).contains("Mercator_Azimuth_Center\"]");
    // GeoTools gives this datum's turn the wrong sign, which is worth 120 m.
    assertThat(Crs.ofCode("28992").prj().orElseThrow()).doesNotContain("TOWGS84");
  }

  @Test
  void warnsOnceWhereNoShiftIsMeantForThePlace() {
    List<String> heard = new ArrayList<>();
    var transform = LayerCrs.of(Crs.ofCode("4144")).transformTo(Crs.wgs84(), heard::add);
    transform.apply(new double[] {90, 24}, 1);
    assertThat(heard).isEmpty();
    transform.apply(new double[] {80, 17, 78, 20}, 2);
    assertThat(heard).singleElement().asString().contains("Kalianpur 1937", "differ by");
  }

  /** The old observatory in Bern. */
  @Test
  void theSwissOriginIsOnItsMap() {
    double[] xy = {7 + 26 / 60.0 + 22.5 / 3600, 46 + 57 / 60.0 + 8.66 / 3600};
    LayerCrs.of(Crs.ofCode("4150"))
        .transformTo(Crs.ofCode("2056"), message -> fail(message))
        .apply(xy, 1);
    assertThat(xy).containsExactly(new double[] {2_600_000, 1_200_000}, within(0.01));
  }

  @Test
  void aPointThatDoesNotFitIsNamed() {
    Crs utm = Crs.ofCode("32633");
    assertThatThrownBy(() -> toWgs84(utm, 5_800_000, 400_000))
        .hasMessageStartingWith("(5800000, 400000) is outside the area of WGS 84 / UTM zone 33N");
    var transform = LayerCrs.of(Crs.wgs84()).transformTo(utm, message -> fail(message));
    assertThatThrownBy(() -> transform.apply(new double[] {15, 50, -100, 40}, 2))
        .hasMessageStartingWith("(-100, 40) lies where WGS 84 / UTM zone 33N cannot show it");
    assertThatThrownBy(() -> transform.apply(new double[] {15, 95}, 1))
        .hasMessageStartingWith("(15, 95) is outside");
  }

  private static double[] toWgs84(Crs crs, double... xy) {
    LayerCrs.of(crs).transformTo(Crs.wgs84(), message -> fail(message)).apply(xy, 1);
    return xy;
  }
}
