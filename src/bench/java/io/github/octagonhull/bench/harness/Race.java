package io.github.octagonhull.bench.harness;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * The times of contenders that took turns, round after round, so that a shared machine's slow
 * spells fell on all of them alike.
 */
public final class Race<C> {
  private final Map<C, double[]> sortedNanos = new HashMap<>();

  private Race() {}

  /**
   * Gives each contender one turn a round, in the order of the list.
   *
   * @param warmUpRounds how many rounds go first, and are not counted
   * @param turn runs a contender once, and returns the nanoseconds that count
   */
  public static <C> Race<C> run(
      List<C> contenders, int warmUpRounds, int rounds, ToDoubleFunction<C> turn) {
    Race<C> race = new Race<>();
    contenders.forEach(contender -> race.sortedNanos.put(contender, new double[rounds]));
    for (int round = -warmUpRounds; round < rounds; round++) {
      for (C contender : contenders) {
        race.sortedNanos.get(contender)[Math.max(round, 0)] = turn.applyAsDouble(contender);
      }
    }
    race.sortedNanos.values().forEach(Arrays::sort);
    return race;
  }

  /** The nanoseconds that some work takes. */
  public static double time(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return System.nanoTime() - start;
  }

  /** In nanoseconds. */
  public double best(C contender) {
    return sortedNanos.get(contender)[0];
  }

  /** In nanoseconds. */
  public double worst(C contender) {
    double[] nanos = sortedNanos.get(contender);
    return nanos[nanos.length - 1];
  }

  /** In nanoseconds; of an even number of rounds, the slower of the middle two. */
  public double median(C contender) {
    double[] nanos = sortedNanos.get(contender);
    return nanos[nanos.length / 2];
  }
}
