package io.github.octagonhull.layer;

import static io.github.octagonhull.layer.Layers.FACTORY;
import static io.github.octagonhull.layer.Layers.SPHERICAL;
import static io.github.octagonhull.layer.Layers.anywhere;
import static io.github.octagonhull.layer.Layers.cap;
import static io.github.octagonhull.layer.Layers.points;
import static io.github.octagonhull.layer.Layers.row;
import static io.github.octagonhull.layer.Layers.travel;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.octagonhull.sphere.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.sf.geographiclib.Geodesic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;

/** Spherical hulls as a planar GIS sees them. Set the property "trials" for a longer search. */
class DensifyingTest {
  private static final int TRIALS = Integer.getInteger("trials", 150);

  @Test
  void aHullHoldsItsPointsAndCoversItsOwnArea() {
    Random random = new Random(7);
    for (int trial = 0; trial < TRIALS; trial++) {
      double radius = 89 * Math.pow(random.nextDouble(), 3);
      assertDrawnWell(cap(random, anywhere(random), radius, 3 + random.nextInt(30)), 0);
    }
  }

  @Test
  void alsoWithCornersAndEdgesOnThePolesAndTheAntimeridian() {
    Random random = new Random(8);
    for (int trial = 0; trial < 2 * TRIALS; trial++) {
      List<Coordinate> points = new ArrayList<>();
      for (int i = random.nextInt(5); i >= 0; i--) {
        points.add(new Coordinate(45 * random.nextInt(-4, 9), 30 * random.nextInt(-3, 4)));
      }
      assertDrawnWell(points, trial % 3 == 0 ? 300_000 : 0);
    }
  }

  @Test
  void alsoWhenItIsASliver() {
    Random random = new Random(9);
    for (int trial = 0; trial < TRIALS / 3; trial++) {
      Coordinate start = anywhere(random);
      double azimuth = random.nextDouble(360);
      double length = random.nextDouble(1, 60);
      double angle = Math.pow(10, -random.nextInt(13));
      assertDrawnWell(
          List.of(
              start, travel(start, azimuth, length), travel(start, azimuth + angle, length * 0.7)),
          0);
    }
  }

  @Test
  void alsoWithABuffer() {
    Random random = new Random(10);
    for (int trial = 0; trial < TRIALS / 3; trial++) {
      double radius = 80 * Math.pow(random.nextDouble(), 3);
      double metres = Math.pow(10, random.nextDouble(7));
      assertDrawnWell(cap(random, anywhere(random), radius, 1 + random.nextInt(6)), metres);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 80, 120 80, -120 80        | Polygon         | -180 80, 180 90
          180 -80, 60 -80, -60 -80     | Polygon         | -180 -90, 180 -80
          0 90, 10 0, 50 0             | Polygon         | 10 0, 50 90
          0 90, 170 0, -170 0          | MultiPolygon    | -180 0, 180 90
          -90 60, 90 60, 0 0           | Polygon         | -90 0, 90 90
          180 0, 180 10, -170 0        | Polygon         | -180 0, -170 10
          -180 0, -180 10, 170 0       | Polygon         | 170 0, 180 10
          170 0, -170 0                | MultiLineString | -180 0, 180 0
          10 80, -170 70               | MultiLineString | -170 70, 10 90
          200 10                       | Point           | -160 10, -160 10
          """)
  void cutsAndCloses(String points, String type, String bounds) {
    Geometry drawn = row(SPHERICAL, points).geometry();
    assertThat(drawn.getGeometryType()).isEqualTo(type);
    assertThat(drawn.getEnvelopeInternal())
        .isEqualTo(new Envelope(points(bounds).get(0), points(bounds).get(1)));
  }

  @Test
  void aSmallHullIsThePlanarOne() {
    String points = "13.40 52.52, 13.41 52.52, 13.405 52.53, 13.399 52.525";
    assertThat(row(SPHERICAL, points).geometry())
        .isEqualTo(row(HullOptions.defaults(), points).geometry());
  }

  @Test
  void edgesStayWithinTenMetresOfTheirGreatCircle() {
    Coordinate[] line = row(SPHERICAL, "-100 60, 70 75").geometry().getCoordinates();
    Vector pole = Vector.towards(-100, 60).cross(Vector.towards(70, 75)).unit();
    for (int i = 1; i < line.length; i++) {
      Vector middle =
          Vector.towards((line[i - 1].x + line[i].x) / 2, (line[i - 1].y + line[i].y) / 2);
      assertThat(Math.abs(pole.dot(middle)) * 6_371_000).isLessThan(10);
    }
  }

  @Test
  void aBufferIsInMetresOnTheGround() {
    for (Coordinate centre : points("0 0, 180 60, 0 90, 10 -89.99")) {
      HullRow disc = row(SPHERICAL.buffer(5000), List.of(centre));
      assertThat(disc.areaKm2()).isCloseTo(25 * Math.PI, withinPercentage(0.05));
      Coordinate rim = disc.geometry().getCoordinates()[5];
      assertThat(Geodesic.WGS84.Inverse(centre.y, centre.x, rim.y, rim.x).s12)
          .isCloseTo(5000, within(2.0));
    }
    String triangle = "179 50, -179 50, 180 52";
    HullRow bare = row(SPHERICAL, triangle);
    assertThat(row(SPHERICAL.buffer(10_000), triangle).areaKm2())
        .isCloseTo(
            bare.areaKm2() + 10 * bare.perimeterKm() + 100 * Math.PI, withinPercentage(0.01));
  }

  @Test
  void aBufferPastAHemisphereIsGlobal() {
    assertThat(row(SPHERICAL.buffer(9e6), "0 0").kind()).isEqualTo(HullKind.POLYGON);
    assertThat(row(SPHERICAL.buffer(11e6), "0 0").kind()).isEqualTo(HullKind.GLOBAL);
    assertThat(row(SPHERICAL.buffer(1e30), "0 0").kind()).isEqualTo(HullKind.GLOBAL);
    assertThat(row(SPHERICAL.buffer(9e6), "0 9, 120 9, 240 9").kind()).isEqualTo(HullKind.GLOBAL);
  }

  private static void assertDrawnWell(List<Coordinate> points, double buffer) {
    HullRow row = row(SPHERICAL.buffer(buffer), points);
    Geometry drawn = row.geometry();
    if (drawn == null) {
      return;
    }
    String label = points + " + " + buffer;
    assertThat(drawn.isValid()).as(label).isTrue();
    assertThat(drawn instanceof Polygonal).as(label).isEqualTo(row.vertices() > 2 || buffer > 0);
    assertThat(new Envelope(-180, 180, -90, 90).covers(drawn.getEnvelopeInternal())).isTrue();
    for (Coordinate point : points) {
      assertThat(metresOutside(drawn, point)).as(label).isLessThanOrEqualTo(buffer > 10 ? 0 : 11);
    }
    double areaKm2 = 0;
    for (int i = 0; i < drawn.getNumGeometries(); i++) {
      if (drawn.getGeometryN(i) instanceof Polygon part) {
        assertThat(Orientation.isCCW(part.getCoordinates())).as(label).isFalse();
        areaKm2 += areaOnSphere(part.getCoordinates());
      }
    }
    // The ellipsoid differs from this sphere by up to 0.9%, and the edges may stray by 10 m.
    double slack = 0.01 * row.areaKm2() + 0.01 * row.perimeterKm();
    assertThat(areaKm2).as(label).isCloseTo(row.areaKm2(), within(slack));
  }

  private static double metresOutside(Geometry drawn, Coordinate point) {
    Envelope bounds = drawn.getEnvelopeInternal();
    if (Math.abs(point.y) == 90) {
      return bounds.getMinY() == point.y || bounds.getMaxY() == point.y ? 0 : Double.MAX_VALUE;
    }
    double degrees = Double.MAX_VALUE;
    for (int shift = -360; shift <= 360; shift += 360) {
      Geometry named = FACTORY.createPoint(new Coordinate(point.x + shift, point.y));
      degrees = Math.min(degrees, drawn.distance(named));
    }
    return degrees * 111_000 * Math.cos(Math.toRadians(point.y));
  }

  /** Of a clockwise ring whose short edges are straight in degrees. */
  private static double areaOnSphere(Coordinate[] ring) {
    double sum = 0;
    for (int i = 1; i < ring.length; i++) {
      double lat = Math.toRadians(ring[i].y + ring[i - 1].y) / 2;
      sum += Math.toRadians(ring[i].x - ring[i - 1].x) * Math.sin(lat);
    }
    return sum * 6371 * 6371;
  }
}
