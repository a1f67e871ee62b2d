package io.github.octagonhull;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;

/** What every way of computing a hull must return, worked out once by the oracle. */
public final class HullContract {
  /** Tiny sizes, and those on either side of the points where the default changes its method. */
  private static final int[] SIZES = {
    0, 1, 2, 3, 4, 5, 7, 12, 13, 23, 24, 25, 31, 32, 33, 100, 400, 1999, 2000, 4096, 4097, 16_383,
    16_384
  };

  /** Some points and the indices of their hull. */
  public record Case(Points points, int[] hull) {
    public Case(Points points) {
      this(points, ExactHull.indices(points.x(), points.y()));
    }
  }

  private static final List<Case> CASES = cases();

  private HullContract() {}

  /** Checks a way of computing a hull, which must also leave its input alone, on every case. */
  public static void check(BiFunction<double[], double[], int[]> indices) {
    check(Integer.MAX_VALUE, indices);
  }

  /** As {@link #check(BiFunction)}, on the cases of at most so many points. */
  public static void check(int maxPoints, BiFunction<double[], double[], int[]> indices) {
    for (Case expected : CASES) {
      Points points = expected.points();
      if (points.size() <= maxPoints) {
        double[] x = points.x().clone();
        double[] y = points.y().clone();
        assertThat(indices.apply(x, y)).as("%s", points).isEqualTo(expected.hull());
        assertThat(x).as("x of %s", points).isEqualTo(points.x());
        assertThat(y).as("y of %s", points).isEqualTo(points.y());
      }
    }
  }

  private static List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    for (PointSets family : PointSets.values()) {
      for (int size : SIZES) {
        int seeds = size <= 33 ? 6 : family.hasLongDigits() && size > 400 && size != 2000 ? 0 : 1;
        for (int seed = 0; seed < seeds; seed++) {
          cases.add(new Case(family.generate(size, seed)));
        }
      }
    }
    Random random = new Random(1978);
    for (KnownFailure known : KnownFailure.all()) {
      for (int i = 0; i < 12; i++) {
        cases.add(new Case(known.points().shuffled(random)));
      }
      cases.add(new Case(known.hiddenAmong(60, random)));
      cases.add(new Case(known.hiddenAmong(5000, random)));
    }
    return cases;
  }
}
