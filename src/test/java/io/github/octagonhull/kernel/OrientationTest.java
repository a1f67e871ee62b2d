package io.github.octagonhull.kernel;

import static io.github.octagonhull.PointSets.anyMagnitude;
import static io.github.octagonhull.PointSets.nudged;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.github.octagonhull.ExactHull;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OrientationTest {
  private final Random random = new Random(7);

  @Test
  void pointsUlpsFromALine() {
    for (int i = 0; i < 64 * 64; i++) {
      check(0.5 + (i % 64) * 0x1p-53, 0.5 + (i / 64) * 0x1p-53, 12, 12, 24, 24);
    }
  }

  @Test
  void nearlyCollinearAtEveryScale() {
    for (int i = 0; i < 6000; i++) {
      double xScale = Math.scalb(1.0, i % 3 == 0 ? random.nextInt(-1070, 1023) : 0);
      double yScale = i % 2 == 0 ? xScale : Math.scalb(1.0, random.nextInt(-1070, 1023));
      double slope = i % 5 == 0 ? 1 : random.nextDouble();
      double[] abc = new double[6];
      for (int at = 0; at < 6; at += 2) {
        double along = Math.scalb(random.nextDouble(-1, 1), -random.nextInt(1 + i % 70));
        abc[at] = along * xScale;
        abc[at + 1] = nudged(slope * along * yScale, i % 7 / 4, random);
      }
      check(abc);
    }
  }

  /** Consecutive Fibonacci numbers give a determinant of ±1 beside products of up to 2¹⁰⁴. */
  @Test
  void smallestPossibleDeterminant() {
    for (long a = 1, b = 1; a + b < 1L << 53; b += a, a = b - a) {
      for (double scale : new double[] {1, 0x1p-540, Double.MIN_VALUE, 0x1p460, 0x1p970}) {
        check(0, 0, a * scale, b * scale, b * scale, (a + b) * scale);
        check(-a * scale, -b * scale, 0, 0, b * scale, (a + b) * scale);
      }
    }
  }

  @Test
  void mixedMagnitudesAndLimits() {
    double[] limits = {0, -0.0, 1, Double.MIN_VALUE, Double.MIN_NORMAL, Double.MAX_VALUE};
    for (int i = 0; i < 4000; i++) {
      double[] abc = new double[6];
      boolean atLimits = i % 2 == 0;
      Arrays.setAll(
          abc,
          at ->
              atLimits
                  ? limits[random.nextInt(6)] * (random.nextBoolean() ? 1 : -1)
                  : anyMagnitude(random));
      check(abc);
    }
  }

  @Test
  void oneFarPointAndTwoNearlyInLineWithIt() {
    for (int i = 0; i < 3000; i++) {
      double far = new double[] {-3.4e38, 0x1p499, 0x1p501, -Double.MAX_VALUE}[i % 4];
      double scale = Math.scalb(1.0, i % 5 == 0 ? random.nextInt(-1070, 0) : 0);
      double a = scale * random.nextGaussian();
      double b = scale * random.nextGaussian();
      double[] abc = {far, far, a, nudged(a, 1, random), b, nudged(b, 1 << (i % 8), random)};
      check(abc);
      check(abc[2], abc[3], abc[0], abc[1], abc[4], abc[5]);
    }
  }

  @Test
  void ordinaryTiesAllocateNothing() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    assertThat(Orientation.of(0.1, 0.1, 0.7, 0.7, 900.3, 900.3)).isZero();
    long before = threads.getCurrentThreadAllocatedBytes();
    int turns = 0;
    for (int i = 0; i < 10_000; i++) {
      double a = 0.1 * (i % 7);
      double b = 0.1 * i;
      turns |= Orientation.of(a, a, b, b, 0.3, 0.3);
      turns |= Orientation.of(a, 5, b, 5, 0.3, 5);
      turns |= Orientation.of(0, 0, i, 3 * i, 2, 6);
      turns |= Orientation.of(a, 1, b, 2, b, 2);
    }
    long allocated = threads.getCurrentThreadAllocatedBytes() - before;
    assertThat(turns).isZero();
    assertThat(allocated).as("bytes for 40,000 ties").isLessThan(10_000);
  }

  private static void check(double... p) {
    assertThat(Orientation.of(p[0], p[1], p[2], p[3], p[4], p[5]))
        .as(() -> Arrays.toString(p))
        .isEqualTo(ExactHull.orientation(p));
  }
}
