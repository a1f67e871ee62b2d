package io.github.octagonhull.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A sum and a count for each group. No addition rounds, so the order of the records cannot change a
 * digit, and amounts of money add up as they do on paper.
 */
final class ExactSums {
  private static final int DECIMALS = 6;
  private static final double MICRO = 1e6;

  /** Below this, a number's millionths are a whole double. */
  private static final double LARGEST_PLAIN = 1e9;

  /** For each group the count, and the millionths of its plain numbers. */
  private long[] values = {};

  /** For each group, what does not fit those. */
  private @Nullable BigDecimal[] rests = {};

  void add(int group, double number) {
    double micros = Math.rint(number * MICRO);
    if (Math.abs(number) < LARGEST_PLAIN && micros / MICRO == number) {
      add(group, 1, (long) micros, null);
    } else {
      add(group, 1, 0, new BigDecimal(number));
    }
  }

  /** Adds the sum of one of another's groups. */
  void add(int group, ExactSums other, int theirs) {
    if (2 * theirs < other.values.length) {
      add(
          group,
          other.values[2 * theirs],
          other.values[2 * theirs + 1],
          theirs < other.rests.length ? other.rests[theirs] : null);
    }
  }

  private void add(int group, long count, long micros, @Nullable BigDecimal rest) {
    if (2 * group >= values.length) {
      values = Arrays.copyOf(values, 4 * group + 2);
    }
    values[2 * group] += count;
    values[2 * group + 1] += micros;
    if (Math.abs(values[2 * group + 1]) > Long.MAX_VALUE / 4) {
      addRest(group, BigDecimal.valueOf(values[2 * group + 1], DECIMALS));
      values[2 * group + 1] = 0;
    }
    if (rest != null) {
      addRest(group, rest);
    }
  }

  private void addRest(int group, BigDecimal rest) {
    if (group >= rests.length) {
      rests = Arrays.copyOf(rests, 2 * group + 1);
    }
    BigDecimal before = rests[group];
    rests[group] = before == null ? rest : before.add(rest);
  }

  /** A group's sum or mean, rounded once; null if it had no number. */
  @Nullable Double resultOf(int group, boolean isMean) {
    if (2 * group >= values.length || values[2 * group] == 0) {
      return null;
    }
    BigDecimal sum = BigDecimal.valueOf(values[2 * group + 1], DECIMALS);
    BigDecimal rest = group < rests.length ? rests[group] : null;
    sum = rest == null ? sum : sum.add(rest);
    return (isMean
            ? sum.divide(BigDecimal.valueOf(values[2 * group]), MathContext.DECIMAL128)
            : sum)
        .doubleValue();
  }
}
