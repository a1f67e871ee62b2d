package io.github.octagonhull.engine;

import io.github.octagonhull.layer.DataException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs numbered tasks on several threads, of which the caller's is one. */
public final class Workers {
  private final AtomicInteger next = new AtomicInteger();
  private final int count;
  private volatile int failedTask = Integer.MAX_VALUE;
  private @Nullable Throwable failure;

  public Workers(int count) {
    this.count = count;
  }

  /**
   * Runs every task. If some fail, it throws what the first of them threw, whatever the threads.
   *
   * @param workers gives each thread its own way to do a task
   * @param headStartMillis how long the caller's thread works alone
   */
  public void run(int threads, long headStartMillis, Supplier<IntConsumer> workers) {
    CountDownLatch isAlone = new CountDownLatch(1);
    List<Thread> others = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, count); i++) {
      Thread thread =
          new Thread(() -> workAfter(isAlone, headStartMillis, workers), "octagon-hull");
      thread.setDaemon(true);
      thread.start();
      others.add(thread);
    }
    work(workers);
    isAlone.countDown();
    try {
      for (Thread thread : others) {
        thread.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      fail(-1, new DataException("the run was stopped", e));
    }
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException fault) {
      throw fault;
    }
  }

  /** Whether an earlier task has failed, so that this one need not go on. */
  public boolean isFutile(int task) {
    return failedTask < task;
  }

  private void workAfter(CountDownLatch isAlone, long millis, Supplier<IntConsumer> workers) {
    try {
      if (!isAlone.await(millis, TimeUnit.MILLISECONDS)) {
        work(workers);
      }
    } catch (InterruptedException e) {
      // The other threads do this one's share.
      Thread.currentThread().interrupt();
    }
  }

  private void work(Supplier<IntConsumer> workers) {
    int task = next.getAndIncrement();
    try {
      IntConsumer worker = task < count ? workers.get() : unused -> {};
      for (; task < count && !isFutile(task); task = next.getAndIncrement()) {
        worker.accept(task);
      }
    } catch (RuntimeException | Error e) {
      fail(task, e);
    }
  }

  private synchronized void fail(int task, Throwable cause) {
    if (task < failedTask) {
      failedTask = task;
      failure = cause;
    }
  }
}
