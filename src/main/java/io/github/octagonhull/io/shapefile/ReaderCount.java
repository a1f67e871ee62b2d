package io.github.octagonhull.io.shapefile;

import io.github.octagonhull.io.GroupEstimate;
import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;

/** Decides how many threads share a shapefile. */
final class ReaderCount {
  /** Less work than this does not repay a thread's start. */
  private static final long MIN_BYTES = 1 << 20;

  /** A point's record in a .shp. */
  private static final int BYTES_PER_POINT = 28;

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
    long groups = GroupEstimate.of(sampleKeys(rows, columns), rows.count());
    return GroupEstimate.readers(groups, shp.size() / BYTES_PER_POINT, most);
  }

  /** The hashes of keys from all over the table. */
  private static long[] sampleKeys(DbfRows rows, List<DbfColumn> columns) throws IOException {
    FileWindow window = new FileWindow(rows.file());
    RawCells key = new RawCells(columns);
    SplittableRandom random = new SplittableRandom(0);
    long[] hashes = new long[(int) Math.min(GroupEstimate.SAMPLE, rows.count())];
    long stratum = rows.count() / hashes.length;
    for (int i = 0; i < hashes.length; i++) {
      hashes[i] = key.load(window, rows.fetch(window, i * stratum + random.nextLong(stratum)));
    }
    return hashes;
  }
}
