package io.github.octagonhull.io;

import java.util.Arrays;

/**
 * Decides how many threads share a layer. Each keeps its own copy of every group it meets, so with
 * very many groups more threads only cost memory and merging.
 */
public final class GroupEstimate {
  /** Enough rows for a few repeats among a million groups. */
  public static final int SAMPLE = 4096;

  /** Meeting and merging a group costs about as much as adding this many points. */
  private static final int POINTS_PER_GROUP = 32;

  /** What a busy group may hold, with room to spare. */
  private static final int HEAP_PER_GROUP = 8 << 10;

  private GroupEstimate() {}

  /**
   * Chao's estimate: the groups that a sample missed follow from those it met once and twice.
   *
   * @param hashes of the keys of rows from all over the layer; they are sorted here
   */
  public static long of(long[] hashes, long rows) {
    Arrays.sort(hashes);
    long met = 0;
    long once = 0;
    long twice = 0;
    int runStart = 0;
    for (int i = 1; i <= hashes.length; i++) {
      if (i == hashes.length || hashes[i] != hashes[runStart]) {
        met++;
        once += i - runStart == 1 ? 1 : 0;
        twice += i - runStart == 2 ? 1 : 0;
        runStart = i;
      }
    }
    return Math.max(1, Math.min(rows, met + once * (once - 1) / (2 * (twice + 1))));
  }

  /** As many threads, up to the most, as so many groups of so many points in all allow. */
  public static int readers(long groups, long points, int most) {
    long byTime = points / (groups * POINTS_PER_GROUP);
    long byMemory = Runtime.getRuntime().maxMemory() / (groups * HEAP_PER_GROUP);
    return (int) Math.max(1, Math.min(most, Math.min(byTime, byMemory)));
  }
}
