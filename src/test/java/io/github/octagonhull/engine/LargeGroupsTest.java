package io.github.octagonhull.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.octagonhull.ExactHull;
import io.github.octagonhull.crs.LayerCrs;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.HullOptions;
import io.github.octagonhull.range.CornerShares;
import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import io.github.octagonhull.sphere.Place;
import io.github.octagonhull.sphere.SphericalHull;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.Phaser;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;

/**
 * A large group drops most of its points as they arrive. Its count, its corners, their records and
 * their shares must be those of all its points, in whatever order the threads deliver them.
 */
class LargeGroupsTest {
  private static final int GROUPS = 3;
  private static final int THREADS = 3;

  private record Shape(long group, List<Coordinate> points) {}

  static LongStream seeds() {
    long first = Long.getLong("firstSeed", 0);
    return LongStream.range(first, first + Long.getLong("seeds", 10));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void inThePlane(long seed) throws IOException {
    check(seed, false);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void onTheSphere(long seed) throws IOException {
    check(seed, true);
  }

  private static void check(long seed, boolean isSpherical) throws IOException {
    Random random = new Random(seed * 7919);
    List<Supplier<Coordinate>> sources = new ArrayList<>();
    for (int group = 0; group < GROUPS; group++) {
      int kind = (int) (seed * GROUPS + group);
      sources.add(isSpherical ? onTheGlobe(random, kind) : onAMap(random, kind));
    }
    List<Shape> shapes = new ArrayList<>();
    for (int i = 0; i < 3000; i++) {
      int group = random.nextInt(GROUPS);
      int size = seed % 2 == 0 ? 1 : random.nextInt(4);
      // Such a feature reaches the engine in pieces.
      size = seed % 50 == 1 && i == 1500 ? 70_000 : size;
      shapes.add(
          new Shape(
              group, IntStream.range(0, size).mapToObj(k -> sources.get(group).get()).toList()));
    }
    HullOptions options = HullOptions.defaults().spherical(isSpherical);
    HullRows rows = hulls(shapes, options.corners(true), isSpherical);
    // For a percent, a group keeps every point.
    List<String> ofAll = outlines(hulls(shapes, options.percents(100), isSpherical));
    assertThat(outlines(rows)).hasSize(GROUPS).isEqualTo(ofAll);
    assertThat(outlines(hulls(shapes, options, isSpherical))).isEqualTo(ofAll);
    for (int group = 0; group < GROUPS; group++) {
      checkGroup(rows.get(group), group, shapes, isSpherical);
    }
  }

  private static List<String> outlines(HullRows rows) {
    return rows.stream()
        .map(FinishedRow::geometry)
        .map(hull -> hull == null ? "global" : Arrays.toString(hull.getCoordinates()))
        .toList();
  }

  private static void checkGroup(FinishedRow row, int group, List<Shape> all, boolean isSpherical) {
    List<Coordinate> points = new ArrayList<>();
    List<Long> records = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      for (Coordinate point :
          all.get(i).group == group ? all.get(i).points : List.<Coordinate>of()) {
        points.add(point);
        records.add(i + 1L);
      }
    }
    double[] xs = points.stream().mapToDouble(Coordinate::getX).toArray();
    double[] ys = points.stream().mapToDouble(Coordinate::getY).toArray();
    assertThat(row.features()).isEqualTo(records.stream().distinct().count());
    List<CornerShares.Share> shares =
        CornerShares.of(xs, ys, xs.length, isSpherical ? LayerCrs.WGS84.projection() : null);
    if (isSpherical) {
      List<Place> places = points.stream().map(at -> Place.at(at.x, at.y)).toList();
      assertThat(shares).hasSameSizeAs(SphericalHull.corners(places));
    } else {
      assertThat(shares.stream().mapToInt(CornerShares.Share::index).toArray())
          .containsExactlyInAnyOrder(ExactHull.indices(xs, ys));
    }
    assertThat(row.hull().vertices()).as("group %d", group).isEqualTo(shares.size());
    assertThat(row.corners())
        .as("group %d", group)
        .map(at -> Objects.requireNonNull(at.record()).row() + ": " + at.x() + " " + at.y())
        .containsExactlyElementsOf(
            shares.stream()
                .map(at -> records.get(at.index()) + ": " + xs[at.index()] + " " + ys[at.index()])
                .toList());
    for (int i = 0; i < shares.size(); i++) {
      assertThat(Objects.requireNonNullElse(row.corners().get(i).areaDrop(), -1.0))
          .as("group %d, %s", group, row.corners().get(i))
          .isCloseTo(Objects.requireNonNullElse(shares.get(i).areaDrop(), -1.0), within(1e-9));
    }
  }

  private static Supplier<Coordinate> onAMap(Random random, int kind) {
    double scale = Math.scalb(1.0, random.nextInt(-40, 40));
    double far = random.nextBoolean() ? 0 : scale * Math.scalb(1.0, random.nextInt(52));
    double[] walk = new double[2];
    return () -> {
      double u = random.nextDouble();
      double v = random.nextDouble();
      double sign = random.nextBoolean() ? 1 : -1;
      walk[0] += u - 0.5;
      walk[1] += v - 0.5;
      Coordinate at =
          switch (kind % 7) {
            case 0 -> new Coordinate(random.nextGaussian(), random.nextGaussian());
            case 1 -> new Coordinate(u < 0.2 ? sign * 0.0 : Math.floor(u * 5), Math.floor(v * 5));
            case 2 -> new Coordinate(u, u / 3);
            case 3 -> new Coordinate(walk[0], walk[1]);
            case 4 -> new Coordinate(Math.cos(Math.floor(u * 40)), Math.sin(Math.floor(u * 40)));
            case 5 -> new Coordinate(Math.max(u, v), Math.min(u, v));
            default -> new Coordinate(sign / u, 1 / v);
          };
      return new Coordinate(far == 0 ? at.x * scale : far + at.x * scale, at.y * scale);
    };
  }

  /** The seam and the poles have several names, and so has a longitude past 180. */
  private static Supplier<Coordinate> onTheGlobe(Random random, int kind) {
    double lon = random.nextDouble(-180, 180);
    double lat = random.nextDouble(-60, 60);
    double size = Math.pow(10, random.nextDouble(-4, 1.4));
    return () -> {
      double u = random.nextDouble(-1, 1);
      double v = random.nextDouble(-1, 1);
      double sign = random.nextBoolean() ? 1 : -1;
      return switch (kind % 7) {
        case 0 -> new Coordinate(lon + size * u, lat + size * v);
        case 1 -> new Coordinate(Math.IEEEremainder(180 + size * u, 360), lat + size * v);
        case 2 -> new Coordinate(180 * u, 90 - size * Math.abs(v));
        case 3 -> new Coordinate(u > 0.99 ? sign * 180 : 170 + 5 * u, u > 0.99 ? lat : lat + v);
        case 4 -> new Coordinate(20 * u, v > 0.98 ? 90 : 70 + 10 * v);
        case 5 -> new Coordinate(Math.rint(4 * u) + 20 + (sign - 1) * 180, Math.rint(lat + 4 * v));
        default -> new Coordinate(lon + 100 * u, lat / 2 + 30 * v);
      };
    };
  }

  private static HullRows hulls(List<Shape> shapes, HullOptions options, boolean isInDegrees)
      throws IOException {
    HullRequest request =
        new HullRequest(HullSettings.of(options), List.of("g"), false, null, null, false, THREADS);
    BatchReader reader = new Shapes(shapes, isInDegrees ? Crs.wgs84() : Crs.unknown());
    Input input = new Input("shapes", "shapes", false, unused -> reader, unheard -> {});
    try (HullJob job = new HullJob(request, List.of(input), unheard -> {})) {
      job.read();
      return job.finish(true).rows;
    }
  }

  /** A part for each thread, all of which start together. */
  private record Shapes(List<Shape> all, Crs crs) implements BatchReader {
    @Override
    public List<Field> fields() {
      return List.of(new Field("g", FieldType.INTEGER));
    }

    @Override
    public List<Part> parts(int[] columns, int most) {
      Phaser start = new Phaser(THREADS);
      List<Part> parts = new ArrayList<>();
      for (int i = 0; i < THREADS; i++) {
        List<Shape> own = all.subList(all.size() * i / THREADS, all.size() * (i + 1) / THREADS);
        parts.add(
            batch -> {
              start.arriveAndAwaitAdvance();
              return read(own, batch);
            });
      }
      return parts;
    }

    private static long read(List<Shape> shapes, Batch batch) {
      long[] groups = new long[Batch.CAPACITY];
      batch.setColumns((column, record) -> groups[record]);
      for (int i = 0; i < shapes.size(); i++) {
        groups[batch.size()] = shapes.get(i).group;
        batch.begin(i);
        shapes.get(i).points.forEach(point -> batch.add(point.x, point.y));
        batch.end();
        // Small batches meet more of the screens that the other threads make.
        if (batch.size() == 50) {
          batch.handOn();
          Thread.yield();
        }
      }
      batch.handOn();
      return shapes.size();
    }

    @Override
    public double progress() {
      return 0;
    }

    @Override
    public void close() {}
  }
}
