package io.github.octagonhull;

import java.util.Random;
import java.util.function.IntFunction;
import org.locationtech.jts.geom.Coordinate;

/** Seeded families of points, from the ordinary to those built to break a hull. */
public enum PointSets {
  SQUARE((n, r) -> i -> at(r.nextDouble(), r.nextDouble())),
  GAUSS((n, r) -> i -> at(r.nextGaussian(), r.nextGaussian())),
  DISC((n, r) -> i -> polar(Math.sqrt(r.nextDouble()), r.nextDouble(7))),
  STRIP((n, r) -> i -> sheared(r.nextDouble(20), r.nextDouble())),
  TRIANGLE((n, r) -> i -> triangle(Math.sqrt(r.nextDouble()), r.nextDouble())),
  CIRCLE((n, r) -> i -> polar(1, r.nextDouble(7))),
  SPIRAL((n, r) -> i -> polar(1 + i, i * 0.05)),
  SORTED((n, r) -> i -> at(i, r.nextDouble())),
  OUTLIERS((n, r) -> i -> polar(i % 97 == 5 ? 1e9 : r.nextDouble(), r.nextDouble(7))),
  GRID((n, r) -> i -> at(r.nextInt(7), r.nextInt(5))),
  DECIMAL_GRID((n, r) -> i -> diamond(0.1 * r.nextInt(12), 0.1 * r.nextInt(12))),
  DUPLICATES((n, r) -> i -> polar(1, r.nextInt(1 + n / 8))),
  ONE_POINT((n, r) -> i -> at(3, 4)),
  SIGNED_ZEROS((n, r) -> i -> at(pick(r, -0.0, 0.0, 1), pick(r, -1, -0.0, 0.0))),
  HORIZONTAL((n, r) -> i -> at(r.nextInt(n), 2)),
  VERTICAL((n, r) -> i -> at(pick(r, -0.0, 0.0), r.nextInt(n))),
  DIAGONAL((n, r) -> i -> onLine(r.nextDouble(), -1, 0, r)),
  NEAR_COLLINEAR((n, r) -> i -> onLine(r.nextDouble(100), 0.7, 3, r)),
  /** Where x + y and x - y round to the same value for different points. */
  NEAR_DIAGONAL((n, r) -> i -> at(nudged(0.25 * (i % 5), 2, r), nudged(1 - 0.25 * (i % 5), 2, r))),
  ROUNDED_SUMS((n, r) -> i -> at(1e16 + 2 * r.nextInt(3), r.nextDouble(-1, 1))),
  ULPS_APART((n, r) -> i -> at(nudged(0.5, 40, r), nudged(12, 40, r))),
  UTM((n, r) -> i -> at(500_000 + r.nextGaussian() * 1e-6, 5_400_000 + r.nextGaussian())),
  RECEIVERS((n, r) -> i -> polar(1, r.nextInt(20))),
  RASTER((n, r) -> i -> at(i % 50, Math.floorDiv(i, 50))),
  /** Round and round a rectangle. */
  OUTLINE((n, r) -> i -> at(clamped(Math.cos(i * 0.01)), clamped(Math.sin(i * 0.01)))),
  /** To and fro on lines of whole numbers, now and then turning. */
  TRACK((n, r) -> track(r)),
  /** A polygon's outline, whose radius wanders. */
  PARCEL((n, r) -> parcel(n, r)),
  /** Round a loop that crosses itself, and half round again, on a grid that has both zeros. */
  KNOT((n, r) -> i -> at(snapped(Math.sin(9.4 * i / n), r), snapped(Math.sin(18.8 * i / n), r))),
  NO_DATA((n, r) -> i -> at(orNoData(-3.4e38, r), orNoData(-3.4e38, r))),
  SUBNORMAL((n, r) -> i -> at(1e-320 * r.nextGaussian(), 1e-320 * r.nextGaussian())),
  TINY((n, r) -> i -> polar(1e-160 * r.nextDouble(), r.nextDouble(7))),
  HUGE((n, r) -> i -> at(r.nextDouble(-1, 1) * 1.79e308, r.nextDouble(-1, 1) * 1.79e308)),
  HUGE_NO_DATA((n, r) -> i -> at(orNoData(-Double.MAX_VALUE, r), orNoData(Double.MAX_VALUE, r))),
  ANY_MAGNITUDE((n, r) -> i -> at(anyMagnitude(r), anyMagnitude(r)));

  private interface Family {
    IntFunction<Coordinate> points(int count, Random random);
  }

  private final Family family;

  PointSets(Family family) {
    this.family = family;
  }

  public Points generate(int count, long seed) {
    Random random = new Random(new Random(seed).nextLong() + count);
    return Points.of(this + " seed " + seed, count, family.points(count, random));
  }

  /** Whether these doubles have hundreds of digits, which makes the oracle slow. */
  public boolean hasLongDigits() {
    return compareTo(SUBNORMAL) >= 0 || this == NEAR_DIAGONAL;
  }

  /** A double of either sign, from 1e-320 to 1e308. */
  public static double anyMagnitude(Random random) {
    return random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-320, 309));
  }

  /** A value up to so many ulps away. */
  public static double nudged(double value, int ulps, Random random) {
    return value + random.nextInt(-ulps, ulps + 1) * Math.ulp(value);
  }

  private static Coordinate at(double x, double y) {
    return new Coordinate(x, y);
  }

  private static Coordinate polar(double radius, double angle) {
    return at(radius * Math.cos(angle), radius * Math.sin(angle));
  }

  private static Coordinate sheared(double along, double across) {
    return at(along, 0.4 * along + across);
  }

  private static Coordinate triangle(double along, double across) {
    return sheared(along, along * across);
  }

  private static IntFunction<Coordinate> parcel(int count, Random random) {
    double[] radius = {1};
    return i -> polar(radius[0] *= Math.exp(0.05 * random.nextGaussian()), 6.28 * i / count);
  }

  private static double snapped(double value, Random random) {
    return Math.rint(6 * value + random.nextDouble(-0.6, 0.6));
  }

  private static Coordinate diamond(double u, double v) {
    return at(u + v, u - v);
  }

  private static Coordinate onLine(double x, double slope, int ulps, Random random) {
    return at(x, nudged(slope * x, ulps, random));
  }

  private static double clamped(double value) {
    return Math.max(-0.5, Math.min(0.5, value));
  }

  private static IntFunction<Coordinate> track(Random random) {
    Coordinate place = at(0, 0);
    Coordinate step = at(1, 2);
    return i -> {
      if (random.nextInt(10) == 0) {
        step.setCoordinate(at(random.nextInt(-2, 3), random.nextInt(-2, 3)));
      }
      int steps = random.nextInt(-2, 4);
      place.setCoordinate(at(place.x + steps * step.x, place.y + steps * step.y));
      return place;
    };
  }

  private static double orNoData(double noData, Random random) {
    return random.nextInt(30) == 0 ? noData : random.nextGaussian();
  }

  private static double pick(Random random, double... values) {
    return values[random.nextInt(values.length)];
  }
}
