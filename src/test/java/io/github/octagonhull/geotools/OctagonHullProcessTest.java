package io.github.octagonhull.geotools;

import static io.github.octagonhull.geotools.Features.assertRefused;
import static io.github.octagonhull.geotools.Features.hulls;
import static io.github.octagonhull.geotools.Features.layer;
import static io.github.octagonhull.geotools.Features.rows;
import static io.github.octagonhull.geotools.Features.schema;
import static io.github.octagonhull.geotools.Features.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.DefaultFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.geometry.jts.WKTReader2;
import org.geotools.util.Converters;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;

class OctagonHullProcessTest {
  private static final Map<String, ?> BY_NAME = Map.of("groupBy", List.of("name"));

  private final SimpleFeatureCollection animals =
      layer(
          "geom:Geometry:srid=32633,name:String,year:Integer",
          "POINT (9 9)||2020",
          "MULTIPOINT ((0 0), (4 0), (1 1))|wolf|2020",
          "LINESTRING (0 0, 2 2)|lynx|2021",
          "POINT (0 3)|wolf|2021",
          "|wolf|2021",
          "POINT EMPTY|bear|2021");

  @AfterEach
  void restoreLimits() {
    System.clearProperty(RequestLimits.MAX_GROUPS);
    System.clearProperty(RequestLimits.MAX_POINTS);
  }

  @Test
  void withoutGroupsThereIsOneHull() {
    assertThat(rows(hulls(animals, Map.of()), "geom", "features"))
        .containsExactly("POLYGON ((0 0, 0 3, 9 9, 4 0, 0 0))|4");
  }

  @Test
  void aGroupWithoutAreaKeepsItsRowAndKind() {
    assertThat(
            rows(hulls(animals, BY_NAME), "name", "kind", "features", "vertices", "area", "geom"))
        .containsExactly(
            "lynx|line|1|2|0.0|",
            "wolf|polygon|2|3|6.0|POLYGON ((0 0, 0 3, 4 0, 0 0))",
            "|point|1|1|0.0|");
  }

  @Test
  void pointsAndLinesComeOnRequest() {
    var hulls = hulls(animals, Map.of("groupBy", List.of("name"), "pointsAndLines", true));
    assertThat(schema(hulls)).startsWith("geom:Geometry");
    assertThat(rows(hulls, "geom"))
        .containsExactly("LINESTRING (0 0, 2 2)", "POLYGON ((0 0, 0 3, 4 0, 0 0))", "POINT (9 9)");
  }

  @Test
  void aBufferGivesEveryGroupAnArea() {
    var hulls = hulls(animals, Map.of("groupBy", List.of("name"), "buffer", 2));
    assertThat(rows(hulls, "kind")).containsOnly("polygon");
    Geometry grownPoint = (Geometry) DataUtilities.list(hulls).get(2).getDefaultGeometry();
    assertThat(grownPoint.getArea()).isCloseTo(4 * Math.PI, within(0.1));
  }

  @Test
  void attributesKeepTheirNamesAndTypesAndTheLayerItsCrs() {
    var hulls = hulls(animals, Map.of("groupBy", List.of("YEAR", "name", "year")));
    assertThat(String.join(",", schema(hulls)))
        .isEqualTo(
            "geom:Polygon,year:Integer,name:String,"
                + "features:Long,vertices:Integer,kind:String,area:Double,perimeter:Double");
    assertThat(hulls.getSchema().getCoordinateReferenceSystem())
        .isNotNull()
        .isSameAs(animals.getSchema().getCoordinateReferenceSystem());
    DataUtilities.list(hulls).forEach(SimpleFeature::validate);
  }

  @Test
  void idsDoNotDependOnTheOrderOfTheInput() {
    List<SimpleFeature> reversed = DataUtilities.list(animals);
    Collections.reverse(reversed);
    var hulls = hulls(new ListFeatureCollection(animals.getSchema(), reversed), BY_NAME);
    assertThat(DataUtilities.list(hulls))
        .map(hull -> hull.getID() + " " + hull.getAttribute("name"))
        .containsExactly("hulls.1 lynx", "hulls.2 wolf", "hulls.3 null");
  }

  @Test
  void anAttributeNamedLikeAColumnKeepsItsName() {
    var features = layer("geom:Point,Kind:String", "POINT (1 2)|oak");
    assertThat(rows(hulls(features, Map.of("groupBy", List.of("kind"))), "Kind", "kind_1"))
        .containsExactly("oak|point");
  }

  @Test
  void aFeatureOfAnotherTypeIsReadByName() {
    ListFeatureCollection mixed = layer("geom:Point,name:String", "POINT (0 0)|a");
    mixed.addAll(DataUtilities.list(layer("name:String,geom:Point", "a|POINT (1 1)")));
    assertThat(rows(hulls(mixed, BY_NAME), "name", "kind")).containsExactly("a|line");
  }

  @Test
  void curvesAreHulledAsTheyAreDrawn() throws ParseException {
    Geometry circle =
        new WKTReader2(0.01).read("CURVEPOLYGON (CIRCULARSTRING (0 0, 3 1, 4 0, 3 -1, 0 0))");
    ListFeatureCollection features = layer("geom:Geometry", "");
    DataUtilities.first(features).setDefaultGeometry(circle);
    Geometry expected = new ConvexHull(circle).getConvexHull();
    assertThat(expected.getNumPoints()).isGreaterThan(10);
    assertThat(rows(hulls(features, Map.of()), "geom")).containsExactly(expected.toText());
  }

  @Test
  void noFeaturesGiveAnEmptyCollectionWithASchema() {
    var hulls = hulls(layer("geom:Point,name:String"), BY_NAME);
    assertThat(hulls.size()).isZero();
    assertThat(schema(hulls)).startsWith("geom:Polygon", "name:String");
  }

  @Test
  void anUnknownAttributeListsThoseThatExist() {
    assertRefused(animals, Map.of("groupBy", List.of("nmae")), "'nmae'", "name, year");
    assertRefused(animals, Map.of("groupBy", List.of("geom")), "'geom'", "name, year");
  }

  @Test
  void theExactSpellingSettlesAnAmbiguousAttribute() {
    var features = layer("geom:Point,ID:String,id:String", "POINT (1 2)|upper|lower");
    assertThat(rows(hulls(features, Map.of("groupBy", List.of("id"))), "id"))
        .containsExactly("lower");
    assertRefused(features, Map.of("groupBy", List.of("Id")), "any of ID, id");
  }

  @Test
  void anotherGeometryCanBeChosen() {
    var trips = layer("*start:Point,end:Point:srid=32633", "POINT (1 1)|POINT (7 8)");
    var hulls = hulls(trips, Map.of("geometry", "END", "pointsAndLines", true));
    assertThat(rows(hulls, "end")).containsExactly("POINT (7 8)");
    assertThat(hulls.getSchema().getCoordinateReferenceSystem()).isNotNull();
    assertRefused(trips, Map.of("geometry", "stop"), "'stop' for geometry", "start, end");
  }

  @Test
  void smallGroupsAreLeftOutAndCounted() {
    Map<String, ?> inputs = Map.of("groupBy", List.of("name"), "minFeatures", 2);
    assertThat(rows(hulls(animals, inputs), "name")).containsExactly("wolf");
    assertThat(warnings(animals, inputs)).anyMatch(warning -> warning.contains("2 groups"));
    assertRefused(animals, Map.of("minFeatures", "2.5"), "whole number, not 2.5");
  }

  @Test
  void senselessValuesNameTheirInput() {
    assertRefused(animals, Map.of("buffer", -1), "buffer must be");
    assertRefused(animals, Map.of("buffer", Double.NaN), "buffer must be");
    assertRefused(animals, Map.of("percent", List.of(101.0)), "percent must be");
    assertRefused(animals, Map.of("maxGroups", 0), "maxGroups must be");
  }

  @Test
  void aRequestMayLowerTheGroupLimitButNotRaiseIt() {
    assertRefused(
        animals, Map.of("groupBy", List.of("name"), "maxGroups", 2), "more than 2 groups");
    assertRefused(
        animals, Map.of("maxGroups", 100_001), "at most 100,000", RequestLimits.MAX_GROUPS);
    System.setProperty(RequestLimits.MAX_GROUPS, "2");
    assertRefused(animals, BY_NAME, "more than 2 groups");
    System.setProperty(RequestLimits.MAX_GROUPS, "200000");
    assertThat(hulls(animals, Map.of("maxGroups", 100_001)).size()).isOne();
    System.setProperty(RequestLimits.MAX_GROUPS, "many");
    assertRefused(animals, Map.of(), RequestLimits.MAX_GROUPS, "not many");
  }

  @Test
  void onlyPointsThatStayInMemoryCountAgainstTheirLimit() {
    System.setProperty(RequestLimits.MAX_POINTS, "5");
    assertThat(hulls(animals, Map.of()).size()).isOne();
    assertRefused(
        animals, Map.of("percent", List.of(10)), "more than 5 points", RequestLimits.MAX_POINTS);
    assertRefused(animals, Map.of("buffer", 1), "more than 5 points");
  }

  @Test
  void eachPercentOfAGroupCountsAgainstTheGroupLimit() {
    var points = layer("geom:Point,name:String", "POINT (0 0)|a", "POINT (1 1)|b", "POINT (2 2)|a");
    System.setProperty(RequestLimits.MAX_GROUPS, "4");
    assertThat(
            hulls(points, Map.of("groupBy", List.of("name"), "percent", List.of(1, 2, 2))).size())
        .isEqualTo(4);
    assertRefused(
        points,
        Map.of("groupBy", List.of("name"), "percent", List.of(1, 2, 3)),
        "more than 4 hulls",
        RequestLimits.MAX_GROUPS);
  }

  @Test
  void aPercentIsConvertedLikeAnyOtherNumber() {
    assertThat(rows(hulls(animals, Map.of("percent", List.of("95", 50L))), "percent"))
        .containsExactly("50.0", "95.0");
    assertRefused(animals, Map.of("percent", List.of("most")), "must be a number, not most");
  }

  @Test
  void aPercentSignMeansPercentAndWhatGeoToolsMakesOfOneIsDoubted() {
    assertThat(rows(hulls(animals, Map.of("percent", List.of("95%"))), "percent"))
        .containsExactly("95.0");
    for (String text : List.of("95%", "100%")) {
      Double asGeoServerReadsIt = Converters.convert(text, Double.class);
      assertThat(warnings(animals, Map.of("percent", List.of(asGeoServerReadsIt))))
          .anyMatch(warning -> warning.contains("for 95% write 95"));
    }
    assertThat(warnings(animals, Map.of("percent", List.of(1.5))))
        .noneMatch(warning -> warning.contains("95"));
  }

  @Test
  void anEmptyGeoJsonWhichHasNoAttributesGivesAnEmptyCollection() {
    SimpleFeatureTypeBuilder bare = new SimpleFeatureTypeBuilder();
    bare.setName("features");
    for (SimpleFeatureCollection nothing :
        List.of(
            new ListFeatureCollection(bare.buildFeatureType()), new DefaultFeatureCollection())) {
      var hulls =
          hulls(nothing, Map.of("groupBy", List.of("name"), "period", "on:day", "measure", true));
      assertThat(schema(hulls(nothing, Map.of("summary", List.of("cost:sum")))))
          .endsWith("cost_sum:Double");
      assertThat(hulls.size()).isZero();
      assertThat(schema(hulls)).startsWith("geometry:Polygon", "name:String", "period:String");
    }
  }

  @Test
  void aJavaCallerMayLeaveOutTheLaterInputs() {
    var hulls =
        new OctagonHullProcess()
            .execute(animals, List.of("name"), null, null, null, List.of(100), true, null, null);
    assertThat(rows(hulls, "percent", "geom")).endsWith("100.0|POINT (9 9)");
  }
}
