package io.github.octagonhull.geotools;

import static io.github.octagonhull.geotools.Features.PROCESS;
import static io.github.octagonhull.geotools.Features.layer;
import static io.github.octagonhull.geotools.Features.rows;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
import org.geotools.util.factory.Hints;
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
        .hasSize(9)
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
        .containsExactly("groupBy", "percent");
  }

  @Test
  void theResultHasTheNamespaceThatGmlNeeds() {
    assertThat(Features.hulls(animals, Map.of()).getSchema().getName().getNamespaceURI())
        .isNotBlank();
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
