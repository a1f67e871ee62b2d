package io.github.octagonhull.layer;

import static io.github.octagonhull.layer.Layers.SPHERICAL;
import static io.github.octagonhull.layer.Layers.anywhere;
import static io.github.octagonhull.layer.Layers.cap;
import static io.github.octagonhull.layer.Layers.places;
import static io.github.octagonhull.layer.Layers.points;
import static io.github.octagonhull.layer.Layers.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.octagonhull.sphere.GroundSize;
import io.github.octagonhull.sphere.MeridianSlabs;
import io.github.octagonhull.sphere.Outline;
import io.github.octagonhull.sphere.Place;
import io.github.octagonhull.sphere.SphericalHull;
import io.github.octagonhull.sphere.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.sf.geographiclib.Geodesic;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

/** The filter in front of the spherical hull, against the hull of all points. */
class SphericalFilterTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 150);

  @Test
  void whatTheSlabsCoverIsInsideTheHull() {
    Random random = new Random(1);
    long covered = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Coordinate centre = centre(random, round);
      double radius = Math.pow(10, random.nextDouble(-5, 1.94));
      List<Place> corners =
          SphericalHull.exactRing(places(cap(random, centre, radius, 3 + random.nextInt(30))));
      Vector[] ring = corners.stream().map(Place::vector).toArray(Vector[]::new);
      MeridianSlabs slabs = new MeridianSlabs(corners, ring, 1 + random.nextInt(128));
      for (Coordinate from : cap(random, centre, radius, 100)) {
        if (slabs.covers(from.x, from.y)) {
          covered++;
          Coordinate edge = lastCovered(slabs, from, random.nextDouble(2 * Math.PI));
          assertThat(SphericalHull.encloses(ring, Place.at(edge.x, edge.y).vector()))
              .as("%s in round %d", edge, round)
              .isTrue();
        }
      }
    }
    assertThat(covered).isGreaterThan(ROUNDS * 20L);
  }

  @Test
  void aLongitudeOutOfRangeIsLeftForTheReaderToRefuse() {
    MeridianSlabs slabs = slabsOf(Place.at(5, 0), Place.at(25, 0), Place.at(15, 20));
    assertThat(slabs.covers(15, 5)).isTrue();
    assertThat(slabs.covers(-345, 5)).isTrue();
    assertThat(slabs.covers(375, 5)).isFalse();
  }

  @Test
  void aPointThatSnapsOutOfTheHullIsNotCovered() {
    double west = 180 - 8 * Place.SNAP;
    MeridianSlabs slabs = slabsOf(Place.at(west, -7e-6), Place.at(180, 0), Place.at(west, 7e-6));
    assertThat(slabs.covers(180 - 4 * Place.SNAP, 2e-7)).isTrue();
    assertThat(slabs.covers(180 - 0.9 * Place.SNAP, 2e-7)).isFalse();
  }

  private static MeridianSlabs slabsOf(Place... corners) {
    Vector[] ring = Arrays.stream(corners).map(Place::vector).toArray(Vector[]::new);
    return new MeridianSlabs(List.of(corners), ring, 32);
  }

  /** Bisects to the very border of the slabs, where a mistake would be. */
  private static Coordinate lastCovered(MeridianSlabs slabs, Coordinate from, double angle) {
    double inside = 0;
    double outside = 180;
    for (int i = 0; i < 70; i++) {
      double middle = (inside + outside) / 2;
      if (slabs.covers(from.x + middle * Math.cos(angle), from.y + middle * Math.sin(angle))) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return new Coordinate(from.x + inside * Math.cos(angle), from.y + inside * Math.sin(angle));
  }

  @Test
  void aStreamedGroupHasTheCornersOfAllItsPoints() {
    Random random = new Random(2);
    for (int round = 0; round < ROUNDS / 5; round++) {
      List<Coordinate> points =
          cap(random, centre(random, round), Math.pow(10, random.nextDouble(-3, 1)), 2000);
      List<Place> corners = SphericalHull.corners(places(points));
      HullRow streamed = row(SPHERICAL, points);
      assertThat(streamed.vertices()).isEqualTo(corners.size());
      assertThat(streamed.areaKm2())
          .isEqualTo(GroundSize.ofSpherical(Outline.through(corners), Geodesic.WGS84).areaKm2());
    }
  }

  @Test
  void anAreaIsWithinItsPromiseOfTheDrawnOne() {
    Random random = new Random(3);
    for (int round = 0; round < 4 * ROUNDS; round++) {
      Outline outline =
          Outline.through(
              SphericalHull.corners(
                  places(
                      cap(
                          random,
                          anywhere(random),
                          random.nextDouble(0.1, 30),
                          3 + random.nextInt(3)))));
      List<Place> steps = new ArrayList<>();
      for (int i = 1; i < outline.path().size(); i++) {
        addHalves(outline.path().get(i - 1), outline.path().get(i), steps);
      }
      assertThat(GroundSize.ofSpherical(outline, Geodesic.WGS84).areaKm2())
          .isCloseTo(
              GroundSize.of(Outline.through(steps), Geodesic.WGS84).areaKm2(),
              withinPercentage(0.06));
    }
  }

  private static void addHalves(Place from, Place to, List<Place> steps) {
    if (from.angleTo(to) < 0.003) {
      steps.add(from);
      return;
    }
    Vector sum = from.vector().plus(to.vector());
    addHalves(from, Place.at(sum.lon(), sum.lat()), steps);
    addHalves(Place.at(sum.lon(), sum.lat()), to, steps);
  }

  private static Coordinate centre(Random random, int round) {
    Coordinate centre = anywhere(random);
    return switch (round % 5) {
      case 0 -> new Coordinate(180, centre.y);
      case 1 -> new Coordinate(centre.x, Math.copySign(88, centre.y));
      case 2 -> new Coordinate(centre.x, 0);
      default -> centre;
    };
  }
}
