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
  DECOYS,
  /** Places on a circle, repeated in random order, as stationary receivers report them. */
  ONE_PLACE,
  TWO_PLACES,
  THREE_PLACES,
  /** The same with 20 places. */
  RECEIVERS,
  /** The nine places of a 3 × 3 grid, in random order. */
  SMALL_GRID,
  HORIZONTAL,
  /** Exactly y = x. */
  DIAGONAL,
  /** Once round a rectangle. */
  OUTLINE,
  /** Rows of 1,000, in order. */
  RASTER,
  /** A normal cloud, in which every hundredth point is the no-data value of 32-bit rasters. */
  NO_DATA,
  /** A normal cloud, with one point at {@code -Double.MAX_VALUE}. */
  HUGE_NO_DATA;

  /** Two arrays: x, then y. */
  double[][] generate(int count, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] x = new double[count];
    double[] y = new double[count];
    double[] towns = random.doubles(100, 0, 200_000).toArray();
    for (int i = 0; i < count; i++) {
      double[] point = next(i, count, random, towns);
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

  private double[] next(int index, int count, SplittableRandom random, double[] towns) {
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
      case ONE_PLACE -> receiver(1, a);
      case TWO_PLACES -> receiver(2, a);
      case THREE_PLACES -> receiver(3, a);
      case RECEIVERS -> receiver(20, a);
      case SMALL_GRID -> new double[] {Math.floor(3 * a), Math.floor(3 * b)};
      case HORIZONTAL -> new double[] {100 * a, 5};
      case DIAGONAL -> new double[] {100 * a, 100 * a};
      case OUTLINE -> outline(4.0 * index / count);
      case RASTER -> new double[] {index % 1000, Math.floorDiv(index, 1000)};
      case NO_DATA -> cloud(index % 100 == 7, -3.4e38, random);
      case HUGE_NO_DATA -> cloud(index == 7, -Double.MAX_VALUE, random);
      case CLUSTERS ->
          new double[] {
            400_000 + towns[(int) (50 * a)] + 2000 * random.nextGaussian(),
            5_300_000 + towns[50 + (int) (50 * a)] + 2000 * random.nextGaussian()
          };
    };
  }

  private static double[] receiver(int places, double choice) {
    double[] offset = polar(0.1, 0.3 + 2 * Math.PI * Math.floor(places * choice) / places);
    return new double[] {11.3 + offset[0], 47.2 + offset[1]};
  }

  /** The point so many sides along the outline of a rectangle of 3 by 2. */
  private static double[] outline(double sides) {
    double along = sides % 1;
    return switch ((int) sides) {
      case 0 -> new double[] {3 * along, 0};
      case 1 -> new double[] {3, 2 * along};
      case 2 -> new double[] {3 - 3 * along, 2};
      default -> new double[] {0, 2 - 2 * along};
    };
  }

  private static double[] cloud(boolean isMissing, double noData, SplittableRandom random) {
    return isMissing
        ? new double[] {noData, noData}
        : new double[] {10 + random.nextGaussian(), 50 + random.nextGaussian()};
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
