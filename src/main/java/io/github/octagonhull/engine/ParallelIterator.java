package io.github.octagonhull.engine;

import io.github.octagonhull.layer.DataException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;

/** Goes through a list whose items are costly to get, with other threads a few batches ahead. */
final class ParallelIterator<T> implements Iterator<T> {
  /**
   * Short lists are mostly of large hulls, which must not pile up; long ones need few hand-overs.
   */
  private static final int BATCHES = 2000;

  private static final int LARGEST_BATCH = 512;

  private final List<T> items;
  private final int batchSize;
  private final int mostAhead;
  private final ExecutorService workers;
  private final Deque<FutureTask<List<T>>> ahead = new ArrayDeque<>();
  private Iterator<T> batch = Collections.emptyIterator();
  private int started;

  /** The caller's thread is one of so many. */
  ParallelIterator(List<T> items, int threads) {
    this.items = items;
    batchSize = Math.max(1, Math.min(items.size() / BATCHES, LARGEST_BATCH));
    mostAhead = 4 * threads;
    workers = Executors.newFixedThreadPool(threads - 1, ParallelIterator::daemon);
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "finisher");
    thread.setDaemon(true);
    return thread;
  }

  @Override
  public boolean hasNext() {
    return batch.hasNext() || !ahead.isEmpty() || started < items.size();
  }

  @Override
  public T next() {
    if (!batch.hasNext() && hasNext()) {
      startMore();
      batch = await(ahead.remove()).iterator();
    }
    return batch.next();
  }

  private void startMore() {
    while (ahead.size() < mostAhead && started < items.size()) {
      List<T> slice = items.subList(started, Math.min(items.size(), started + batchSize));
      FutureTask<List<T>> task = new FutureTask<>(() -> new ArrayList<>(slice));
      ahead.add(task);
      workers.execute(task);
      started += slice.size();
    }
    if (started == items.size()) {
      workers.shutdown();
    }
  }

  /** Works instead of waiting. Running a task that another thread has begun does nothing. */
  private List<T> await(FutureTask<List<T>> task) {
    task.run();
    for (Iterator<FutureTask<List<T>>> later = ahead.iterator();
        later.hasNext() && !task.isDone(); ) {
      later.next().run();
    }
    try {
      return task.get();
    } catch (ExecutionException e) {
      workers.shutdownNow();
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
