package io.github.octagonhull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/** A named set of points for a test. */
public record Points(String name, double[] x, double[] y) {
  public static Points of(String name, int count, IntFunction<Coordinate> point) {
    double[] x = new double[count];
    double[] y = new double[count];
    for (int i = 0; i < count; i++) {
      Coordinate next = point.apply(i);
      x[i] = next.x;
      y[i] = next.y;
    }
    return new Points(name, x, y);
  }

  /** Reads points written as in WKT: {@code 1 2, 3 4}. */
  public static Points parse(String name, String text) {
    String[] pairs = text.split(", ");
    return of(
        name,
        pairs.length,
        i -> {
          String[] pair = pairs[i].split(" ");
          return new Coordinate(Double.parseDouble(pair[0]), Double.parseDouble(pair[1]));
        });
  }

  public int size() {
    return x.length;
  }

  /** Each point has its index as Z, which tells equal points apart. */
  public Coordinate[] coordinates() {
    return IntStream.range(0, size())
        .mapToObj(i -> new Coordinate(x[i], y[i], i))
        .toArray(Coordinate[]::new);
  }

  public double[] interleaved() {
    return IntStream.range(0, 2 * size()).mapToDouble(i -> (i % 2 == 0 ? x : y)[i / 2]).toArray();
  }

  public Points shuffled(Random random) {
    List<Coordinate> points = new ArrayList<>(List.of(coordinates()));
    Collections.shuffle(points, random);
    return of(name, size(), points::get);
  }

  @Override
  public String toString() {
    return name + ", " + size() + " points";
  }
}
