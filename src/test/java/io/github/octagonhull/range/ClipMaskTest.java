package io.github.octagonhull.range;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.octagonhull.OctagonHull;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

class ClipMaskTest {
  private static final String HALVES =
      "GEOMETRYCOLLECTION (POLYGON ((0 0, 0 4, 2 4, 2 0, 0 0)), POLYGON ((2 0, 2 4, 4 4, 4 0, 2 0)), POINT (9 9))";

  private static Geometry read(String wkt) throws ParseException {
    return new WKTReader().read(wkt);
  }

  private static Geometry hull(Random random, int points, int size, double step) {
    int x = random.nextInt(40);
    int y = random.nextInt(40);
    Coordinate[] corners = new Coordinate[points];
    Arrays.setAll(
        corners,
        i -> new Coordinate((x + random.nextInt(size)) * step, (y + random.nextInt(size)) * step));
    return OctagonHull.of(corners);
  }

  /** On a grid, so that edges and corners often coincide, or nearly. */
  @Test
  void matchesAPlainIntersection() {
    Random random = new Random(1);
    for (int round = 0; round < 20; round++) {
      double step = round % 2 == 0 ? 1 : 0.1;
      double margin = round % 4 < 2 ? 0 : step;
      List<Geometry> polygons =
          Stream.generate(() -> hull(random, 6, 12, step).buffer(margin)).limit(40).toList();
      Geometry union = OverlayNGRobust.union(polygons, new GeometryFactory());
      ClipMask mask = new ClipMask(polygons);
      List<Geometry> hulls =
          Stream.generate(() -> hull(random, margin > 0 ? 1 + random.nextInt(6) : 8, 20, step))
              .limit(100)
              .toList();
      hulls.parallelStream()
          .forEach(
              hull -> {
                Geometry clipped = mask.clip(hull);
                Geometry expected = OverlayNGRobust.overlay(hull, union, OverlayNG.INTERSECTION);
                assertThat(clipped.isValid()).as("%s", clipped).isTrue();
                assertThat(clipped.getDimension()).isEqualTo(hull.getDimension());
                assertThat(size(clipped, hull))
                    .as("%s", hull)
                    .isCloseTo(size(expected, hull), within(1e-9));
              });
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "POLYGON ((0 1, 0 3, 9 3, 9 1, 0 1)) | MULTIPOLYGON (((1 1, 1 3, 2 3, 2 1, 1 1)),"
            + " ((3 1, 3 3, 4 3, 4 1, 3 1)), ((5 1, 5 3, 6 3, 6 1, 5 1)))",
        "LINESTRING (0 2, 9 2) | MULTILINESTRING ((1 2, 2 2), (3 2, 4 2), (5 2, 6 2))"
      })
  void partsAndVerticesComeInOneOrder(String hull, String expected) throws ParseException {
    Geometry strips =
        read(
            "MULTIPOLYGON (((5 0, 5 4, 6 4, 6 0, 5 0)), ((1 0, 1 4, 2 4, 2 0, 1 0)),"
                + " ((3 0, 3 4, 4 4, 4 0, 3 0)))");
    for (int run = 0; run < 20; run++) {
      assertThat(new ClipMask(List.of(strips)).clip(read(hull)).toText())
          .isEqualTo(read(expected).norm().toText());
    }
  }

  /** Rings of their union touch everywhere. The rounds that are run are the hardest of many. */
  @Test
  void matchesTheSumOverTiles() {
    Random random = new Random(5);
    for (int round = 0; round <= 32; round++) {
      double step = new double[] {1, 0.1, 0.37}[round % 3];
      double east = round % 2 * 1000;
      List<Geometry> tiles = tiles(random, east, step, 0.4 + 0.1 * (round % 5));
      ClipMask mask = round == 13 || round == 32 ? new ClipMask(tiles) : null;
      for (int i = 0; i < 150; i++) {
        Coordinate[] points = new Coordinate[3 + random.nextInt(4)];
        int jitter = i % 2;
        DoubleSupplier along = () -> (random.nextInt(26) + jitter * random.nextDouble()) * step;
        Arrays.setAll(points, k -> new Coordinate(east + along.getAsDouble(), along.getAsDouble()));
        Geometry hull = OctagonHull.of(points);
        if (mask != null) {
          double sum =
              tiles.stream()
                  .filter(hull::intersects)
                  .mapToDouble(tile -> tile.intersection(hull).getArea())
                  .sum();
          assertThat(mask.clip(hull).getArea()).as("%s", hull).isCloseTo(sum, within(1e-9));
        }
      }
    }
  }

  /** A share of a grid's squares, of which some are halved. */
  private static List<Geometry> tiles(Random random, double east, double step, double share) {
    List<Geometry> tiles = new ArrayList<>();
    for (int cell = 0; cell < 24 * 24; cell++) {
      int x = cell / 24;
      int y = cell % 24;
      if (random.nextDouble() < share) {
        Coordinate[] corners = new Coordinate[4];
        Arrays.setAll(
            corners, i -> new Coordinate(east + (x + (i + 1) / 2 % 2) * step, (y + i / 2) * step));
        if (random.nextInt(4) == 0) {
          int lost = random.nextInt(4);
          corners[lost] = corners[(lost + 1) % 4];
        }
        tiles.add(OctagonHull.of(corners));
      }
    }
    return tiles;
  }

  private static double size(Geometry piece, Geometry hull) {
    return hull.getDimension() == 2
        ? piece.getArea()
        : hull.getDimension() == 1 ? piece.getLength() : piece.getNumPoints();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "POLYGON ((1 1, 1 9, 3 9, 3 1, 1 1)); POLYGON ((1 1, 1 4, 3 4, 3 1, 1 1))",
        "POLYGON ((4 0, 4 4, 8 0, 4 0)); POLYGON EMPTY",
        "POLYGON ((-9 -9, -9 30, 30 -9, -9 -9)); POLYGON ((0 0, 0 4, 4 4, 4 0, 0 0))",
        "MULTIPOLYGON (((1 1, 1 2, 3 1, 1 1)), ((7 7, 7 8, 8 7, 7 7))); POLYGON ((1 1, 1 2, 3 1, 1 1))",
        "LINESTRING (-1 1, 9 1); LINESTRING (0 1, 4 1)",
        "LINESTRING (-1 0, 3 0); LINESTRING (0 0, 3 0)",
        "LINESTRING (4 4, 5 5); LINESTRING EMPTY",
        "MULTIPOINT (4 4, 9 9); POINT (4 4)",
        "POINT EMPTY; POINT EMPTY"
      })
  void cuts(String hull, String expected) throws ParseException {
    Geometry clipped = new ClipMask(List.of(read(HALVES))).clip(read(hull));
    assertThat(clipped.getGeometryType()).isEqualTo(read(expected).getGeometryType());
    assertThat(clipped.isEmpty() ? expected.endsWith("EMPTY") : clipped.equalsTopo(read(expected)))
        .as("%s", clipped)
        .isTrue();
  }

  @Test
  void aHullThatLosesNothingIsUntouched() throws ParseException {
    Geometry hull = read("POLYGON ((0 0, 1 4, 4 0, 0 0))");
    assertThat(new ClipMask(List.of(read(HALVES))).clip(hull)).isSameAs(hull);
  }

  @Test
  void aMaskNeedsAPolygon() throws ParseException {
    List<Geometry> line = List.of(read("LINESTRING (0 0, 1 1)"));
    assertThatIllegalArgumentException().isThrownBy(() -> new ClipMask(line));
  }
}
