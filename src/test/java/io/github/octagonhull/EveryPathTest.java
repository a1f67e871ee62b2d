package io.github.octagonhull;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.impl.CoordinateArraySequence;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/** Each kind of input, and the accumulator, against the exact oracle. */
class EveryPathTest {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private final Random random = new Random(2);

  @Test
  void twoArrays() {
    HullContract.check(OctagonHull::indices);
  }

  @Test
  void oneArray() {
    HullContract.check((x, y) -> OctagonHull.indices(new Points("", x, y).interleaved()));
  }

  @Test
  void coordinates() {
    check(OctagonHull::of);
  }

  @Test
  void packedSequence() {
    check(points -> OctagonHull.of(new PackedCoordinateSequence.Double(points, 3), FACTORY));
  }

  @Test
  void anyOtherSequence() {
    check(
        points -> {
          CoordinateSequence custom =
              new CoordinateArraySequence(points) {
                @Override
                public Coordinate[] toCoordinateArray() {
                  throw new AssertionError("copied");
                }
              };
          return OctagonHull.of(custom, FACTORY);
        });
  }

  @Test
  void multiPoint() {
    check(points -> OctagonHull.of(FACTORY.createMultiPointFromCoords(points)));
  }

  @Test
  void manyGeometries() {
    check(points -> OctagonHull.of(pieces(points)));
  }

  @Test
  void accumulator() {
    check(points -> pieces(points).stream().collect(HullAccumulator.collector()));
  }

  @Test
  void accumulatorsMergedInAnyTree() {
    check(
        points -> {
          List<HullAccumulator> parts = new ArrayList<>(List.of(new HullAccumulator()));
          pieces(points).forEach(piece -> parts.add(new HullAccumulator().add(piece)));
          while (parts.size() > 1) {
            int at = random.nextInt(parts.size() - 1);
            parts.get(at).merge(parts.remove(at + 1));
          }
          return parts.get(0).hull();
        });
  }

  @Test
  void knownFailuresGetTheirPublishedHulls() {
    for (KnownFailure known : KnownFailure.all()) {
      for (int hidden : new int[] {0, 0, 0, 50, 1000}) {
        Points points = known.hiddenAmong(hidden, random);
        Coordinate[] all = points.coordinates();
        assertThat(Arrays.stream(OctagonHull.indices(points.x(), points.y())).mapToObj(i -> all[i]))
            .as("%s", points)
            .containsExactly(known.hull().coordinates());
      }
    }
  }

  /** Cuts the points into lines, single points and empty geometries. */
  private List<Geometry> pieces(Coordinate[] points) {
    List<Geometry> pieces = new ArrayList<>();
    for (int from = 0, to; from < points.length; from = to) {
      to = Math.min(points.length, from + random.nextInt(random.nextBoolean() ? 3 : 200));
      Coordinate[] piece = Arrays.copyOfRange(points, from, to);
      pieces.add(
          piece.length == 1 ? FACTORY.createPoint(piece[0]) : FACTORY.createLineString(piece));
    }
    return pieces;
  }

  /** Reads the indices back from Z, which also shows that Z survives. */
  private static void check(Function<Coordinate[], Geometry> hullOf) {
    HullContract.check(
        (x, y) -> {
          Geometry hull = hullOf.apply(new Points("", x, y).coordinates());
          return Arrays.stream(hull.getCoordinates())
              .limit(hull.getNumPoints() - (hull instanceof Polygon ? 1 : 0))
              .mapToInt(vertex -> (int) vertex.getZ())
              .toArray();
        });
  }
}
