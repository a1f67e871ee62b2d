package io.github.octagonhull.geotools;

import static io.github.octagonhull.geotools.Features.layer;
import static io.github.octagonhull.geotools.Features.rows;
import static org.assertj.core.api.Assertions.assertThat;

import org.geotools.data.DataUtilities;
import org.geotools.filter.text.cql2.CQLException;
import org.geotools.filter.text.ecql.ECQL;
import org.geotools.geometry.jts.WKTReader2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;

class OctagonHullFunctionTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "POINT EMPTY",
        "POINT (1 2)",
        "POLYGON ((0 0, 4 0, 1 1, 0 4, 0 0))",
        "CIRCULARSTRING (0 0, 3 1, 4 0)",
        "CURVEPOLYGON (CIRCULARSTRING (0 0, 3 1, 4 0, 3 -1, 0 0))",
        "MULTICURVE (COMPOUNDCURVE (CIRCULARSTRING (0 0, 3 1, 4 0), (4 0, 2 -5)))"
      })
  void givesJtsHull(String wkt) throws CQLException, ParseException {
    Geometry geometry = new WKTReader2(0.01).read(wkt);
    var feature = DataUtilities.first(layer("geom:Geometry", ""));
    feature.setDefaultGeometry(geometry);
    assertThat(ECQL.toExpression("octagonHull(geom)").evaluate(feature))
        .isEqualTo(new ConvexHull(geometry).getConvexHull());
  }

  @Test
  void filtersFeaturesAndPassesOverThoseWithoutGeometry() throws CQLException {
    var roads =
        layer(
            "the_geom:LineString,name:String",
            "LINESTRING (0 0, 0 4, 4 0)|around",
            "LINESTRING (5 5, 6 9)|away",
            "|nowhere");
    var filter = ECQL.toFilter("INTERSECTS(octagonHull(the_geom), POINT (1 1))");
    assertThat(rows(roads.subCollection(filter), "name")).containsExactly("around");
  }
}
