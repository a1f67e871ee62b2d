package io.github.octagonhull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/** Points that broke another library, named after its bug report or paper, with the true hull. */
record KnownFailure(Points points, Points hull) {
  static List<KnownFailure> all() {
    try (InputStream table = KnownFailure.class.getResourceAsStream("known-failures.tsv")) {
      return new String(table.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .skip(1)
          .map(line -> line.split("\t"))
          .map(row -> new KnownFailure(Points.parse(row[0], row[1]), Points.parse(row[0], row[2])))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The same hull around so many more points: inner ones, or repeats where there is no room. */
  Points hiddenAmong(int count, Random random) {
    Coordinate[] own = points.coordinates();
    List<Coordinate> all = new ArrayList<>(List.of(own));
    for (int i = 0; i < count; i++) {
      Coordinate a = own[random.nextInt(own.length)];
      Coordinate b = own[random.nextInt(own.length)];
      Coordinate candidate = between(between(a, b, random), own[i % own.length], random);
      all.add(isStrictlyInside(candidate) ? candidate : a);
    }
    return Points.of(points.name(), all.size(), all::get).shuffled(random);
  }

  private static Coordinate between(Coordinate a, Coordinate b, Random random) {
    double t = random.nextDouble();
    return new Coordinate(a.x + t * (b.x - a.x), a.y + t * (b.y - a.y));
  }

  private boolean isStrictlyInside(Coordinate p) {
    double[] x = hull.x();
    double[] y = hull.y();
    return IntStream.range(0, x.length)
        .allMatch(
            i -> {
              int next = (i + 1) % x.length;
              return ExactHull.orientation(x[i], y[i], x[next], y[next], p.x, p.y) < 0;
            });
  }
}
