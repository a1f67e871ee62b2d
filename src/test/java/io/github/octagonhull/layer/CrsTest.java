package io.github.octagonhull.layer;

import static io.github.octagonhull.layer.Layers.wkt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import io.github.octagonhull.crs.LayerCrs;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

class CrsTest {
  private static final String BRITISH_GRID =
      "PROJCS[\"British_National_Grid\",GEOGCS[\"GCS_OSGB_1936\",DATUM[\"D_OSGB_1936\","
          + "SPHEROID[\"Airy_1830\",6377563.396,299.3249646]],PRIMEM[\"Greenwich\",0.0],"
          + "UNIT[\"Degree\",0.0174532925199433]],PROJECTION[\"Transverse_Mercator\"],"
          + "PARAMETER[\"False_Easting\",400000.0],PARAMETER[\"False_Northing\",-100000.0],"
          + "PARAMETER[\"Central_Meridian\",-2.0],PARAMETER[\"Scale_Factor\",0.9996012717],"
          + "PARAMETER[\"Latitude_Of_Origin\",49.0],UNIT[\"Meter\",1.0]]";

  /** Runs in a class loader that has JTS and nothing else. */
  public static final class PlainRun implements Supplier<String> {
    @Override
    public String get() {
      Crs lonLat = Crs.ofPrj(Crs.ofCode("epsg:4326").prj().orElseThrow());
      List<String> heard = new ArrayList<>();
      for (Crs crs : List.of(lonLat, Crs.ofPrj(BRITISH_GRID), Crs.unknown())) {
        GroupedHulls hulls = new GroupedHulls(HullOptions.defaults().crs(crs).buffer(1));
        hulls.group(List.of()).add(-170, 0);
        hulls.group(List.of()).add(170, 0);
        LayerCrs.of(crs).checkBounds(new Envelope(0, 90, 0, 90), heard::add);
        lonLat.toWgs84(heard::add).apply(hulls.rows(heard::add).get(0).geometry());
        heard.add(crs.prj().orElse("absent").substring(0, 6));
      }
      return heard.toString();
    }
  }

  @Test
  void aPlainRunNeedsOnlyJts() throws Exception {
    URL[] path =
        Stream.of(Crs.class, CrsTest.class, Geometry.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
            .toArray(URL[]::new);
    try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      Object run = loader.loadClass(PlainRun.class.getName()).getConstructor().newInstance();
      assertThat(((Supplier<?>) run).get().toString())
          .contains("1 group spans more than 180 degrees")
          .contains("spherical, GEOGCS, PROJCS, 1 group spans more than 180 in x")
          .endsWith("absent]");
    }
  }

  /** The expected position is PROJ's. Without the datum shift it would be 125 m away. */
  @Test
  void findsTheDatumShiftThatAnEsriPrjLeavesOut() {
    for (Crs crs : List.of(Crs.ofPrj(BRITISH_GRID), Crs.ofCode("EPSG:27700"))) {
      Coordinate london = toWgs84(crs, "POINT (530000 180000)").getCoordinate();
      assertThat(london.distance(new Coordinate(-0.128354, 51.503991))).isLessThan(1e-4);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"102100", "esri:102100"})
  void knowsWhatArcGisCallsWebMercator(String code) {
    assertThat(Crs.ofCode(code).prj()).isEqualTo(Crs.ofCode("EPSG:3857").prj());
  }

  @Test
  void namesAProjectionThatGeoToolsLacks() {
    assertThatThrownBy(() -> Crs.ofCode("EPSG:6933").toGeoTools())
        .hasMessageStartingWith("GeoTools does not have the projection Lambert Cylindrical");
    String homeMade = BRITISH_GRID.replace("Transverse_Mercator", "Home_Made");
    assertThatThrownBy(() -> Crs.ofPrj(homeMade).toGeoTools())
        .hasMessageStartingWith("GeoTools does not have the projection Home_Made");
  }

  @Test
  void warnsOfADatumWithoutAShift() {
    List<String> heard = new ArrayList<>();
    Crs.ofPrj(BRITISH_GRID.replace("OSGB_1936", "Home_Made")).toWgs84(heard::add);
    assertThat(heard).singleElement().asString().contains("D_Home_Made");
  }

  @Test
  void aPrjIsEastFirstWhateverItsAxesSay() {
    Crs crs =
        Crs.ofPrj(
            "\uFEFFGEOGCS[\"NAD83\",DATUM[\"North_American_Datum_1983\",SPHEROID[\"GRS 1980\","
                + "6378137,298.257222101]],PRIMEM[\"Greenwich\",0],UNIT[\"degree\","
                + "0.0174532925199433],AXIS[\"Lat\",NORTH],AXIS[\"Lon\",EAST],"
                + "AUTHORITY[\"EPSG\",\"4269\"]]\r\n");
    assertThat(toWgs84(crs, "POINT (-120 40)").distance(wkt("POINT (-120 40)"))).isLessThan(1e-4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"32633", " epsg:32633", "urn:ogc:def:crs:EPSG::32633"})
  void aCodeGivesAPrjThatReadsBack(String code) {
    String prj = Crs.ofCode(code).prj().orElseThrow();
    assertThat(prj).startsWith("PROJCS").doesNotContain("\n");
    for (String text : List.of(prj, "PROJCRS[\"a WKT 2 text\",ID[\"EPSG\",32633]]")) {
      Geometry point = toWgs84(Crs.ofPrj(text), "POINT (500000 0)");
      assertThat(point.distance(wkt("POINT (15 0)"))).isLessThan(1e-9);
    }
  }

  @Test
  void aPolarPrjHasNoAxesThatGdalCannotRead() {
    assertThat(Crs.ofCode("3031").prj().orElseThrow()).contains("Polar").doesNotContain("along");
  }

  @Test
  void aSmallProjectedHullKeepsJustItsCorners() {
    String hull = "POLYGON ((390000 5800000, 390000 5820000, 410000 5800000, 390000 5800000))";
    assertThat(toWgs84(Crs.ofCode("32633"), hull).getNumPoints()).isEqualTo(4);
  }

  @Test
  void aPolarHullIsClosedOverThePole() {
    Geometry cap = toWgs84(Crs.ofCode("3031"), "POLYGON ((-1e6 -1e6, 0 1e6, 1e6 -1e6, -1e6 -1e6))");
    assertThat(cap.isValid()).isTrue();
    assertThat(cap.covers(wkt("LINESTRING (-180 -89, 180 -89)"))).isTrue();
    assertThat(cap.getEnvelopeInternal().getMaxY()).isCloseTo(-77.04, within(0.01));
  }

  @Test
  void degreesAreUntouchedOrWrapped() {
    String inRange = "POLYGON ((-180 0, 0.1 90, 180.00000000000006 0, -180 0))";
    assertThat(toWgs84(Crs.wgs84(), inRange)).isEqualTo(wkt(inRange));
    assertThat(toWgs84(Crs.wgs84(), "POINT (200 5)")).isEqualTo(wkt("POINT (-160 5)"));
    Geometry cut = toWgs84(Crs.wgs84(), "POLYGON ((170 0, 180 10, 190 0, 170 0))");
    String halves =
        "MULTIPOLYGON (((170 0, 180 10, 180 0, 170 0)), ((-180 0, -180 10, -170 0, -180 0)))";
    assertThat(cut.norm()).isEqualTo(wkt(halves).norm());
  }

  @Test
  void faultsNameTheWayOut() {
    assertThat(Crs.ofPrj(" \n").isKnown()).isFalse();
    for (Crs crs :
        List.of(
            Crs.unknown(),
            Crs.wgs84(),
            Crs.ofCode("EPSG:4269"),
            Crs.ofCode("EPSG:1"),
            Crs.ofCode("nonsense"),
            Crs.ofPrj("PROJCS[\"cut"))) {
      assertThatThrownBy(() -> toWgs84(crs, "POINT (500000 5800000)"))
          .isInstanceOf(DataException.class)
          .hasMessageContaining("CRS with crs");
    }
  }

  private static Geometry toWgs84(Crs crs, String geometry) {
    return crs.toWgs84(message -> fail(message)).apply(wkt(geometry));
  }
}
