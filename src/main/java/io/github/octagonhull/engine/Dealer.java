package io.github.octagonhull.engine;

import io.github.octagonhull.layer.InputRecord;
import io.github.octagonhull.record.Batch;
import org.jspecify.annotations.Nullable;

/**
 * One thread's way to the groups. It drops the points that a group's screen covers, and deals the
 * rest to their partitions, a chunk at a time.
 */
final class Dealer {
  /** Chunks grow to 2.5 KB: one for each partition still fits the cache beside the rest. */
  private static final int LARGEST_CHUNK = 128;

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
    int count = reducer.totals.screen(points, store.screenNumbers(), missed);
    count = screenFinely(points, count, batch, firstOrigin);
    if (hasRecords) {
      keepWithRecords(points, count, batch, firstOrigin, source);
      return;
    }
    for (int k = 0; k < count; k++) {
      int i = missed[k];
      keep(
          points.groups[i],
          points.xs[i],
          points.ys[i],
          originOf(points, i, batch, firstOrigin),
          null);
    }
  }

  /** Counts the missed points that their screens cover after all, and gives how many are left. */
  private int screenFinely(PointBlock points, int count, Batch batch, long firstOrigin) {
    @Nullable Screen[] screens = store.screens();
    int left = 0;
    for (int k = 0; k < count; k++) {
      int i = missed[k];
      Screen screen = points.groups[i] < screens.length ? screens[points.groups[i]] : null;
      double x = points.xs[i];
      double y = points.ys[i];
      if (screen != null
          && (screen.inner().covers(x, y)
              || (screen.repeats() != null
                  && screen.repeats().isRepeat(x, y, originOf(points, i, batch, firstOrigin))))) {
        reducer.totals.setBox(screen.number(), screen.box());
        reducer.totals.add(
            screen.number(), store.unwrapped(x, screen.reference()), y, points.starts[i]);
      } else {
        missed[left++] = i;
      }
    }
    return left;
  }

  private void keepWithRecords(
      PointBlock points, int count, Batch batch, long firstOrigin, RecordSource source) {
    InputRecord record = null;
    int recordAt = -1;
    for (int k = 0; k < count; k++) {
      int i = missed[k];
      if (points.records[i] != recordAt) {
        Screen screen = store.screenOf(points.groups[i]);
        boolean mayBeCorner = screen == null || !screen.outer().covers(points.xs[i], points.ys[i]);
        record = mayBeCorner ? source.recordAt(batch, points.records[i], true) : null;
        recordAt = mayBeCorner ? points.records[i] : -1;
      }
      keep(
          points.groups[i],
          points.xs[i],
          points.ys[i],
          originOf(points, i, batch, firstOrigin),
          record);
    }
  }

  private static long originOf(PointBlock points, int i, Batch batch, long firstOrigin) {
    return firstOrigin
        + (batch.index(points.records[i]) << PointArrays.FLAG_BITS)
        + 1
        - points.starts[i];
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
