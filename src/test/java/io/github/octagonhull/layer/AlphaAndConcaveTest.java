package io.github.octagonhull.layer;

import static io.github.octagonhull.layer.Layers.FACTORY;
import static io.github.octagonhull.layer.Layers.LON_LAT;
import static io.github.octagonhull.layer.Layers.SPHERICAL;
import static io.github.octagonhull.layer.Layers.group;
import static io.github.octagonhull.layer.Layers.points;
import static io.github.octagonhull.layer.Layers.row;
import static io.github.octagonhull.layer.Layers.warnings;
import static io.github.octagonhull.layer.Layers.wkt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.algorithm.hull.ConcaveHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;

class AlphaAndConcaveTest {
  private static final HullOptions PLANE = HullOptions.defaults();
  private static final HullOptions METRES = PLANE.crs(Crs.ofCode("EPSG:32633"));
  private static final String TWO_SQUARES = "0 0, 1 0, 1 1, 0 1, 9 0, 10 0, 10 1, 9 1";

  private final Random random = new Random(23);

  private static List<Coordinate> made(int count, IntFunction<Coordinate> point) {
    return new ArrayList<>(IntStream.range(0, count).mapToObj(point).toList());
  }

  private List<Coordinate> scattered(int count) {
    return made(count, i -> new Coordinate(random.nextDouble(100), random.nextDouble(100)));
  }

  private static Geometry multiPoint(List<Coordinate> points) {
    return FACTORY.createMultiPointFromCoords(points.toArray(new Coordinate[0]));
  }

  @Test
  void anAlphaHullIsTheUnionOfTheShortTriangles() {
    for (int round = 0; round < 30; round++) {
      List<Coordinate> points = scattered(300);
      DelaunayTriangulationBuilder builder = new DelaunayTriangulationBuilder();
      builder.setSites(points);
      Geometry triangles = builder.getTriangles(FACTORY);
      Geometry edges = builder.getEdges(FACTORY);
      double alpha = random.nextDouble(1, 2);
      double limit = alpha * edges.getLength() / edges.getNumGeometries();
      List<Geometry> kept = new ArrayList<>();
      for (int i = 0; i < triangles.getNumGeometries(); i++) {
        Coordinate[] ring = triangles.getGeometryN(i).getCoordinates();
        if (IntStream.range(0, 3).allMatch(k -> ring[k].distance(ring[k + 1]) <= limit)) {
          kept.add(triangles.getGeometryN(i));
        }
      }
      points.addAll(List.copyOf(points.subList(0, 50)));
      HullRow row = row(PLANE.alpha("" + alpha), points);
      assertThat(row.maxEdge()).isCloseTo(limit, withinPercentage(1e-9));
      assertThat(row.geometry().isValid()).isTrue();
      assertThat(row.geometry().norm()).isEqualTo(OverlayNGRobust.union(kept).norm());
    }
  }

  @Test
  void aConcaveHullIsThatOfJts() {
    for (double ratio : new double[] {0, 0.02, 0.1, 0.3, 0.7, 0.99}) {
      List<Coordinate> points = scattered(400);
      assertThat(row(PLANE.concave(ratio), points).geometry().norm())
          .isEqualTo(ConcaveHull.concaveHullByLengthRatio(multiPoint(points), ratio).norm());
      assertThat(row(PLANE.concave(1), points).geometry()).isEqualTo(row(PLANE, points).geometry());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'3 4, 3 4', POINT",
    "'0 0, 3 4', LINE",
    "'0 0, 1 1, 5 5, 2 2', LINE",
    "'0 0, -0 0, 0 -0', POINT"
  })
  void placesWithoutATriangleHaveARow(String points, HullKind convex) {
    assertThat(row(PLANE.concave(0.2), points).kind()).isEqualTo(convex);
    HullRow alpha = row(PLANE.alpha("2").buffer(1), points);
    assertThat(alpha.kind()).isEqualTo(HullKind.EMPTY);
    assertThat(alpha.area()).isZero();
    assertThat(alpha.maxEdge()).isNull();
    assertThat(warnings(group(PLANE.alpha("2"), points(points))))
        .singleElement()
        .asString()
        .contains("kind empty");
  }

  private Coordinate awkward(int kind, int i) {
    double t = random.nextDouble();
    double column = random.nextInt(12);
    double line = random.nextInt(12);
    return switch (kind) {
      case 0 -> new Coordinate(column, line);
      case 1 -> new Coordinate(5e5 + 0.1 * column, 6e6 + 0.1 * line);
      case 2 -> new Coordinate(1e15 + column, -1e15 + line);
      case 3 -> new Coordinate(column + 1e-14 * t, line + 1e-13 * random.nextDouble());
      case 4 -> new Coordinate(column + 3e-8 * t, line + 3e-8 * random.nextDouble());
      case 5 -> new Coordinate(Math.cos(i), Math.sin(i));
      case 6 -> new Coordinate(0.1 * i, 0.3 * i + (i % 50 == 0 ? 7 : 0));
      case 7 -> new Coordinate(0.1 * column + 0.7 * line, 0.7 * column - 0.1 * line);
      case 8 -> new Coordinate(1e30 * t, 1e30 * random.nextDouble());
      case 9 -> new Coordinate(1e-30 * t, 1e-30 * random.nextDouble());
      case 10 -> new Coordinate(Math.cos(column + 2e-9 * t), Math.sin(column + 2e-9 * t));
      case 11 -> new Coordinate(column + 1e-10 * (i % 5), line + 1e-10 * random.nextInt(5));
      case 12 -> i < 3 ? new Coordinate(t, i % 2) : new Coordinate(2.4e-12 * i, 7.2e-12 * i);
      default -> i == 0 ? new Coordinate(1e7, 1e7) : new Coordinate(t, random.nextDouble());
    };
  }

  @Test
  void awkwardPlacesGiveValidRangesInAnyOrder() {
    for (int round = 0; round < 112; round++) {
      int kind = round % 14;
      List<Coordinate> points = made(20 + 3 * round, i -> awkward(kind, i));
      assertThat(row(PLANE.alpha("1e6"), points).area())
          .as("all triangles of kind " + kind)
          .isCloseTo(row(PLANE, points).area(), withinPercentage(kind == 13 ? 1 : 1e-3));
      for (HullOptions options : List.of(PLANE.alpha("1.7"), PLANE.concave(0.01))) {
        Geometry range = row(options, points).geometry();
        assertThat(range == null || range.isValid()).as("kind " + kind).isTrue();
        Collections.shuffle(points, random);
        assertThat(row(options, points).geometry()).isEqualTo(range);
      }
    }
  }

  @Test
  void partsAreBufferedClippedAndCounted() {
    HullOptions options = METRES.alpha("2m");
    HullRow bare = row(options, TWO_SQUARES);
    assertThat(List.of(bare.area(), bare.vertices(), bare.maxEdge())).containsExactly(2.0, 8, 2.0);
    assertThat(row(options.buffer(1), TWO_SQUARES).area())
        .isCloseTo(2 * (5 + Math.PI), withinPercentage(0.5));
    Geometry mask = wkt("POLYGON ((0.5 -1, 20 -1, 20 2, 0.5 2, 0.5 -1))");
    assertThat(row(options.clip(List.of(mask), Crs.unknown()), TWO_SQUARES).area()).isEqualTo(1.5);
    assertThat(row(METRES.alpha("1km").percents(90), TWO_SQUARES + ", 500 500").area())
        .isEqualTo(10);
  }

  @ParameterizedTest
  @CsvSource({"180, -40", "0, 90", "-179.9, 0"})
  void aRangeOnTheGlobeIsTheSameAtAnyLongitude(double lon, double lat) {
    List<Coordinate> points = Layers.cap(random, new Coordinate(lon, lat), 2, 120);
    List<Coordinate> turned =
        points.stream().map(p -> new Coordinate(Math.IEEEremainder(p.x + 77, 360), p.y)).toList();
    HullOptions alpha = SPHERICAL.alpha("1.5");
    for (HullOptions options : List.of(alpha, alpha.buffer("3km"), SPHERICAL.concave(0.2))) {
      HullRow row = row(options, points);
      HullRow other = row(options, turned);
      assertThat(row.geometry().isValid()).isTrue();
      assertThat(row.areaKm2()).isCloseTo(other.areaKm2(), withinPercentage(0.01));
      assertThat(row.perimeterKm()).isCloseTo(other.perimeterKm(), withinPercentage(0.05));
    }
    assertThat(row(SPHERICAL.alpha("1000km"), points).areaKm2())
        .isCloseTo(row(SPHERICAL, points).areaKm2(), withinPercentage(0.1));
  }

  @Test
  void aGroupInNoHemisphereIsGlobal() {
    assertThat(row(SPHERICAL.alpha("2"), "0 -20, 120 -20, -120 -20, 0 90").kind())
        .isEqualTo(HullKind.GLOBAL);
  }

  @Test
  void degreesAreWarnedOfAndAStrayIsNot() {
    List<Coordinate> points =
        made(60, i -> new Coordinate(10 + random.nextDouble(), 50 + i / 60.0));
    points.add(new Coordinate(40, 20));
    assertThat(warnings(group(LON_LAT.concave(0.5), points)))
        .singleElement()
        .asString()
        .contains("concave measures distances in degrees");
  }

  @Test
  void whatMakesNoSenseIsRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> PLANE.alpha("0"));
    assertThatIllegalArgumentException().isThrownBy(() -> PLANE.concave(1.1));
    assertThatIllegalArgumentException().isThrownBy(() -> PLANE.alpha("2").concave(0.5));
    assertThatIllegalArgumentException().isThrownBy(() -> PLANE.alpha("2").corners(true));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PLANE.shape(HullShape.CIRCLE).concave(0.5));
  }
}
