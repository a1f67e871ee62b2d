package io.github.octagonhull.engine;

import io.github.octagonhull.layer.InputRecord;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Some points of one partition, in the order of their arrival, whatever their groups. */
final class PointChunk {
  /** Sorts chunks into input order, as far as they have not been mixed by a reduction. */
  static final Comparator<PointChunk> BY_WRITER = (a, b) -> Integer.compare(a.writer, b.writer);

  /** For each point its x, y and origin, which are written together and read together. */
  private final long[] values;

  /** For each point, its group's place in the partition. */
  final int[] members;

  private final @Nullable InputRecord @Nullable [] records;
  private final int writer;
  int size;

  PointChunk(int capacity, boolean hasRecords, int writer) {
    values = new long[3 * capacity];
    members = new int[capacity];
    records = hasRecords ? new InputRecord[capacity] : null;
    this.writer = writer;
  }

  boolean isFull() {
    return size == members.length;
  }

  void add(int member, double x, double y, long origin, @Nullable InputRecord record) {
    int at = size++;
    members[at] = member;
    values[3 * at] = Double.doubleToRawLongBits(x);
    values[3 * at + 1] = Double.doubleToRawLongBits(y);
    values[3 * at + 2] = origin;
    if (records != null) {
      records[at] = record;
    }
  }

  /** Copies each point to its member's next position, and moves that on. */
  void scatter(int[] next, PointArrays into) {
    for (int i = 0; i < size; i++) {
      int at = next[members[i]]++;
      into.xs[at] = Double.longBitsToDouble(values[3 * i]);
      into.ys[at] = Double.longBitsToDouble(values[3 * i + 1]);
      into.origins[at] = values[3 * i + 2];
      if (records != null && into.records != null) {
        into.records[at] = records[i];
      }
    }
  }
}
