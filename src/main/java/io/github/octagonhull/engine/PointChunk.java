package io.github.octagonhull.engine;

import io.github.octagonhull.layer.InputRecord;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Some points of one partition, in the order of their arrival, whatever their groups. */
final class PointChunk {
  /** Sorts chunks into input order, as far as they have not been mixed by a reduction. */
  static final Comparator<PointChunk> BY_WRITER = (a, b) -> Integer.compare(a.writer, b.writer);

  private static final int FLAGS = (1 << PointArrays.FLAG_BITS) - 1;

  /** For each point its x and y. */
  final double[] xy;

  /** For each point its group's place in the partition, above the flags of its origin. */
  private final int[] members;

  /**
   * The whole origins, only where the order of equal points can show: in their records, or in the
   * sign of a zero. Most chunks do without, which saves 8 of 28 bytes a point.
   */
  private long @Nullable [] origins;

  private final @Nullable InputRecord @Nullable [] records;
  private final int writer;
  int size;

  PointChunk(int capacity, boolean hasRecords, int writer) {
    xy = new double[2 * capacity];
    members = new int[capacity];
    records = hasRecords ? new InputRecord[capacity] : null;
    origins = hasRecords ? new long[capacity] : null;
    this.writer = writer;
  }

  boolean isFull() {
    return size == members.length;
  }

  int memberAt(int index) {
    return members[index] >>> PointArrays.FLAG_BITS;
  }

  void add(int member, double x, double y, long origin, @Nullable InputRecord record) {
    int at = size++;
    members[at] = member << PointArrays.FLAG_BITS | ((int) origin & FLAGS);
    xy[2 * at] = x;
    xy[2 * at + 1] = y;
    if (origins != null || x == 0 || y == 0) {
      origins = origins != null ? origins : new long[members.length];
      origins[at] = origin;
      if (records != null) {
        records[at] = record;
      }
    }
  }

  /** Copies each point to its member's next position, and moves that on. */
  void scatter(int[] next, PointArrays into) {
    for (int i = 0; i < size; i++) {
      int at = next[memberAt(i)]++;
      into.xs[at] = xy[2 * i];
      into.ys[at] = xy[2 * i + 1];
      into.origins[at] = (origins == null ? 0 : origins[i]) | (members[i] & FLAGS);
      if (records != null && into.records != null) {
        into.records[at] = records[i];
      }
    }
  }
}
