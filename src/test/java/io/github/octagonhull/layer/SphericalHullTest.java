package io.github.octagonhull.layer;

import static io.github.octagonhull.layer.Layers.SPHERICAL;
import static io.github.octagonhull.layer.Layers.UNIT_SPHERE;
import static io.github.octagonhull.layer.Layers.anywhere;
import static io.github.octagonhull.layer.Layers.cap;
import static io.github.octagonhull.layer.Layers.group;
import static io.github.octagonhull.layer.Layers.places;
import static io.github.octagonhull.layer.Layers.points;
import static io.github.octagonhull.layer.Layers.row;
import static io.github.octagonhull.layer.Layers.rows;
import static io.github.octagonhull.layer.Layers.travel;
import static io.github.octagonhull.layer.Layers.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.octagonhull.sphere.Place;
import io.github.octagonhull.sphere.SphericalHull;
import io.github.octagonhull.sphere.Vector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.Gnomonic;
import net.sf.geographiclib.GnomonicData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

class SphericalHullTest {
  private static final String FIJI =
      "-178.81232 -18.23652, 177.05 -12.5, 177.41617 -17.80309, 177.50691 -18.14307,"
          + " 178.17002 -18.22271";

  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 0.1, 10, 60, 89})
  void cornersAreThoseOfJtsInAGnomonicProjection(double radius) {
    Random random = new Random(2);
    for (int trial = 0; trial < 40; trial++) {
      Coordinate centre = anywhere(random);
      List<Coordinate> points = cap(random, centre, radius, 3 + random.nextInt(300));
      Coordinate[] plane = new Coordinate[points.size()];
      for (int i = 0; i < plane.length; i++) {
        GnomonicData point =
            new Gnomonic(UNIT_SPHERE).Forward(centre.y, centre.x, points.get(i).y, points.get(i).x);
        plane[i] = new Coordinate(point.x, point.y, i);
      }
      Set<Integer> expected = new HashSet<>();
      for (Coordinate corner :
          Layers.FACTORY.createMultiPointFromCoords(plane).convexHull().getCoordinates()) {
        expected.add((int) corner.z);
      }
      assertThat(cornerIndices(points)).isEqualTo(expected);
      HullRow streamed = row(SPHERICAL, points);
      assertThat(streamed.vertices()).isEqualTo(expected.size());
      assertThat(streamed.geometry().getCoordinates())
          .containsAll(expected.stream().map(points::get).toList());
    }
  }

  @Test
  void rotatingTheGlobeKeepsTheCorners() {
    Random random = new Random(3);
    for (int trial = 0; trial < 60; trial++) {
      Coordinate centre = anywhere(random);
      List<Coordinate> points = cap(random, centre, random.nextDouble(0.01, 100), 40);
      Set<Integer> corners = cornerIndices(points);
      for (Coordinate target : points("0 90, 0 -90, 180 0, -179.9 70, 23 -41")) {
        double spin = random.nextDouble(360);
        List<Coordinate> turned = new ArrayList<>();
        for (Coordinate point : points) {
          GeodesicData polar = UNIT_SPHERE.Inverse(centre.y, centre.x, point.y, point.x);
          turned.add(travel(target, polar.azi1 + spin, polar.a12));
        }
        assertThat(cornerIndices(turned)).isEqualTo(corners);
      }
    }
  }

  /** On a coarse grid, ties are everywhere: meridians, poles, antipodes, two names for a point. */
  @Test
  void orderAndSplittingChangeNothing() {
    Random random = new Random(4);
    for (int trial = 0; trial < 150; trial++) {
      List<Coordinate> points = new ArrayList<>();
      Coordinate centre = anywhere(random);
      for (Coordinate point : cap(random, centre, random.nextDouble(5, 95), 80)) {
        double lon = 15 * Math.rint(point.x / 15);
        lon += lon < 0 && random.nextBoolean() ? 360 : 0;
        points.add(new Coordinate(lon, 15 * Math.rint(point.y / 15)));
      }
      HullRow expected = row(SPHERICAL, points);
      Collections.shuffle(points, random);
      int split = random.nextInt(points.size());
      GroupedHulls hulls = group(SPHERICAL, points.subList(0, split));
      hulls.merge(group(SPHERICAL, points.subList(split, points.size())));
      HullRow merged = rows(hulls).get(0);
      assertThat(merged.geometry()).isEqualTo(expected.geometry());
      assertThat(merged.areaKm2()).isEqualTo(expected.areaKm2());
      assertThat(merged.vertices()).isEqualTo(SphericalHull.corners(places(points)).size());
    }
  }

  @Test
  void isGlobalExactlyWhenNoGreatCircleHasAllPointsOnOneSide() {
    Random random = new Random(5);
    int global = 0;
    for (int trial = 0; trial < 1000; trial++) {
      List<Coordinate> points = cap(random, anywhere(random), 130, 4 + random.nextInt(4));
      List<Vector> vectors = places(points).stream().map(Place::vector).toList();
      boolean fits = false;
      for (Vector a : vectors) {
        for (Vector b : vectors) {
          fits |= !a.equals(b) && vectors.stream().allMatch(c -> a.cross(b).dot(c) > -1e-14);
        }
      }
      assertThat(cornerIndices(points).isEmpty()).isEqualTo(!fits);
      global += fits ? 0 : 1;
    }
    assertThat(global).isBetween(200, 800);
  }

  @Test
  void firstPointsAtTheRimAreNoHindrance() {
    List<Coordinate> points = cap(new Random(6), new Coordinate(0, 1), 0.5, 500);
    points.addAll(points("179 0.5, 90 0.1, -90 0.1, 0 0.1"));
    assertThat(row(SPHERICAL, points).vertices()).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          180 10, -180 10                   | POINT   | 1
          10 90, 200 90                     | POINT   | 1
          190 5, -170 5                     | POINT   | 1
          13.1 1, 13.1 50, 13.1 7, 13.1 -3  | LINE    | 2
          170 0, -170 0, 180 0, 175 0       | LINE    | 2
          30.1 80, -149.9 70, 0 90          | LINE    | 2
          0 50, 10 50, 20 50                | POLYGON | 3
          7.3 0, 7.3 9, 7.3 4, 7.3 2, 9 3   | POLYGON | 3
          0 0, 180 0                        | GLOBAL  | 0
          10.1 20.3, -169.9 -20.3, 50 50    | GLOBAL  | 0
          0 90, 0 -90, 5 0                  | GLOBAL  | 0
          0 0, 120 0, -120 0                | GLOBAL  | 0
          0 0, 120 0, -120 0, 0 50          | GLOBAL  | 0
          31.7 80, 31.7 -50, -148.3 -20     | GLOBAL  | 0
          0 0.001, 120 0.001, -120 0.001    | POLYGON | 3
          """)
  void degenerateGroups(String points, HullKind kind, int vertices) {
    HullRow row = row(SPHERICAL, points);
    assertThat(row.kind()).isEqualTo(kind);
    assertThat(row.vertices()).isEqualTo(vertices);
  }

  @Test
  void everyPointOfACircleIsACorner() {
    List<Coordinate> points = new ArrayList<>();
    for (int i = 0; i < 20_000; i++) {
      points.add(travel(new Coordinate(170, 60), i * 360.0 / 20_000, 40));
    }
    assertThat(row(SPHERICAL, points).vertices()).isEqualTo(20_000);
  }

  /** Corners from S2, and the area from GeographicLib. */
  @Test
  void fijiIsOneSmallRangeInEitherLongitudeConvention() {
    HullRow fiji = row(SPHERICAL, FIJI + ", 179 -17, -179.9 -17.5");
    assertThat(fiji.vertices()).isEqualTo(5);
    assertThat(fiji.areaKm2()).isCloseTo(124_633.6, within(0.05));
    assertThat(fiji.geometry().getNumGeometries()).isEqualTo(2);
    assertThat(fiji.area()).isBetween(10.0, 11.0);
    HullRow eastwards = row(SPHERICAL, FIJI.replace("-178.81232", "181.18768"));
    assertThat(eastwards.geometry().equalsExact(fiji.geometry(), 1e-12)).isTrue();
  }

  @Test
  void aGlobalGroupKeepsItsRowsAndIsNamedOnce() {
    GroupedHulls hulls =
        group(
            SPHERICAL.percents(99, 100),
            points("0 -30, 120 -30, -120 -30, 0 90, 0 90, 9 -80, 9 -80"));
    assertThat(warnings(hulls))
        .containsExactly("1 group (a) fits in no hemisphere: kept with kind global and no shape");
    HullRow row = rows(hulls).get(1);
    assertThat(SPHERICAL.columns())
        .extracting(column -> String.valueOf(column.valueIn(row)))
        .containsExactly("7", "0", "global", "null", "null", "null", "null");
    assertThat(row.geometry()).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"500000 5800000", "10 95", "400 0"})
  void whatCannotBeDegreesNamesTheCrsOption(String point) {
    HullOptions measure = Layers.LON_LAT.spelling(Spelling.COMMAND_LINE).measure(true);
    for (HullOptions options : List.of(measure, measure.spherical(true))) {
      assertThatThrownBy(() -> rows(group(options, points("0 0, " + point))))
          .isInstanceOf(DataException.class)
          .hasMessageContainingAll("in degrees", "true CRS");
      assertThatThrownBy(() -> new GroupedHulls(options.crs(Crs.unknown())))
          .isInstanceOf(DataException.class)
          .hasMessageContaining("true CRS");
    }
  }

  private static Set<Integer> cornerIndices(List<Coordinate> points) {
    List<Place> places = places(points);
    return SphericalHull.corners(places).stream().map(places::indexOf).collect(Collectors.toSet());
  }
}
