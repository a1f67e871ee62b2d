package io.github.octagonhull.engine;

import io.github.octagonhull.range.OccupiedCells;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The cells that each group occupies, in the same partitions as its points. Thread-safe. */
final class GroupCells {
  /** Enough that taking a partition's lock costs nothing, and its sets are visited in step. */
  private static final int DEALT_AT_ONCE = 512;

  private final Share[] shares = new Share[Partition.COUNT];
  private final AtomicLong total = new AtomicLong();

  GroupCells() {
    for (int i = 0; i < shares.length; i++) {
      shares[i] = new Share();
    }
  }

  /** The cells of all groups together, as far as they have been dealt. */
  long total() {
    return total.get();
  }

  @Nullable OccupiedCells of(int group) {
    @Nullable OccupiedCells[] members = shares[Partition.of(group)].members;
    return Partition.memberOf(group) < members.length ? members[Partition.memberOf(group)] : null;
  }

  /** For one thread, while no other deals. */
  void absorb(int group, @Nullable OccupiedCells more) {
    if (more != null) {
      OccupiedCells cells = shares[Partition.of(group)].of(Partition.memberOf(group));
      total.addAndGet(-cells.size());
      cells.merge(more);
      total.addAndGet(cells.size());
    }
  }

  /** One partition's sets. */
  static final class Share {
    @Nullable OccupiedCells[] members = {};

    /** Keeps the loads that only fetch memory from being optimised away. */
    long fetched;

    OccupiedCells of(int member) {
      if (member >= members.length) {
        members = Arrays.copyOf(members, 2 * member + 1);
      }
      OccupiedCells cells = members[member];
      if (cells == null) {
        cells = new OccupiedCells();
        members[member] = cells;
      }
      return cells;
    }

    /** Takes pairs of a member and a cell, and gives how many were new. */
    synchronized int add(long[] pairs, int count) {
      // A loop that only looks lets the processor wait for many sets' memory at once.
      for (int i = 0; i < count; i += 2) {
        fetched += of((int) pairs[i]).fetch(pairs[i + 1]);
      }
      int added = 0;
      for (int i = 0; i < count; i += 2) {
        OccupiedCells cells = of((int) pairs[i]);
        added -= cells.size();
        cells.add(pairs[i + 1]);
        added += cells.size();
      }
      return added;
    }
  }

  /** One thread's cells, which wait until a partition has enough. */
  final class Hand {
    private final long[][] waiting = new long[Partition.COUNT][0];
    private final int[] counts = new int[Partition.COUNT];

    void add(int group, long cell) {
      int partition = Partition.of(group);
      if (counts[partition] == waiting[partition].length) {
        deal(partition);
      }
      waiting[partition][counts[partition]++] = Partition.memberOf(group);
      waiting[partition][counts[partition]++] = cell;
    }

    void close() {
      for (int partition = 0; partition < counts.length; partition++) {
        total.addAndGet(shares[partition].add(waiting[partition], counts[partition]));
        counts[partition] = 0;
      }
    }

    private void deal(int partition) {
      total.addAndGet(shares[partition].add(waiting[partition], counts[partition]));
      if (counts[partition] < 2 * DEALT_AT_ONCE) {
        waiting[partition] = new long[Math.max(16, 4 * counts[partition])];
      }
      counts[partition] = 0;
    }
  }
}
