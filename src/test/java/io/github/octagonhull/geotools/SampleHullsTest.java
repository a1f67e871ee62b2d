package io.github.octagonhull.geotools;

import static io.github.octagonhull.geotools.Features.hulls;
import static io.github.octagonhull.geotools.Features.layer;
import static io.github.octagonhull.geotools.Features.rows;
import static io.github.octagonhull.geotools.Features.schema;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.octagonhull.cli.Main;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.FactoryException;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.store.ReprojectingFeatureCollection;
import org.geotools.process.ProcessException;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** The process on the sample layer, beside JTS and the command line. */
class SampleHullsTest {
  private static final Path CITIES = Path.of("test-data", "cities.shp");

  private final SimpleFeatureCollection cities = new ShapefileStore(CITIES).features();

  SampleHullsTest() throws IOException {}

  @Test
  void hullsAreThoseOfJts() {
    Map<Object, List<Object>> points = new TreeMap<>();
    for (SimpleFeature city : DataUtilities.list(cities)) {
      points
          .computeIfAbsent(city.getAttribute("region"), key -> new ArrayList<>())
          .add(city.getDefaultGeometry());
    }
    assertThat(DataUtilities.list(byRegion(cities, Map.of())))
        .map(SimpleFeature::getDefaultGeometry)
        .hasSizeGreaterThan(5)
        .isEqualTo(
            points.values().stream()
                .map(each -> new GeometryFactory().buildGeometry(each).convexHull())
                .toList());
  }

  static Stream<Arguments> options() {
    return Stream.of(
        Arguments.of("", Map.of()),
        Arguments.of("--buffer 0.5", Map.of("buffer", 0.5)),
        Arguments.of("--measure", Map.of("measure", true)),
        Arguments.of("--spherical", Map.of("spherical", true)),
        Arguments.of("--percent 95 --percent 50", Map.of("percent", List.of(95, 50))));
  }

  @ParameterizedTest
  @MethodSource("options")
  void theShapefileHoldsWhatTheCommandLinesDoes(
      String options, Map<String, ?> inputs, @TempDir Path folder) throws IOException {
    Path ours = folder.resolve("process.shp");
    Path theirs = folder.resolve("command.shp");
    ShapefileExport.write(byRegion(cities, inputs), ours);
    List<String> command = new ArrayList<>(List.of(CITIES.toString(), theirs.toString()));
    command.addAll(List.of(("--quiet --group-by region " + options).strip().split(" ")));
    assertThat(
            Main.run(command.toArray(String[]::new), OutputStream.nullOutputStream(), System.err))
        .isZero();

    var actual = new ShapefileStore(ours).features();
    var expected = new ShapefileStore(theirs).features();
    assertThat(schema(actual)).isEqualTo(schema(expected));
    assertThat(DataUtilities.list(actual))
        .map(SimpleFeature::getAttributes)
        .isNotEmpty()
        .isEqualTo(
            DataUtilities.list(expected).stream().map(SimpleFeature::getAttributes).toList());
  }

  @Test
  void sphericalHullsAreAllMultiPolygons() {
    var hulls = byRegion(cities, Map.of("spherical", true));
    assertThat(schema(hulls))
        .startsWith("the_geom:MultiPolygon")
        .endsWith("area_km2:Double", "perim_km:Double");
    DataUtilities.list(hulls).forEach(SimpleFeature::validate);
    assertThat(DataUtilities.list(hulls))
        .filteredOn(hull -> hull.getAttribute("region").equals("Pacific"))
        .map(hull -> ((Geometry) hull.getDefaultGeometry()).getNumGeometries())
        .containsExactly(2);
  }

  @Test
  void aGroupInNoHemisphereIsGlobal() {
    assertThat(rows(hulls(cities, Map.of("spherical", true)), "kind", "the_geom"))
        .containsExactly("global|");
  }

  @Test
  void latitudeFirstFeaturesHaveTheSameGroundArea() throws FactoryException {
    var swapped =
        new ReprojectingFeatureCollection(cities, CRS.decode("urn:ogc:def:crs:EPSG::4326"));
    assertThat(areaOfAfrica(swapped)).isCloseTo(areaOfAfrica(cities), withinPercentage(1e-6));
  }

  @Test
  void theGlobeNeedsACrs() {
    for (String input : List.of("spherical", "measure")) {
      assertThatThrownBy(() -> hulls(layer("geom:Point", "POINT (1 2)"), Map.of(input, true)))
          .isInstanceOf(ProcessException.class)
          .hasMessageContaining("CRS")
          .hasMessageNotContaining("--");
    }
  }

  private static double areaOfAfrica(SimpleFeatureCollection features) {
    return (Double)
        DataUtilities.first(byRegion(features, Map.of("spherical", true))).getAttribute("area_km2");
  }

  private static SimpleFeatureCollection byRegion(
      SimpleFeatureCollection features, Map<String, ?> inputs) {
    Map<String, Object> all = new HashMap<>(inputs);
    all.put("groupBy", List.of("region"));
    return hulls(features, all);
  }
}
