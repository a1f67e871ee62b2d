package io.github.octagonhull.engine;

import io.github.octagonhull.layer.InputRecord;
import io.github.octagonhull.record.Batch;
import org.jspecify.annotations.Nullable;

/**
 * One thread's way to the groups. It drops the points that a group's screen covers, and deals the
 * rest to their partitions, a chunk at a time.
 */
final class Dealer {
  /** Chunks grow to 7 KB: one for each partition still fits the cache beside the rest. */
  private static final int LARGEST_CHUNK = 256;

  private static final int FIRST_CHUNK = 4;

  private final GroupStore store;
  private final Reducer reducer;
  private final boolean hasRecords;
  private final int writer;
  private final @Nullable PointChunk[] open = new PointChunk[Partition.COUNT];
  private int[] missed = new int[Batch.CAPACITY];

  /** The writer's number tells the order in which its points came, among all dealers'. */
  Dealer(GroupStore store, int writer) {
    this.store = store;
    this.writer = writer;
    reducer = new Reducer(store);
    hasRecords = store.settings.corners;
  }

  /** Deals a batch's points. The first origin is that of its part's first record. */
  void deal(PointBlock points, Batch batch, long firstOrigin, RecordSource source) {
    if (points.count > missed.length) {
      missed = new int[points.xs.length];
    }
    @Nullable Screen[] screens = store.screens();
    int count = screen(points, screens, reducer.totals);
    InputRecord record = null;
    int recordAt = -1;
    for (int k = 0; k < count; k++) {
      int i = missed[k];
      int group = points.groups[i];
      double x = points.xs[i];
      double y = points.ys[i];
      int position = points.records[i];
      long origin =
          firstOrigin + (batch.index(position) << PointArrays.FLAG_BITS) + 1 - points.starts[i];
      Screen screen = group < screens.length ? screens[group] : null;
      if (screen != null && screen.repeats() != null && screen.repeats().isRepeat(x, y, origin)) {
        reducer.totals.add(
            screen.number(), store.unwrapped(x, screen.reference()), y, points.starts[i]);
        continue;
      }
      if (hasRecords && position != recordAt) {
        record =
            screen == null || !screen.outer().covers(x, y)
                ? source.recordAt(batch, position, true)
                : null;
        recordAt = record == null ? -1 : position;
      }
      keep(group, x, y, origin, record);
    }
  }

  /** Counts the points that are covered, and lists the others. */
  private int screen(PointBlock points, @Nullable Screen[] screens, GroupTotals totals) {
    int count = 0;
    for (int i = 0; i < points.count; i++) {
      int group = points.groups[i];
      Screen screen = group < screens.length ? screens[group] : null;
      double x = points.xs[i];
      double y = points.ys[i];
      if (screen != null && screen.inner().covers(x, y)) {
        totals.add(screen.number(), store.unwrapped(x, screen.reference()), y, points.starts[i]);
      } else {
        missed[count++] = i;
      }
    }
    return count;
  }

  void keep(int group, double x, double y, long origin, @Nullable InputRecord record) {
    PointChunk chunk = open[Partition.of(group)];
    if (chunk == null || chunk.isFull()) {
      chunk = renew(Partition.of(group), chunk);
    }
    chunk.add(Partition.memberOf(group), x, y, origin, record);
  }

  private PointChunk renew(int partition, @Nullable PointChunk full) {
    int capacity = full == null ? FIRST_CHUNK : Math.min(4 * full.size, LARGEST_CHUNK);
    if (full != null) {
      store.partitions[partition].append(full, reducer);
    }
    PointChunk fresh = new PointChunk(capacity, hasRecords, writer);
    open[partition] = fresh;
    return fresh;
  }

  /** Hands over all that is waiting. More may be dealt afterwards. */
  void close() {
    for (int partition = 0; partition < open.length; partition++) {
      PointChunk chunk = open[partition];
      open[partition] = null;
      if (chunk != null) {
        store.partitions[partition].append(chunk, reducer);
      }
    }
    store.absorb(reducer.totals);
  }
}
