package io.github.octagonhull.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** For each group, the value with the least rank. Of equal ranks, the first in the input wins. */
final class LeastValues {
  /** The order is that of its record in the whole input. */
  record Candidate(double rank, long order, Object value) {}

  private @Nullable Candidate[] least = {};

  @Nullable Candidate of(int group) {
    return group < least.length ? least[group] : null;
  }

  /** Whether a value of this rank and order would be a group's least. */
  boolean wouldWin(int group, double rank, long order) {
    Candidate held = of(group);
    return held == null || rank < held.rank || (rank == held.rank && order < held.order);
  }

  void offer(int group, double rank, long order, Object value) {
    if (wouldWin(group, rank, order)) {
      if (group >= least.length) {
        least = Arrays.copyOf(least, 2 * group + 1);
      }
      least[group] = new Candidate(rank, order, value);
    }
  }

  /** Offers the value of one of another's groups. */
  void offer(int group, LeastValues other, int theirs) {
    Candidate candidate = other.of(theirs);
    if (candidate != null) {
      offer(group, candidate.rank, candidate.order, candidate.value);
    }
  }
}
