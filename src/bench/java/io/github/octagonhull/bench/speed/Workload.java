package io.github.octagonhull.bench.speed;

import java.util.Arrays;
import java.util.SplittableRandom;

/** The made-up inputs of the speed benchmarks. The same seed gives the same points. */
enum Workload {
  SQUARE,
  GAUSS,
  DISC,
  /** 20:1, turned by 20°. */
  STRIP,
  /** Almost every point is a vertex. */
  CIRCLE,
  /** A square, sorted by x. */
  SORTED,
  /** A random walk, in walk order. */
  WALK,
  /** Whole numbers below 100, so full of ties and duplicates. */
  GRID,
  /** 50 towns at UTM-sized offsets. */
  CLUSTERS,
  /** Growing outwards, so that every point lies outside the hull of those before it. */
  SPIRAL,
  /** A square, with a far outlier at each index that the filter samples. */
  OUTLIERS,
  /** A square, with a point near its centre at each index that the filter samples. */
  DECOYS;

  /** Two arrays: x, then y. */
  double[][] generate(int count, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] x = new double[count];
    double[] y = new double[count];
    double[] towns = random.doubles(100, 0, 200_000).toArray();
    for (int i = 0; i < count; i++) {
      double[] point = next(i, random, towns);
      x[i] = point[0];
      y[i] = point[1];
    }
    if (this == SORTED) {
      Arrays.sort(x);
    } else if (this == WALK) {
      for (int i = 1; i < count; i++) {
        x[i] += x[i - 1];
        y[i] += y[i - 1];
      }
    } else if (this == OUTLIERS || this == DECOYS) {
      for (int index : SampleProbe.sampledIndices(count)) {
        double[] point = polar(this == OUTLIERS ? 1e6 : 1e-3, random.nextDouble(0.1));
        x[index] = 0.5 + point[0];
        y[index] = 0.5 + point[1];
      }
    }
    return new double[][] {x, y};
  }

  private double[] next(int index, SplittableRandom random, double[] towns) {
    double a = random.nextDouble();
    double b = random.nextDouble();
    return switch (this) {
      case SQUARE, SORTED, OUTLIERS, DECOYS -> new double[] {a, b};
      case GAUSS, WALK -> new double[] {random.nextGaussian(), random.nextGaussian()};
      case DISC -> polar(Math.sqrt(a), 2 * Math.PI * b);
      case STRIP -> turned(20 * a, b, Math.toRadians(20));
      case CIRCLE -> polar(1, 2 * Math.PI * b);
      case GRID -> new double[] {Math.floor(100 * a), Math.floor(100 * b)};
      case SPIRAL -> polar(1.0 + index, 0.001 * index);
      case CLUSTERS ->
          new double[] {
            400_000 + towns[(int) (50 * a)] + 2000 * random.nextGaussian(),
            5_300_000 + towns[50 + (int) (50 * a)] + 2000 * random.nextGaussian()
          };
    };
  }

  private static double[] polar(double radius, double angle) {
    return turned(radius, 0, angle);
  }

  private static double[] turned(double x, double y, double angle) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    return new double[] {x * cos - y * sin, x * sin + y * cos};
  }
}
