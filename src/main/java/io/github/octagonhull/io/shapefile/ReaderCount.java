package io.github.octagonhull.io.shapefile;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Decides how many threads share a layer. Each keeps its own copy of every group it meets, so with
 * very many groups more threads only cost memory and merging.
 */
final class ReaderCount {
  /** Less work than this does not repay a thread's start. */
  private static final long MIN_BYTES = 1 << 20;

  /** Meeting and merging a group costs about as much as adding this many points. */
  private static final int MIN_BYTES_PER_GROUP = 32 * 28;

  /** What a busy group may hold, with room to spare. */
  private static final int HEAP_PER_GROUP = 8 << 10;

  /** Enough rows for a few repeats among a million groups. */
  private static final int SAMPLE = 4096;

  private ReaderCount() {}

  /** As many as the size of the .shp is worth. */
  static int forSize(OpenFile shp, int most) {
    return (int) Math.max(1, Math.min(most, shp.size() / MIN_BYTES));
  }

  /** As many as the number of groups allows. */
  static int forGroups(OpenFile shp, DbfRows rows, List<DbfColumn> columns, int most)
      throws IOException {
    if (most == 1 || columns.isEmpty() || rows.count() == 0) {
      return most;
    }
    long groups = Math.min(rows.count(), estimateGroups(rows, columns));
    long byTime = shp.size() / (groups * MIN_BYTES_PER_GROUP);
    long byMemory = Runtime.getRuntime().maxMemory() / (groups * HEAP_PER_GROUP);
    return (int) Math.max(1, Math.min(most, Math.min(byTime, byMemory)));
  }

  /** Chao's estimate: the groups that a sample missed follow from those it met once and twice. */
  private static long estimateGroups(DbfRows rows, List<DbfColumn> columns) throws IOException {
    FileWindow window = new FileWindow(rows.file());
    RawCells key = new RawCells(columns);
    SplittableRandom random = new SplittableRandom(0);
    long[] hashes = new long[(int) Math.min(SAMPLE, rows.count())];
    long stratum = rows.count() / hashes.length;
    for (int i = 0; i < hashes.length; i++) {
      hashes[i] = key.load(window, rows.fetch(window, i * stratum + random.nextLong(stratum)));
    }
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
    return met + once * (once - 1) / (2 * (twice + 1));
  }
}
