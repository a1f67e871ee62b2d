package io.github.octagonhull.engine;

import io.github.octagonhull.layer.InputRecord;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Points side by side, each with its origin and, if corners are wanted, its record. An origin
 * orders the records of a whole run: it holds the number of the part, the record's index there, and
 * two flags.
 */
final class PointArrays {
  /** In an origin: the point is not the first of its feature. */
  static final long CONTINUES = 1;

  /** In an origin: the point is already in its group's totals. */
  static final long COUNTED = 2;

  static final int FLAG_BITS = 2;

  /** Enough for 270 billion records in a part, and 8 million parts. */
  static final int PART_SHIFT = 40;

  double[] xs;
  double[] ys;
  long[] origins;
  @Nullable InputRecord @Nullable [] records;
  int size;

  PointArrays(int capacity, boolean hasRecords) {
    xs = new double[capacity];
    ys = new double[capacity];
    origins = new long[capacity];
    records = hasRecords ? new InputRecord[capacity] : null;
  }

  /** Makes room for so many points in all. */
  void reserve(int count) {
    if (count > xs.length) {
      int capacity = (int) Math.max(count, Math.min(xs.length * 3L / 2, Integer.MAX_VALUE - 8));
      xs = Arrays.copyOf(xs, capacity);
      ys = Arrays.copyOf(ys, capacity);
      origins = Arrays.copyOf(origins, capacity);
      records = records == null ? null : Arrays.copyOf(records, capacity);
    }
  }

  void add(PointArrays source, int index) {
    reserve(size + 1);
    set(size++, source, index);
  }

  void set(int at, PointArrays source, int index) {
    xs[at] = source.xs[index];
    ys[at] = source.ys[index];
    origins[at] = source.origins[index];
    if (records != null) {
      records[at] = source.recordAt(index);
    }
  }

  @Nullable InputRecord recordAt(int index) {
    return records == null ? null : records[index];
  }

  /** The place of a point's record in the whole input. */
  long orderAt(int index) {
    return origins[index] >>> FLAG_BITS;
  }
}
