package io.github.octagonhull.record.location;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.Columns;
import io.github.octagonhull.record.ReadOptions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Tables of no format. The tests of the CSV reader have the many spellings of names and angles. */
class LocationFinderTest implements Batch.Taker {
  private final List<Coordinate> points = new ArrayList<>();
  private final List<String> doubts = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "point(1 2)",
        "POINT Z (1 2 3)",
        "POINTZM(1e0 -2.5E1 3 4)",
        "MULTIPOINT (1 2, 3 4)",
        "MULTIPOINT ((1 2), EMPTY, (3 4))",
        "MULTIPOINT M (1 2 0, 3 4 0)",
        "LINEARRING (0 0, 1 0, 1 1, 0 0)",
        "MULTILINESTRING ((0 0, 1 1), EMPTY)",
        "POLYGON ((0 0, 9 0, 0 9, 0 0), (1 1, 2 1, 1 2, 1 1))",
        "MULTIPOLYGON (EMPTY, ((0 0, 9 0, 0 9, 0 0)))",
        "GEOMETRYCOLLECTION (POINT EMPTY,\n GEOMETRYCOLLECTION (LINESTRING (.5 +1, 2 3)))"
      })
  void wktHasTheVerticesThatJtsReads(String wkt) throws ParseException {
    read(List.of("wkt"), new Object[] {wkt});
    assertThat(points).containsExactly(new WKTReader().read(wkt).getCoordinates());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "POINT(1 2 3 4) | POINT (1 2)",
        "MULTISURFACE(((0 0,1 0,0 1,0 0)),CURVEPOLYGON(COMPOUNDCURVE((5 5,6 5),(6 5,5 5)))) | LINESTRING (0 0,1 0,0 1,0 0,5 5,6 5,6 5,5 5)",
        "TIN Z (((0 0 1,1 0 1,0 1 1,0 0 1))) | LINESTRING (0 0,1 0,0 1,0 0)",
        "{'type':'Point','coordinates':[1,2,3]} | POINT (1 2)",
        "{'coordinates':[[[0,0],[1,0],[0,1],[0,0]]],'bbox':[7,7,8,8],'type':'Polygon'} | LINESTRING (0 0,1 0,0 1,0 0)",
        "{'type':'Feature','properties':{'coordinates':[9,9]},'geometry':{'type':'MultiPoint','coordinates':[[1,2],[3,4]]}} | LINESTRING (1 2,3 4)",
        "{'type':'GeometryCollection','geometries':[{'type':'Point','coordinates':[]},{'type':'Point','coordinates':[1,2]}]} | POINT (1 2)"
      })
  void otherGeometriesInACellAreRead(String cell, String vertices) throws ParseException {
    read(List.of("geom"), new Object[] {cell.replace('\'', '"')});
    assertThat(points).containsExactly(new WKTReader().read(vertices).getCoordinates());
  }

  @Test
  void anArcBulgesPastItsThreePoints() {
    read(List.of("wkt"), new Object[] {"CURVEPOLYGON (CIRCULARSTRING (0 0, 2 0, 0 0))"});
    Geometry circle = new GeometryFactory().createLineString(points.toArray(Coordinate[]::new));
    assertThat(circle.convexHull().getArea()).isCloseTo(Math.PI, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "POINT (1)",
        "POINT 1 2",
        "POINT (1 2 3 4 5)",
        "POINT (1 2) x",
        "LINESTRING (1 2, 3 4",
        "(1 2)",
        "POLYGON (1 2, 3 4)",
        "CIRCULARSTRING (0 0, 1 1)",
        "GEOMETRYCOLLECTION ((1 2))",
        "CURVE ((1 2))",
        "{}",
        "{'type':'Point','coordinates':[1,",
        "{'type':'Point','coordinates':[1,null]}",
        "{'type':'LineString','coordinates':[1,2]}",
        "{'type':'Point','coordinates':[1,2]} 3"
      })
  void aDamagedGeometryGivesNoPointAtAll(String cell) {
    read(List.of("wkt"), new Object[] {"POINT (7 7)"}, new Object[] {cell.replace('\'', '"')});
    assertThat(points).containsExactly(new Coordinate(7, 7));
    assertThat(doubts).containsExactly("1 without usable coordinates");
  }

  @Test
  void geoJsonMayNameItsSystem() {
    String cell =
        "{'type':'Point','crs':{'type':'name','properties':{'name':'EPSG:32633'}},'coordinates':[1,2]}";
    Location location = read(List.of("geojson"), new Object[] {cell.replace('\'', '"')});
    assertThat(location.crs().name()).contains("32633");
  }

  @Test
  void numbersGetTheDoubtsThatTextGets() {
    read(
        List.of("zone", "x", "y"),
        new Object[] {32L, 700_000.0, 5.0},
        new Object[] {33L, 300_000L, 5.0});
    assertThat(doubts).containsExactly("1 in another UTM zone than the first row");
  }

  @Test
  void storedNumbersCombineWithMinutesAndHemispheres() {
    Location location =
        read(
            List.of("id", "lat", "lat_min", "lat_hem", "lon"),
            new Object[] {7L, 41L, 15.0, "S", "-70,5"});
    assertThat(points).containsExactly(new Coordinate(-70.5, -41.25));
    assertThat(location.columns()).containsExactlyInAnyOrder(1, 2, 3, 4);
  }

  private Location read(List<String> names, Object[]... rows) {
    Columns cells = (column, record) -> rows[record][column];
    Location location =
        LocationFinder.find(
            "table", names, ReadOptions.DEFAULTS, new FirstRecords(cells, rows.length, true));
    LocationReader reader = location.reader();
    Batch batch = new Batch(this);
    for (int index = 0; index < rows.length; index++) {
      reader.add(cells, batch, index, 0);
    }
    batch.handOn();
    return location;
  }

  @Override
  public void take(Batch batch) {
    for (int i = 0; i < batch.endOf(batch.size() - 1); i++) {
      if (Batch.isUsable(batch.xs()[i], batch.ys()[i])) {
        points.add(new Coordinate(batch.xs()[i], batch.ys()[i]));
      }
    }
    batch.marks().forEach(mark -> doubts.add(mark.record() + " " + mark.doubt().what()));
  }
}
