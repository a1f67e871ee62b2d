package io.github.octagonhull.io;

import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.record.Feature;
import io.github.octagonhull.record.Table;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Has all of a table's threads make and encode its rows, a block at a time, while the caller's
 * thread appends the blocks in order. Only a few blocks are in memory together.
 */
public final class ParallelEncoding {
  /** Fewer rows are done before a thread has started. */
  private static final int WORTH_THREADS = 16;

  /** Short tables are mostly of large hulls, which must not pile up, so their blocks are small. */
  private static final int FEWEST_BLOCKS = 1000;

  /** Enough rows to make a hand-over cheap, and few enough for their bytes to stay in the cache. */
  private static final int LARGEST_BLOCK = 512;

  private ParallelEncoding() {}

  /** Encodes and appends every row. If some fail, it throws what the first of them threw. */
  public static void run(Table table, Supplier<BlockEncoder> encoders) throws IOException {
    if (table.threads() > 1
        && table.features() instanceof List<Feature> rows
        && rows.size() >= WORTH_THREADS) {
      ExecutorService workers =
          Executors.newFixedThreadPool(table.threads() - 1, ParallelEncoding::daemon);
      try {
        share(rows, encoders, workers, 2 * table.threads() + 4);
      } finally {
        workers.shutdownNow();
      }
      return;
    }
    BlockEncoder encoder = encoders.get();
    int row = 0;
    for (Feature feature : table.features()) {
      encoder.add(row++, feature);
      if (row % WORTH_THREADS == 0) {
        encoder.append();
      }
    }
    encoder.append();
  }

  /** Hands over the rows in order, for a caller that has nothing to encode on other threads. */
  public static void forEach(Table table, Consumer<Feature> action) {
    class Rows implements BlockEncoder {
      private final List<Feature> block = new ArrayList<>();

      @Override
      public void add(int row, Feature feature) {
        block.add(feature);
      }

      @Override
      public void append() {
        block.forEach(action);
        block.clear();
      }
    }
    try {
      run(table, Rows::new);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "octagon-hull");
    thread.setDaemon(true);
    return thread;
  }

  private static void share(
      List<Feature> rows, Supplier<BlockEncoder> encoders, ExecutorService workers, int mostAhead)
      throws IOException {
    // A power of two, because the engine fetches its rows from memory in aligned runs of 64.
    int size =
        Integer.highestOneBit(Math.max(1, Math.min(rows.size() / FEWEST_BLOCKS, LARGEST_BLOCK)));
    Deque<FutureTask<BlockEncoder>> ahead = new ArrayDeque<>();
    for (int start = 0; start < rows.size(); start += size) {
      BlockEncoder encoder = ahead.size() < mostAhead ? encoders.get() : appendFirst(ahead);
      int from = start;
      int to = Math.min(rows.size(), start + size);
      FutureTask<BlockEncoder> task = new FutureTask<>(() -> encode(rows, from, to, encoder));
      ahead.add(task);
      workers.execute(task);
    }
    while (!ahead.isEmpty()) {
      appendFirst(ahead);
    }
  }

  private static BlockEncoder encode(List<Feature> rows, int from, int to, BlockEncoder encoder) {
    for (int row = from; row < to; row++) {
      encoder.add(row, rows.get(row));
    }
    return encoder;
  }

  /** Works instead of waiting. Running a task that another thread has begun does nothing. */
  private static BlockEncoder appendFirst(Deque<FutureTask<BlockEncoder>> ahead)
      throws IOException {
    for (Iterator<FutureTask<BlockEncoder>> tasks = ahead.iterator();
        tasks.hasNext() && !ahead.element().isDone(); ) {
      tasks.next().run();
    }
    try {
      BlockEncoder encoder = ahead.remove().get();
      encoder.append();
      return encoder;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new DataException("the run was stopped", e);
    }
  }
}
