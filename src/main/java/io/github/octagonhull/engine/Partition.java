package io.github.octagonhull.engine;

import io.github.octagonhull.layer.DataException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * The points that a share of the groups keep. A point is appended next to the one before it,
 * whatever its group, so that it costs no wait for memory. Only when groups with many points make
 * up much of the partition is it sorted by group, which then happens within the cache, and those
 * groups are cut down to their outer layers. One thread at a time works on it.
 */
final class Partition {
  /** With 128, a million groups of ten points make partitions of 2 MB, and threads seldom meet. */
  static final int BITS = 7;

  static final int COUNT = 1 << BITS;

  /** Up to here, holding a group's points costs less than two more hulls and a screen. */
  private static final int WORTH_REDUCING = 128;

  /** The same where memory is short, or where each point holds a record. */
  private static final int WORTH_REDUCING_SOON = 32;

  /** Memory is short once the points, at 20 bytes each, would fill a third of the heap. */
  private static final long SHORT_OF_MEMORY = Runtime.getRuntime().maxMemory() / (3L * 20 * COUNT);

  private static final int MOST_POINTS = 1_000_000_000;

  private final int number;
  private final HullSettings settings;
  private final List<PointChunk> chunks = new ArrayList<>();

  // For each member: the points that it holds, and how many its latest reduction left.
  private int[] counts = {};
  private int[] reduced = {};

  /** How many of the chunks are in those counts. */
  private int counted;

  private int held;
  private int nextCheck;

  Partition(int number, HullSettings settings) {
    this.number = number;
    this.settings = settings;
  }

  static int of(int group) {
    return group & (COUNT - 1);
  }

  /** A group's place among the groups of its partition. */
  static int memberOf(int group) {
    return group >>> BITS;
  }

  int groupOf(int member) {
    return member << BITS | number;
  }

  synchronized void append(PointChunk chunk, Reducer reducer) {
    chunks.add(chunk);
    held += chunk.size;
    if (held > MOST_POINTS) {
      throw new DataException("a group has more than a billion points to keep: split it");
    }
    if (held >= nextCheck && !settings.keepsEveryPoint()) {
      countNewChunks();
      boolean isShort = held > SHORT_OF_MEMORY;
      int least = isShort || settings.corners ? WORTH_REDUCING_SOON : WORTH_REDUCING;
      if (reducible(least) >= held / (isShort ? 4 : 2)) {
        reduce(least, reducer);
      }
      // Looking again only after growth shares the cost of the look among the new points.
      nextCheck = held + held / 4;
    }
  }

  /** Many chunks are counted at once, so that the counts are fetched into the cache only once. */
  private void countNewChunks() {
    for (; counted < chunks.size(); counted++) {
      count(chunks.get(counted));
    }
  }

  private void count(PointChunk chunk) {
    for (int i = 0; i < chunk.size; i++) {
      int member = chunk.memberAt(i);
      if (member >= counts.length) {
        counts = Arrays.copyOf(counts, 2 * member + 1);
        reduced = Arrays.copyOf(reduced, counts.length);
      }
      counts[member]++;
    }
  }

  private long reducible(int least) {
    long points = -1;
    for (int member = 0; member < counts.length; member++) {
      points += isDue(member, least) ? counts[member] : 0;
    }
    return points;
  }

  /** Waiting until a group has doubled shares the cost of sorting its hull again. */
  private boolean isDue(int member, int least) {
    return counts[member] >= Math.max(least, 2 * reduced[member]);
  }

  private void reduce(int least, Reducer reducer) {
    PointArrays points = reducer.sorted;
    int[] ends = sortInto(points);
    chunks.forEach(chunk -> chunk.size = 0);
    int filled = 0;
    held = 0;
    for (int member = 0, start = 0; member < ends.length; start = ends[member++]) {
      if (isDue(member, least)) {
        counts[member] = reducer.reduce(groupOf(member), start, ends[member]);
        reduced[member] = counts[member];
      }
      for (int i = start; i < start + counts[member]; i++) {
        filled += chunks.get(filled).isFull() ? 1 : 0;
        chunks
            .get(filled)
            .add(member, points.xs[i], points.ys[i], points.origins[i], points.recordAt(i));
      }
      held += counts[member];
    }
    chunks.subList(filled + 1, chunks.size()).clear();
    counted = chunks.size();
  }

  /** Gives up the partition's points for good, and hands over the arrays that held them. */
  synchronized Deque<double[]> release() {
    Deque<double[]> arrays = new ArrayDeque<>(chunks.size());
    for (PointChunk chunk : chunks) {
      arrays.add(chunk.xy);
    }
    chunks.clear();
    return arrays;
  }

  /** Sorts the points by member, and gives where each member's points end. */
  synchronized int[] sortInto(PointArrays points) {
    countNewChunks();
    int[] next = new int[counts.length];
    for (int member = 1; member < next.length; member++) {
      next[member] = next[member - 1] + counts[member - 1];
    }
    points.reserve(held);
    points.size = held;
    if (settings.keepsEveryPoint()) {
      chunks.sort(PointChunk.BY_WRITER);
    }
    for (PointChunk chunk : chunks) {
      chunk.scatter(next, points);
    }

    return next;
  }
}
