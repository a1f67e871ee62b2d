package io.github.octagonhull.layer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.octagonhull.crs.LonLatProjection;
import io.github.octagonhull.crs.Projection;
import io.github.octagonhull.sphere.GroundSize;
import io.github.octagonhull.sphere.Outline;
import io.github.octagonhull.sphere.Place;
import io.github.octagonhull.sphere.SphericalHull;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.sf.geographiclib.Geodesic;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

class CornersTest {
  private static final Projection WGS84 = LonLatProjection.wgs84();

  private static final HullOptions PLANAR = HullOptions.defaults().corners(true);
  private static final HullOptions SPHERICAL = PLANAR.crs(Crs.wgs84()).spherical(true);

  /** The record is its point's index. */
  private record Corner(double x, double y, int record, @Nullable Double areaDrop) {}

  /** Gives the points to three parts, and merges those. */
  private static List<Corner> corners(HullOptions options, List<Coordinate> points) {
    List<GroupedHulls> parts = Stream.generate(() -> new GroupedHulls(options)).limit(3).toList();
    for (int i = 0; i < points.size(); i++) {
      parts
          .get(3 * i / points.size())
          .add(List.of(), new GeometryFactory().createPoint(points.get(i)));
    }
    parts.get(1).merge(parts.get(2));
    parts.get(0).merge(parts.get(1));
    return parts.get(0).rows(unheard -> {}).get(0).corners().stream()
        .map(
            at ->
                new Corner(
                    at.point().getX(),
                    at.point().getY(),
                    (int) at.record().row() - 1,
                    at.areaDrop()))
        .toList();
  }

  private static List<Coordinate> points(Random random, int round) {
    int side = 1 + random.nextInt(12);
    Supplier<Coordinate> point =
        switch (round % 3) {
          case 0 -> () -> new Coordinate(random.nextInt(side), random.nextInt(6));
          case 1 -> () -> new Coordinate(random.nextGaussian(), random.nextGaussian());
          default ->
              () -> {
                double angle = random.nextInt(150) * Math.PI / 75;
                double radius = random.nextBoolean() ? 5 : 4.999;
                return new Coordinate(radius * Math.cos(angle), radius * Math.sin(angle));
              };
        };
    return Stream.generate(point).limit(1 + random.nextInt(round % 2 == 0 ? 8 : 600)).toList();
  }

  private static Geometry jtsHull(List<Coordinate> points) {
    return new ConvexHull(points.toArray(Coordinate[]::new), new GeometryFactory()).getConvexHull();
  }

  @Test
  void planarCornersMatchRecomputedHulls() {
    Random random = new Random(1);
    for (int round = 0; round < 150; round++) {
      List<Coordinate> points = points(random, round);
      Geometry hull = jtsHull(points);
      List<Corner> corners = corners(PLANAR, points);
      assertThat(corners.stream().map(Corner::record))
          .containsExactlyElementsOf(
              Arrays.stream(hull.getCoordinates())
                  .map(points::indexOf)
                  .distinct()
                  .sorted()
                  .toList());
      for (Corner corner : corners) {
        List<Coordinate> rest = new ArrayList<>(points);
        rest.removeIf(new Coordinate(corner.x(), corner.y())::equals);
        if (hull.getDimension() < 2) {
          assertThat(corner.areaDrop()).isNull();
        } else {
          double left = jtsHull(rest).getArea();
          assertThat(corner.areaDrop())
              .isCloseTo(1 - left / hull.getArea(), within(left == 0 ? 0 : 1e-12));
        }
      }
    }
  }

  private static double km2(List<Place> places) {
    return GroundSize.ofSpherical(Outline.through(SphericalHull.corners(places)), Geodesic.WGS84)
        .areaKm2();
  }

  @Test
  void sphericalCornersMatchRecomputedHullsAcrossTheAntimeridian() {
    Random random = new Random(2);
    for (int round = 0; round < 24; round++) {
      List<Coordinate> points =
          points(random, round).stream()
              .map(p -> new Coordinate(Math.IEEEremainder(178 + p.x, 360), p.y - 20))
              .toList();
      List<Place> places = points.stream().map(p -> WGS84.read(p.x, p.y)).toList();
      List<Corner> corners = corners(SPHERICAL, points);
      assertThat(corners.stream().map(Corner::record))
          .containsExactlyElementsOf(
              SphericalHull.corners(places).stream().map(places::indexOf).sorted().toList());
      double area = km2(places);
      for (Corner corner : area > 0 ? corners : List.<Corner>of()) {
        List<Place> rest = new ArrayList<>(places);
        rest.removeIf(places.get(corner.record())::equals);
        assertThat(corner.areaDrop()).isCloseTo(1 - km2(rest) / area, within(1e-7));
      }
    }
  }

  @Test
  void twoNamesOfOnePlaceGoTogether() {
    List<Coordinate> points =
        List.of(
            new Coordinate(180, 0),
            new Coordinate(10, 90),
            new Coordinate(-180, 0),
            new Coordinate(50, 90),
            new Coordinate(170, 0));
    assertThat(corners(SPHERICAL, points))
        .containsExactly(
            new Corner(180, 0, 0, 1.0), new Corner(10, 90, 1, 1.0), new Corner(170, 0, 4, 1.0));
  }

  @Test
  void pointsAllRoundTheGlobeHaveNoCorners() {
    Random random = new Random(3);
    Supplier<Coordinate> anywhere =
        () -> new Coordinate(random.nextInt(360), random.nextInt(180) - 90);
    assertThat(corners(SPHERICAL, Stream.generate(anywhere).limit(200).toList())).isEmpty();
  }

  @Test
  void fewRecordsAreAskedForEvenAmongRepeats() {
    Random random = new Random(4);
    for (int side : new int[] {2, 5, 1_000_000}) {
      GroupedHulls hulls = new GroupedHulls(PLANAR);
      long[] asked = {0};
      hulls.follow(
          () -> {
            long row = ++asked[0];
            return () -> row;
          });
      PointSink group = hulls.group(List.of());
      for (int i = 0; i < 200_000; i++) {
        group.add(random.nextInt(side), random.nextInt(side));
        group.endFeature();
      }
      assertThat(asked[0]).isLessThan(3000);
    }
  }
}
