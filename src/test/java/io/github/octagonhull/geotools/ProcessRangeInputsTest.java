package io.github.octagonhull.geotools;

import static io.github.octagonhull.geotools.Features.assertRefused;
import static io.github.octagonhull.geotools.Features.hulls;
import static io.github.octagonhull.geotools.Features.layer;
import static io.github.octagonhull.geotools.Features.rows;
import static io.github.octagonhull.geotools.Features.schema;
import static io.github.octagonhull.geotools.Features.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.octagonhull.layer.HullShape;
import java.sql.Date;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.FactoryException;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.store.ReprojectingFeatureCollection;
import org.geotools.geometry.jts.WKTReader2;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.MinimumAreaRectangle;
import org.locationtech.jts.algorithm.MinimumBoundingCircle;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.algorithm.distance.DiscreteHausdorffDistance;
import org.locationtech.jts.algorithm.hull.ConcaveHull;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;

/** The inputs from clean to clip, beside JTS, GeoTools' own transforms and counting by hand. */
class ProcessRangeInputsTest {
  /** Latitude first, as GeoTools decodes 4326. */
  private final SimpleFeatureCollection fixes =
      layer(
          "geom:Point:srid=4326,seen:String",
          "POINT (50 15)|2021-01-03",
          "POINT (50.1 15.4)|2021-01-04T10:00:00Z",
          "POINT (50.4 15.5)|25/03/2021",
          "POINT (50.2 15.1)|04/03/2021",
          "POINT (50.15 15.2)|");

  private final SimpleFeatureCollection plots =
      layer(
          "geom:Geometry:srid=32633,name:String",
          "POLYGON ((500000 5500000, 503000 5500000, 503000 5501000, 500000 5500000))|cut",
          "POLYGON ((600000 5500000, 601000 5500000, 601000 5501000, 600000 5500000))|gone",
          "POLYGON ((500100 5500100, 500200 5500100, 500200 5500200, 500100 5500100))|whole");

  private final SimpleFeatureCollection strips =
      layer(
          "geom:Geometry:srid=32633",
          "POLYGON ((499000 5499000, 501000 5499000, 501000 5502000, 499000 5502000, 499000 5499000))",
          "",
          "POINT (600900 5500100)",
          "POLYGON ((502000 5499000, 504000 5499000, 504000 5502000, 502000 5502000, 502000 5499000))");

  @AfterEach
  void restoreLimits() {
    System.clearProperty(RequestLimits.MAX_POINTS);
  }

  @Test
  void aPlaceholderIsKeptWithAWarningUnlessCleaned() {
    var failed =
        layer(
            "geom:Point:srid=4326",
            "POINT (15 50)",
            "POINT (0 0)",
            "POINT (16 50)",
            "POINT (15 51)");
    assertThat(rows(hulls(failed, Map.of()), "features")).containsExactly("4");
    assertThat(warnings(failed, Map.of()))
        .singleElement()
        .asString()
        .contains("1 record at 0,0 (row 2)", "; clean drops");
    assertThat(rows(hulls(failed, Map.of("clean", true)), "features", "geom"))
        .containsExactly("3|POLYGON ((15 50, 15 51, 16 50, 15 50))");
    assertThat(warnings(fixes, Map.of())).isEmpty();
  }

  @Test
  void recordsMarkedAsAbsentOrAsOutliersAreDoubtedUnlessCleaned() {
    var survey =
        layer(
            "geom:Point,occurrenceStatus:String,manually_marked_outlier:Boolean,"
                + "manually_marked_valid:Boolean",
            "POINT (1 1)|present||",
            "POINT (90 90)|absent||",
            "POINT (80 80)|present|true|",
            "POINT (2 2)|present|true|true");
    assertThat(warnings(survey, Map.of()))
        .contains("layer: has 1 record marked absent in occurrenceStatus (row 2); clean drops it");
    assertThat(rows(hulls(survey, Map.of("clean", true, "pointsAndLines", true)), "geom"))
        .containsExactly("LINESTRING (1 1, 2 2)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"EPSG:32633", "urn:ogc:def:crs:EPSG::3035", "urn:ogc:def:crs:EPSG::4326"})
  void pointsAreProjectedBeforeTheHullInTheTargetsAxisOrder(String code) throws FactoryException {
    var target = CRS.decode(code);
    var hulls = hulls(fixes, Map.of("toCrs", target));
    Geometry expected = union(new ReprojectingFeatureCollection(fixes, target)).convexHull();
    assertThat(hulls.getSchema().getCoordinateReferenceSystem()).isSameAs(target);
    assertThat(DiscreteHausdorffDistance.distance(union(hulls), expected)).isLessThan(0.01);
  }

  @Test
  void aPeriodSplitsEachGroupAndItsDateIsNoAttribute() {
    var months = hulls(fixes, Map.of("period", "SEEN:month"));
    assertThat(schema(months)).startsWith("geom:Polygon", "period:String", "features:Long");
    assertThat(rows(months, "period", "features")).containsExactly("2021-01|2", "2021-03|2", "|1");
    assertThat(rows(hulls(fixes, Map.of("period", "seen:week")), "period"))
        .containsExactly("2020-W53", "2021-W01", "2021-W09", "2021-W12", "");
    assertThat(rows(hulls(fixes, Map.of("period", "seen:season")), "period"))
        .containsExactly("2021-DJF", "2021-MAM", "");
    assertThat(rows(hulls(fixes, Map.of("period", "seen:quarter")), "period"))
        .containsExactly("2021-Q1", "");
    var dated = layer("geom:Point,day:java.sql.Date", "POINT (1 1)|2020-12-31");
    assertThat(
            rows(
                hulls(dated, Map.of("period", "day:year", "groupBy", List.of("day"))),
                "day",
                "period"))
        .containsExactly("2020-12-31|2020");
  }

  @Test
  void aSummaryPicksValuesInTheirOwnTypesAndAddsThemAsDoubles() {
    var trips =
        layer(
            "geom:Point,cost:Integer,on:String,day:java.sql.Date,name:String",
            "POINT (1 1)|4|25/03/2021|2020-01-02|",
            "POINT (2 2)||04/03/2021|2020-01-01|elk",
            "POINT (3 1)|3|2021-12-31||fox");
    List<String> rules =
        List.of("COST:sum", "cost:mean", "cost:max", "on:min", "day:min", "name:first");
    var hulls = hulls(trips, Map.of("summary", rules));
    assertThat(schema(hulls))
        .endsWith(
            "cost_sum:Double",
            "cost_mean:Double",
            "cost_max:Integer",
            "on_min:Date",
            "day_min:Date",
            "name_first:String");
    assertThat(DataUtilities.first(hulls).getAttributes())
        .endsWith(7.0, 3.5, 4, Date.valueOf("2021-03-04"), Date.valueOf("2020-01-01"), "elk");
    assertRefused(trips, Map.of("summary", List.of("name:sum")), "needs numbers");
    assertRefused(trips, Map.of("summary", List.of("fare:sum")), "'fare' for summary");
  }

  @Test
  void anAlphaHullMayHaveSeveralPartsOrNone() {
    var colonies =
        layer(
            "geom:Geometry:srid=32633,name:String",
            "MULTIPOINT (500000 100, 500400 100, 500000 400)|tern",
            "MULTIPOINT (509000 100, 509400 100, 509000 400)|tern",
            "MULTIPOINT (500000 100, 509000 100, 500000 9000)|vagrant");
    var hulls = hulls(colonies, Map.of("groupBy", List.of("name"), "alpha", "1.5km"));
    assertThat(schema(hulls)).startsWith("geom:MultiPolygon");
    assertThat(rows(hulls, "kind", "area", "max_edge"))
        .containsExactly("polygon|120000.0|1500.0", "empty|0.0|1500.0");
    List<SimpleFeature> rows = DataUtilities.list(hulls);
    rows.forEach(SimpleFeature::validate);
    assertThat(((Geometry) rows.get(0).getDefaultGeometry()).getNumGeometries()).isEqualTo(2);
    assertThat(rows.get(1).getDefaultGeometry()).isNull();

    System.setProperty(RequestLimits.MAX_POINTS, "8");
    assertRefused(colonies, Map.of("alpha", "1m"), "more than 8 points");
  }

  @Test
  void aConcaveHullIsThatOfJts() {
    var bay =
        layer("geom:Geometry", "MULTIPOINT (1 1, 6 1, 11 2, 11 9, 9 9, 9 4, 6 3, 3 4, 3 10, 1 9)");
    Geometry expected = ConcaveHull.concaveHullByLengthRatio(union(bay), 0.3);
    assertThat(expected.getArea()).isLessThan(union(bay).convexHull().getArea());
    assertThat(union(hulls(bay, Map.of("concave", 0.3))).equalsTopo(expected)).isTrue();
    assertRefused(bay, Map.of("concave", "0,3"), "concave must be a number, not 0,3");
  }

  @Test
  void occupancyCountsEachCellOnce() {
    var sites = layer("geom:Point:srid=4326", "POINT (15 50)", "POINT (15 50)", "POINT (16 50)");
    assertThat(rows(hulls(sites, Map.of("aoo", true)), "aoo_km2")).containsExactly("8.0");
    assertThat(rows(hulls(sites, Map.of("aoo", true, "cell", 500.0)), "aoo_km2"))
        .containsExactly("0.5");
    assertThat(rows(hulls(sites, Map.of("aoo", true, "cell", "5 km")), "aoo_km2"))
        .containsExactly("50.0");
  }

  @Test
  void shapesAreThoseOfJts() {
    Geometry points = union(fixes);
    assertThat(number(shape(HullShape.RECTANGLE), "area"))
        .isCloseTo(MinimumAreaRectangle.getMinimumRectangle(points).getArea(), within(1e-9));
    assertThat(number(shape(HullShape.CIRCLE), "length"))
        .isCloseTo(2 * new MinimumBoundingCircle(points).getRadius(), within(1e-9));
    assertThat(number(shape(HullShape.HULL), "width"))
        .isCloseTo(new MinimumDiameter(points).getLength(), within(1e-9));
    SimpleFeature box = shape(HullShape.ENVELOPE);
    assertThat(points.getEnvelope().equalsTopo((Geometry) box.getDefaultGeometry())).isTrue();
    assertThat(number(box, "azimuth")).isEqualTo(90);
  }

  @ParameterizedTest
  @ValueSource(strings = {"EPSG:32633", "EPSG:3857", "urn:ogc:def:crs:EPSG::4326"})
  void aMaskInAnySystemCutsAsJtsDoes(String code) throws FactoryException {
    var mask = new ReprojectingFeatureCollection(strips, CRS.decode(code));
    var hulls = hulls(plots, Map.of("groupBy", List.of("name"), "clip", mask));
    assertThat(schema(hulls)).startsWith("geom:MultiPolygon");
    assertThat(rows(hulls, "kind")).containsExactly("polygon", "empty", "polygon");
    List<SimpleFeature> rows = DataUtilities.list(hulls);
    rows.forEach(SimpleFeature::validate);
    Geometry cut = (Geometry) rows.get(0).getDefaultGeometry();
    Geometry whole = (Geometry) DataUtilities.first(plots).getDefaultGeometry();
    Geometry expected = whole.intersection(union(strips).buffer(0));
    assertThat(cut.getNumGeometries()).isEqualTo(2);
    assertThat(cut.symDifference(expected).getArea()).isLessThan(expected.getArea() / 1000);
    assertThat(number(rows.get(0), "area")).isEqualTo(cut.getArea());
    assertThat(rows.get(1).getDefaultGeometry()).isNull();
  }

  @Test
  void aCurvedMaskCutsAsItIsDrawn() throws ParseException {
    var disc = layer("geom:Geometry", "");
    DataUtilities.first(disc)
        .setDefaultGeometry(
            new WKTReader2(1e-5).read("CURVEPOLYGON (CIRCULARSTRING (4 5, 5 6, 6 5, 5 4, 4 5))"));
    var half = layer("geom:Geometry", "MULTIPOINT (5 1, 5 9, 20 5)");
    assertThat(number(DataUtilities.first(hulls(half, Map.of("clip", disc))), "area"))
        .isCloseTo(Math.PI / 2, withinPercentage(0.1));
  }

  @Test
  void theMaskAndTheCellsCountAgainstTheLimit() {
    System.setProperty(RequestLimits.MAX_POINTS, "9");
    assertRefused(plots, Map.of("clip", strips), "more than 9 points");

    var line =
        layer(
            "geom:Point:srid=4326",
            IntStream.range(1, 41).mapToObj(x -> "POINT (" + x + " 50)").toArray(String[]::new));
    System.setProperty(RequestLimits.MAX_POINTS, "40");
    assertThat(rows(hulls(line, Map.of("aoo", true)), "aoo_km2")).containsExactly("160.0");
    System.setProperty(RequestLimits.MAX_POINTS, "39");
    assertRefused(line, Map.of("aoo", true), "more than 39 points");
  }

  @Test
  void senselessInputsNameTheirCause() {
    assertRefused(fixes, Map.of("cell", 500), "set aoo");
    assertRefused(fixes, Map.of("aoo", true, "cell", "5 leagues"), "5 leagues");
    assertRefused(fixes, Map.of("aoo", true, "cell", 0), "cell must be");
    assertRefused(fixes, Map.of("shape", HullShape.CIRCLE, "spherical", true), "planar", "toCrs");
    assertRefused(fixes, Map.of("shape", "oval"), "rectangle, circle", "not oval");
    assertRefused(fixes, Map.of("period", "seen"), "eventDate:month");
    assertRefused(fixes, Map.of("period", "when:day"), "'when' for period", "seen");
    assertRefused(fixes, Map.of("clip", fixes), "clip needs a layer with polygons");
    var nowhere = layer("geom:Point", "POINT (1 2)");
    assertRefused(nowhere, Map.of("toCrs", "EPSG:32633"), "toCrs needs a coordinate");
    assertRefused(nowhere, Map.of("aoo", true), "aoo needs a coordinate");
  }

  private SimpleFeature shape(HullShape shape) {
    return DataUtilities.first(hulls(fixes, Map.of("shape", shape)));
  }

  private static double number(SimpleFeature feature, String name) {
    return (Double) feature.getAttribute(name);
  }

  private static Geometry union(SimpleFeatureCollection features) {
    return new GeometryFactory()
        .buildGeometry(
            DataUtilities.list(features).stream()
                .map(SimpleFeature::getDefaultGeometry)
                .filter(Geometry.class::isInstance)
                .toList())
        .union();
  }
}
