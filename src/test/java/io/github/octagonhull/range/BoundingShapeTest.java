package io.github.octagonhull.range;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.octagonhull.OctagonHull;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class BoundingShapeTest {
  /** Clouds, turned grids, whose edges are almost straight, and rings; some far from the origin. */
  static List<Geometry> hulls() {
    Random random = new Random(1);
    List<Geometry> hulls = new ArrayList<>();
    for (int round = 0; round < 1500; round++) {
      double turn = round % 5 == 0 ? 0 : random.nextDouble() * 7;
      double offset = round % 4 == 0 ? 5e6 : 0;
      Coordinate[] points = new Coordinate[2 + random.nextInt(round % 3 == 2 ? 12 : 60)];
      int rows = 1 + random.nextInt(5);
      for (int i = 0; i < points.length; i++) {
        double angle = random.nextInt(24) * Math.PI / 12;
        double x =
            round % 3 == 0
                ? random.nextGaussian()
                : round % 3 == 1 ? random.nextInt(9) * 0.1 : Math.cos(angle);
        double y =
            round % 3 == 0
                ? random.nextGaussian()
                : round % 3 == 1 ? random.nextInt(rows) * 0.1 : Math.sin(angle);
        points[i] =
            new Coordinate(
                offset + x * Math.cos(turn) - y * Math.sin(turn),
                offset + x * Math.sin(turn) + y * Math.cos(turn));
      }
      hulls.add(OctagonHull.of(points));
    }
    return hulls;
  }

  private static Coordinate[] nearOrigin(Geometry hull) {
    Coordinate first = hull.getCoordinate();
    return Arrays.stream(hull.getCoordinates())
        .map(c -> new Coordinate(c.x - first.x, c.y - first.y))
        .toArray(Coordinate[]::new);
  }

  private static double extent(Coordinate[] points, double angle) {
    DoubleSummaryStatistics along =
        Arrays.stream(points)
            .mapToDouble(p -> p.x * Math.cos(angle) + p.y * Math.sin(angle))
            .summaryStatistics();
    return along.getMax() - along.getMin();
  }

  @Test
  void sizesMatchBruteForce() {
    for (Geometry hull : hulls()) {
      Coordinate[] points = nearOrigin(hull);
      double diameter = 0;
      double width = Double.MAX_VALUE;
      double area = Double.MAX_VALUE;
      for (Coordinate a : points) {
        for (Coordinate b : points) {
          double angle = Math.atan2(b.y - a.y, b.x - a.x);
          diameter = Math.max(diameter, a.distance(b));
          width = Math.min(width, extent(points, angle + Math.PI / 2));
          area = Math.min(area, extent(points, angle) * extent(points, angle + Math.PI / 2));
        }
      }
      BoundingShape own = BoundingShape.hull(hull);
      BoundingShape rectangle = BoundingShape.rectangle(hull);
      assertThat(own.length()).as("%s", hull).isCloseTo(diameter, within(1e-12));
      assertThat(own.width()).as("%s", hull).isCloseTo(width, within(1e-12));
      assertThat(rectangle.length() * rectangle.width())
          .as("%s", hull)
          .isCloseTo(area, within(1e-10));
      assertThat(rectangle.geometry().getArea()).isCloseTo(area, within(1e-7));
      for (BoundingShape shape :
          diameter > 0 ? List.of(own, rectangle) : List.<BoundingShape>of()) {
        assertThat(extent(points, Math.toRadians(90 - shape.azimuth())))
            .isCloseTo(shape.length(), within(1e-10));
      }
    }
  }

  /** The least circle is the largest of those of any three points. */
  @Test
  void circlesMatchBruteForce() {
    for (Geometry hull : hulls()) {
      Coordinate[] points = nearOrigin(hull);
      double diameter = 0;
      for (Coordinate a : points) {
        for (Coordinate b : points) {
          diameter = Math.max(diameter, a.distance(b));
          for (Coordinate c : points) {
            if (Triangle.isAcute(a, b, c) && Triangle.area(a, b, c) > 1e-9) {
              diameter = Math.max(diameter, 2 * Triangle.circumcentreDD(a, b, c).distance(a));
            }
          }
        }
      }
      assertThat(BoundingShape.circle(hull).length())
          .as("%s", hull)
          .isCloseTo(diameter, within(1e-9));
    }
  }

  @Test
  void everyShapeIsValidAndCoversItsHull() {
    for (Geometry hull : hulls().subList(0, 300)) {
      for (BoundingShape shape :
          List.of(
              BoundingShape.rectangle(hull),
              BoundingShape.circle(hull),
              BoundingShape.envelope(hull))) {
        assertThat(shape.geometry().isValid()).isTrue();
        for (Coordinate corner : hull.getCoordinates()) {
          assertThat(shape.geometry().distance(hull.getFactory().createPoint(corner)))
              .isLessThan(1e-8);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "rectangle; MULTIPOINT (10 10, 18 16, 15 20, 7 14); Polygon; 10; 5; 53.13010235415598",
        "envelope; MULTIPOINT (10 10, 18 16, 15 20, 7 14); Polygon; 11; 10; 90",
        "rectangle; MULTIPOINT (0 0, 0 2, 2 2, 2 0); Polygon; 2; 2; 0",
        "rectangle; MULTIPOINT (0 0, -3 3); LineString; 4.242640687119285; 0; 135",
        "envelope; MULTIPOINT (0 0, 0 3); LineString; 3; 0; 0",
        "hull; MULTIPOINT (0 3, 0 0); LineString; 3; 0; 0",
        "circle; MULTIPOINT (0 0, 3 4); Polygon; 5; 5;",
        "circle; POINT (1 2); Point; 0; 0;",
        "envelope; POINT (1 2); Point; 0; 0;",
        "rectangle; POINT (1 2); Point; 0; 0;"
      })
  void measures(String kind, String wkt, String type, double length, double width, Double azimuth)
      throws ParseException {
    Geometry hull = OctagonHull.of(new WKTReader().read(wkt));
    BoundingShape shape =
        switch (kind) {
          case "rectangle" -> BoundingShape.rectangle(hull);
          case "envelope" -> BoundingShape.envelope(hull);
          case "circle" -> BoundingShape.circle(hull);
          default -> BoundingShape.hull(hull);
        };
    assertThat(shape.geometry().getGeometryType()).isEqualTo(type);
    assertThat(
            new double[] {
              shape.length(), shape.width(), shape.azimuth() == null ? -1 : shape.azimuth()
            })
        .containsExactly(
            new double[] {length, width, azimuth == null ? -1 : azimuth}, within(1e-12));
  }
}
