package io.github.octagonhull.geotools;

import static io.github.octagonhull.geotools.Features.PROCESS;
import static io.github.octagonhull.geotools.Features.layer;
import static io.github.octagonhull.geotools.Features.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.logging.Logger;
import org.geotools.api.data.Parameter;
import org.geotools.api.data.Query;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.feature.FeatureCollection;
import org.geotools.filter.function.RenderingTransformation;
import org.geotools.filter.text.cql2.CQLException;
import org.geotools.filter.text.ecql.ECQL;
import org.geotools.process.Processors;
import org.geotools.util.Converters;
import org.geotools.util.factory.Hints;
import org.geotools.util.logging.Logging;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

/** What GeoServer's WPS and its renderer ask of a process, asked here in the same way. */
class GeoServerExpectationsTest {
  private static final FilterFactory FILTERS = CommonFactoryFinder.getFilterFactory();

  /** From GeoServer's ProcessParameterIO. A parameter of another type hides the whole process. */
  private static final List<Class<?>> ENCODABLE =
      List.of(
          String.class,
          Number.class,
          Boolean.class,
          Enum.class,
          CoordinateReferenceSystem.class,
          Filter.class,
          Geometry.class,
          FeatureCollection.class);

  private final SimpleFeatureCollection animals =
      layer(
          "geom:Point,name:String,year:Integer",
          "POINT (0 0)|wolf|2020",
          "POINT (40 0)|wolf|2020",
          "POINT (0 30)|wolf|2020",
          "POINT (90 90)|wolf|1999");

  @Test
  void everyParameterCanBeEncoded() {
    Map<String, Parameter<?>> outputs = Processors.getResultInfo(PROCESS, null);
    assertThat(outputs).containsOnlyKeys("result");
    List<Parameter<?>> all = new ArrayList<>(Processors.getParameterInfo(PROCESS).values());
    all.addAll(outputs.values());
    assertThat(all)
        .hasSize(21)
        .allMatch(each -> ENCODABLE.stream().anyMatch(type -> type.isAssignableFrom(each.type)));
  }

  @Test
  void onlyTheFeaturesAreRequiredAndOnlyListsRepeat() {
    var inputs = Processors.getParameterInfo(PROCESS).values();
    assertThat(inputs)
        .filteredOn(Parameter::isRequired)
        .map(Parameter::getName)
        .containsExactly("features");
    assertThat(inputs)
        .filteredOn(input -> input.getMaxOccurs() > 1)
        .map(Parameter::getName)
        .containsExactly("groupBy", "percent", "summary");
  }

  @Test
  void theResultIsOutsideGmlsNamespaceWhereAGeometryNamedLocationIsLost() {
    assertThat(Features.hulls(animals, Map.of()).getSchema().getName().getNamespaceURI())
        .isNotBlank()
        .doesNotContain("opengis.net");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"BBOX(geom, -1, -1, 5, 5)", "BBOX(geom, 10, 10, 11, 11) AND kind = 'polygon'"})
  void everyTileDrawsTheSameHull(String tileFilter) throws CQLException, IOException {
    RenderingTransformation transformation = transformation(parameter("groupBy", "name"));
    Query tile = new Query("layer", ECQL.toFilter(tileFilter), "geom", "kind");
    tile.setHints(new Hints(Hints.GEOMETRY_GENERALIZATION, 50.0));
    Query ofLayer = new Query("layer", ECQL.toFilter("year > 2000"));

    Query mixed = DataUtilities.mixQueries(ofLayer, transformation.invertQuery(tile, null), null);
    Object hulls = transformation.evaluate(DataUtilities.source(animals).getFeatures(mixed));

    assertThat(mixed.getHints()).isEmpty();
    assertThat(rows((SimpleFeatureCollection) hulls, "name", "geom"))
        .containsExactly("wolf|POLYGON ((0 0, 0 30, 40 0, 0 0))");
  }

  @Test
  void theTextOfAStyleBecomesNumbersAndLists() {
    RenderingTransformation transformation =
        transformation(
            parameter("groupBy", "name", "year"),
            parameter("percent", "50", "100"),
            parameter("buffer", "1.5"),
            parameter("pointsAndLines", "true"));
    assertThat(
            rows(
                (SimpleFeatureCollection) transformation.evaluate(animals),
                "year",
                "percent",
                "kind"))
        .containsExactly(
            "1999|50.0|polygon", "1999|100.0|polygon", "2020|50.0|polygon", "2020|100.0|polygon");
  }

  @Test
  void aStyleTakesTheLaterInputsAsText() {
    var places =
        layer(
            "geom:Point:srid=32633,on:String",
            "POINT (500000 10)|2020-05-01",
            "POINT (500040 40)|2020-06-01");
    RenderingTransformation transformation =
        transformation(
            parameter("clean", "true"),
            parameter("toCrs", "EPSG:32733"),
            parameter("period", "on:year"),
            parameter("aoo", "true"),
            parameter("cell", "1"),
            parameter("shape", "envelope"));
    var hull = DataUtilities.first((SimpleFeatureCollection) transformation.evaluate(places));
    assertThat(hull.getAttribute("period")).isEqualTo("2020");
    assertThat(hull.getAttribute("aoo_km2")).isEqualTo(2e-6);
    assertThat(hull.getBounds().getMinY()).isCloseTo(10_000_010, within(1e-3));
    assertThat((Double) hull.getAttribute("area")).isCloseTo(1200, within(0.1));
  }

  @Test
  void withoutGroupsATileReadsOnlyTheGeometryThatItsBoxNames() throws CQLException {
    assertThat(asked(transformation(), "BBOX(geom, 0, 0, 1, 1) OR BBOX(geom, 2, 2, 3, 3)"))
        .containsExactly("geom");
    assertThat(asked(transformation(), "INCLUDE")).isNull();
    assertThat(asked(transformation(), "BBOX(a, 0, 0, 1, 1) OR BBOX(b, 0, 0, 1, 1)")).isNull();
  }

  @Test
  void laterTilesReadOnlyWhatTheFirstFoundInTheLayersOwnLetterCase() throws Exception {
    Expression byName = parameter("groupBy", "NAME");
    assertThat(draw(byName, animals)).containsExactly("geom", "name", "year");
    assertThat(draw(byName, animals)).containsExactly("geom", "name");
    assertThat(draw(byName, animals)).containsExactly("geom", "name");

    Expression byYear = parameter("period", "Year:year");
    draw(byYear, animals);
    assertThat(draw(byYear, animals)).containsExactly("geom", "year");
  }

  @Test
  void everyTileOfACleanStyleDropsTheSameRecords() throws Exception {
    var survey =
        layer("geom:Point,occurrenceStatus:String", "POINT (1 1)|present", "POINT (9 9)|absent");
    for (int tile = 0; tile < 3; tile++) {
      RenderingTransformation style = transformation(parameter("clean", "true"));
      Query query = style.invertQuery(tile("BBOX(geom, 0, 0, 1, 1)"), null);
      Object hulls = style.evaluate(DataUtilities.source(survey).getFeatures(query));
      assertThat(rows((SimpleFeatureCollection) hulls, "features")).containsExactly("1");
    }
  }

  @Test
  void aMisspeltInputOfAStyleIsRefused() {
    assertThatThrownBy(() -> transformation(parameter("groupby", "name")).evaluate(animals))
        .hasMessageContainingAll("groupby", "groupBy");
  }

  /** GeoServer converts each literal, and puts null in the list for one that is empty or unread. */
  @Test
  void aLiteralThatGeoServerCouldNotReadIsExplained() {
    List<Double> unread = Collections.singletonList(Converters.convert("abc", Double.class));
    Features.assertRefused(animals, Map.of("percent", unread), "must be a number, such as 95");
    for (String empty : new String[] {null, ""}) {
      var inputs = Map.of("groupBy", Collections.singletonList(empty));
      Features.assertRefused(animals, inputs, "groupBy is empty");
    }
  }

  /** Inline GML 2 arrives with null geometries, and a CSV with its WKT as text. */
  @Test
  void featuresThatLostTheirGeometriesAreRefused() {
    var gml = layer("geom:Point,name:String", "|wolf", "|lynx");
    Features.assertRefused(gml, Map.of(), "2 features but no usable geometry", "GML 3");
    var csv = layer("wkt:String,name:String", "POINT (1 2)|wolf");
    Features.assertRefused(csv, Map.of(), "no geometry attribute", "GeoJSON");
  }

  @Test
  void aLayerThatChangesItsNamesIsReadWholeAfterOneTile() throws Exception {
    Expression byName = parameter("groupBy", "Name");
    draw(byName, animals);
    var renamed = layer("geom:Point,NAME:String,year:Integer", "POINT (1 1)|wolf|2020");
    assertThatThrownBy(() -> draw(byName, renamed)).isInstanceOf(RuntimeException.class);
    for (var features : List.of(renamed, animals, renamed, renamed)) {
      assertThat(draw(byName, features)).hasSize(3);
    }
  }

  @Test
  void aJavaCallerMayAskForTheWholeLayer() {
    assertThat(
            new OctagonHullProcess().invertQuery(new Query("layer", Filter.EXCLUDE, "geom"), null))
        .isEqualTo(new Query("layer"));
  }

  /**
   * The way round GeoTools before 32.4 and 33.2, where a style cannot give a list of one number.
   */
  @Test
  void aPercentGivenTwiceIsOneHull() {
    var hulls = transformation(parameter("percent", "95", "95")).evaluate(animals);
    assertThat(rows((SimpleFeatureCollection) hulls, "percent")).containsExactly("95.0");
  }

  @Test
  void aStylesWarningsAreLoggedOnceForAllItsTiles() {
    Logger logger = Logging.getLogger(Log.class.getPackageName());
    List<String> logged = new ArrayList<>();
    logger.setFilter(entry -> !logged.add(entry.getMessage()));
    try {
      transformation(parameter("percent", "95%", "100")).evaluate(animals);
      transformation(parameter("percent", "95%", "100")).evaluate(animals);
    } finally {
      logger.setFilter(null);
    }
    assertThat(logged).filteredOn(line -> line.startsWith("layer: percent 0.95")).hasSize(1);
  }

  /**
   * Draws a tile, with a new process as the renderer does, and gives the attributes that were read
   * for it.
   */
  private static List<String> draw(Expression input, SimpleFeatureCollection layer)
      throws CQLException, IOException {
    RenderingTransformation transformation = transformation(input);
    Query query = transformation.invertQuery(tile("BBOX(geom, 0, 0, 1, 1)"), null);
    SimpleFeatureCollection read = DataUtilities.source(layer).getFeatures(query);
    transformation.evaluate(read);
    return List.of(DataUtilities.attributeNames(read.getSchema()));
  }

  private static String[] asked(RenderingTransformation transformation, String filter)
      throws CQLException {
    return transformation.invertQuery(tile(filter), null).getPropertyNames();
  }

  private static Query tile(String filter) throws CQLException {
    return new Query("layer", ECQL.toFilter(filter), "geom", "kind");
  }

  /** What the SLD parser builds from a Transformation element. */
  private static RenderingTransformation transformation(Expression... parameters) {
    List<Expression> all = new ArrayList<>(List.of(parameters));
    all.add(0, parameter("features"));
    return (RenderingTransformation)
        FILTERS.function("vec:OctagonHull", all.toArray(Expression[]::new));
  }

  private static Expression parameter(String... nameAndValues) {
    return FILTERS.function(
        "parameter",
        List.of(nameAndValues).stream().map(FILTERS::literal).toArray(Expression[]::new));
  }
}
