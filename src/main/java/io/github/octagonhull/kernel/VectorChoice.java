package io.github.octagonhull.kernel;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether arrays are filtered with the Vector API. Until the JIT has compiled it, vector
 * code is a hundred times slower than scalar code, and on some JVMs it stays so. It is therefore
 * tried only once a program has filtered enough points to repay the warm-up, and kept only if it
 * wins. The system property {@code octagonhull.vector}, true or false, overrides this.
 */
final class VectorChoice {
  /** Below this, fitting a core costs more than it saves. */
  static final int MIN_POINTS = 1 << 17;

  /** About a second of scalar work, beside which the trial is small. */
  private static final long POINTS_BEFORE_TRIAL = 1_000_000_000;

  private static final long TRIAL_NANOS = 1_000_000_000;

  private static final @Nullable String FORCED = System.getProperty("octagonhull.vector");
  private static final AtomicLong FILTERED = new AtomicLong();

  private static volatile @Nullable CoreScreen chosen =
      Boolean.parseBoolean(FORCED) ? load() : null;

  private VectorChoice() {}

  /** The vector code for an input of this size, or null for the scalar code alone. */
  static @Nullable CoreScreen forPoints(int count) {
    if (count < MIN_POINTS) {
      return null;
    }
    long before = FILTERED.getAndAdd(count);
    if (FORCED == null && before < POINTS_BEFORE_TRIAL && before + count >= POINTS_BEFORE_TRIAL) {
      CoreScreen candidate = load();
      chosen = candidate != null && winsOnceWarm(candidate) ? candidate : null;
    }
    return chosen;
  }

  /** The vector code, if the JVM was started with its module. */
  static @Nullable CoreScreen load() {
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      return null;
    }
    try {
      return Class.forName(VectorChoice.class.getPackageName() + ".VectorScreen")
          .asSubclass(CoreScreen.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException | LinkageError incubatingApiChanged) {
      return null;
    }
  }

  /** Races both kinds of code on made-up points, until the vector code wins clearly. */
  static boolean winsOnceWarm(CoreScreen candidate) {
    double[] x = new double[SampleFilter.BLOCK];
    double[] y = new double[x.length];
    // A tight cloud with a few far points, so that the JIT sees the loop end in both ways.
    Arrays.setAll(x, i -> Math.cos(i) * (i % 500 == 0 ? 10 : 1));
    Arrays.setAll(y, i -> Math.sin(i) * (i % 500 == 0 ? 10 : 1));
    ArrayPoints scalar = ArrayPoints.of(x, y).using(null);
    ArrayPoints vector = scalar.using(candidate);
    PointList polygon = scalar.toList().hull();
    InnerPolygon interior = new InnerPolygon(polygon, SlabTable.inside(polygon, 64));
    int[] misses = new int[x.length];
    long start = System.nanoTime();
    int wins = 0;
    while (wins < 50 && System.nanoTime() - start < TRIAL_NANOS) {
      wins = time(vector, interior, misses) < time(scalar, interior, misses) ? wins + 1 : 0;
    }
    return wins == 50;
  }

  private static long time(ArrayPoints points, InnerPolygon interior, int[] misses) {
    long start = System.nanoTime();
    points.screen(interior, 0, points.size(), misses);
    return System.nanoTime() - start;
  }
}
