package io.github.octagonhull;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.impl.PackedCoordinateSequenceFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.io.WKTWriter;

/** The promises of the JTS face. */
class OctagonHullTest {
  private static final GeometryFactory PLAIN = new GeometryFactory(new PrecisionModel(), 4326);
  private static final List<GeometryFactory> FACTORIES =
      List.of(
          PLAIN,
          new GeometryFactory(PackedCoordinateSequenceFactory.DOUBLE_FACTORY),
          new GeometryFactory(PackedCoordinateSequenceFactory.FLOAT_FACTORY));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          POINT EMPTY | GEOMETRYCOLLECTION EMPTY
          POLYGON EMPTY | GEOMETRYCOLLECTION EMPTY
          MULTIPOINT (EMPTY, EMPTY) | GEOMETRYCOLLECTION EMPTY
          MULTIPOINT (EMPTY, (1 2), EMPTY, (1 2)) | POINT (1 2)
          LINESTRING (2 2, 0 0, 1 1) | LINESTRING (0 0, 2 2)
          LINESTRING (0 2, 1 1, 2 0) | LINESTRING (2 0, 0 2)
          MULTIPOINT ((2 0), (1 0), (0 0), (1 1), (0 2)) | POLYGON ((0 0, 0 2, 2 0, 0 0))
          POLYGON ((0 0, 4 0, 0 4, 0 0), (1 1, 5 5, 1 2, 1 1)) | POLYGON ((0 0, 0 4, 5 5, 4 0, 0 0))
          GEOMETRYCOLLECTION (POINT (0 0), GEOMETRYCOLLECTION (LINESTRING (1 0, 0 1), POINT EMPTY)) | POLYGON ((0 0, 0 1, 1 0, 0 0))
          LINESTRING Z (1 0 7, 0 0 8, 0 1 9, 1 0 6) | POLYGON Z((0 0 8, 0 1 9, 1 0 7, 0 0 8))
          LINESTRING M (1 0 7, 0 0 8, 0 1 9) | POLYGON M((0 0 8, 0 1 9, 1 0 7, 0 0 8))
          MULTIPOINT ZM ((1 0 7 1), (0 0 8 2), (0 1 9 3)) | POLYGON ZM((0 0 8 2, 0 1 9 3, 1 0 7 1, 0 0 8 2))
          """)
  void shapes(String input, String expected) throws ParseException {
    for (GeometryFactory factory : FACTORIES) {
      Geometry geometry = new WKTReader(factory).read(input);
      for (Geometry hull :
          List.of(
              OctagonHull.of(geometry),
              OctagonHull.of(List.of(geometry)),
              new OctagonHull(geometry).getConvexHull(),
              new HullAccumulator().add(geometry).hull())) {
        assertThat(new WKTWriter(4).write(hull)).isEqualTo(expected);
        assertThat(hull.getFactory()).isSameAs(factory);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"SQUARE", "GAUSS", "DISC", "STRIP", "CIRCLE", "SPIRAL", "SORTED", "GRID"})
  void ordinaryInputGivesWhatJtsGives(PointSets family) {
    for (int size : new int[] {5, 10, 51, 1000, 30_001}) {
      Coordinate[] points = family.generate(size, 9).coordinates();
      Geometry hull = new OctagonHull(points, PLAIN).getConvexHull();
      assertThat(hull.equalsExact(new ConvexHull(points, PLAIN).getConvexHull())).isTrue();
      assertThat(hull.getSRID()).isEqualTo(4326);
    }
  }

  @Test
  void aLongStraightLineIsLeftAsItWas() {
    Coordinate[] points = PointSets.DIAGONAL.generate(5000, 1).coordinates();
    Coordinate[] before = points.clone();
    OctagonHull.of(PLAIN.createLineString(points));
    assertThat(points).isEqualTo(before);
  }

  @Test
  void polygonOfIsEmptyWithoutArea() throws ParseException {
    Geometry line = new WKTReader(PLAIN).read("LINESTRING (0 0, 1 1)");
    assertThat(OctagonHull.polygonOf(line).toText()).isEqualTo("POLYGON EMPTY");
    assertThat(OctagonHull.polygonOf(line).getFactory()).isSameAs(PLAIN);
    assertThat(OctagonHull.polygonOf(Points.parse("", "0 0, 2 0, 0 2").coordinates()).getArea())
        .isEqualTo(2);
  }

  @Test
  void collectionsMayNestDeeply() {
    Geometry nested = PLAIN.createPoint(new Coordinate(1, 2));
    for (int i = 0; i < 100_000; i++) {
      nested = PLAIN.createGeometryCollection(new Geometry[] {nested});
    }
    assertThat(OctagonHull.of(nested).toText()).isEqualTo("POINT (1 2)");
  }

  @Test
  void aPointThatIsNotFiniteIsNamed() {
    for (int size : new int[] {3, 100, 10_001}) {
      Coordinate[] points = PointSets.GAUSS.generate(size, 1).coordinates();
      points[size - 1] = new Coordinate(0, Double.NaN);
      for (Geometry geometry :
          List.of(
              PLAIN.createLineString(points),
              PLAIN.createMultiPointFromCoords(points),
              PLAIN.createGeometryCollection(new Geometry[] {PLAIN.createLineString(points)}))) {
        assertThatIllegalArgumentException()
            .isThrownBy(() -> OctagonHull.of(geometry))
            .withMessage("Point %d is not finite: (0.0, NaN)", size - 1);
      }
      double[] nothingFinite = new double[2 * size];
      Arrays.fill(nothingFinite, Double.POSITIVE_INFINITY);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> OctagonHull.indices(nothingFinite))
          .withMessageStartingWith("Point 0 ");
    }
  }

  @Test
  void aHullCoversItsCornersButDoesNotContainThem() throws ParseException {
    for (String points : List.of("0 0, 4 0, 2 3, 2 1", "0 0, 1 1, 2 2")) {
      Geometry input = new WKTReader().read("MULTIPOINT (" + points + ")");
      Geometry hull = OctagonHull.of(input);
      assertThat(hull.covers(input)).isTrue();
      assertThat(hull.contains(input.getGeometryN(0))).isFalse();
    }
    Geometry point = PLAIN.createPoint(new Coordinate(1, 2));
    assertThat(OctagonHull.of(point).contains(point)).isTrue();
  }

  @Test
  void aHoleOutsideItsShellCounts() throws ParseException {
    Geometry invalid = new WKTReader().read("POLYGON ((0 0, 0 1, 1 0, 0 0), (5 5, 5 6, 6 5, 5 5))");
    assertThat(OctagonHull.of(invalid))
        .isEqualTo(new ConvexHull(invalid).getConvexHull())
        .isNotEqualTo(invalid.convexHull());
  }

  @Test
  void malformedArgumentsAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> OctagonHull.indices(new double[2], new double[3]))
        .withMessageContaining("2 and 3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> OctagonHull.indices(new double[3]))
        .withMessageContaining("3 values");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> OctagonHull.engine().threads(0))
        .withMessageContaining("at least 1");
  }
}
