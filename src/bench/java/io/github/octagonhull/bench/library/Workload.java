package io.github.octagonhull.bench.library;

import java.util.Locale;
import java.util.SplittableRandom;

/** The made-up inputs, in the order of the tables. The same seed gives the same points. */
enum Workload {
  SQUARE,
  NORMAL_CLOUD,
  DISC,
  TRIANGLE,
  /** Neither an oval nor a polygon of few corners fills it. */
  HALF_DISC,
  /** One x, and y in random order. */
  MERIDIAN,
  /** Columns of 1,000, in order. */
  RASTER_BY_COLUMNS,
  /** Exactly y = x. */
  DIAGONAL,
  /** Once round a rectangle. */
  RECTANGLE_OUTLINE,
  /** Growing outwards, so that every point lies outside the hull of those before it. */
  SPIRAL,
  /** A random walk, in its order. */
  TRACK,
  ONE_PLACE,
  /** Places on a circle, repeated in random order, as stationary receivers report them. */
  TWENTY_PLACES,
  /** A normal cloud, in which every hundredth point is the no-data value of 32-bit rasters. */
  NO_DATA,
  /** A normal cloud, with one point at {@code -Double.MAX_VALUE}. */
  HUGE_NO_DATA,
  /** In random order. Almost every point is a vertex. */
  CIRCLE,
  /** Once round a centre, with a radius that changes by about 5% at each step. */
  PARCEL;

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** Two arrays: x, then y. */
  double[][] generate(int count, long seed) {
    SplittableRandom random = new SplittableRandom(seed).split();
    double[] x = new double[count];
    double[] y = new double[count];
    double[] point = {1, 0};
    for (int i = 0; i < count; i++) {
      point = next(i, count, random, point);
      x[i] = point[0];
      y[i] = point[1];
    }
    return new double[][] {x, y};
  }

  private double[] next(int index, int count, SplittableRandom random, double[] last) {
    double a = random.nextDouble();
    double b = random.nextDouble();
    return switch (this) {
      case SQUARE -> new double[] {a, b};
      case NORMAL_CLOUD -> normal(0, 0, random);
      case DISC -> polar(Math.sqrt(a), 2 * Math.PI * b);
      case TRIANGLE -> new double[] {Math.sqrt(a) * (1 - 0.7 * b), Math.sqrt(a) * (0.1 + b)};
      case HALF_DISC -> polar(Math.sqrt(a), Math.PI * b);
      case MERIDIAN -> new double[] {11.5, 180 * a - 90};
      case RASTER_BY_COLUMNS -> new double[] {Math.floorDiv(index, 1000), index % 1000};
      case DIAGONAL -> new double[] {100 * a, 100 * a};
      case RECTANGLE_OUTLINE -> outline(4.0 * index / count);
      case SPIRAL -> polar(1.0 + index, 0.001 * index);
      case TRACK -> normal(last[0], last[1], random);
      case ONE_PLACE -> new double[] {11.3, 47.2};
      case TWENTY_PLACES -> polar(0.1, 0.3 + Math.PI * Math.floor(20 * a) / 10);
      case NO_DATA -> cloud(index % 100 == 7, -3.4e38, random);
      case HUGE_NO_DATA -> cloud(index == 7, -Double.MAX_VALUE, random);
      case CIRCLE -> polar(1, 2 * Math.PI * b);
      case PARCEL ->
          polar(
              Math.hypot(last[0], last[1]) * Math.exp(0.05 * random.nextGaussian()),
              2 * Math.PI * index / count);
    };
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
    return isMissing ? new double[] {noData, noData} : normal(10, 50, random);
  }

  private static double[] normal(double x, double y, SplittableRandom random) {
    return new double[] {x + random.nextGaussian(), y + random.nextGaussian()};
  }

  private static double[] polar(double radius, double angle) {
    return new double[] {radius * Math.cos(angle), radius * Math.sin(angle)};
  }
}
