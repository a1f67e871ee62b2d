package io.github.octagonhull.bench.harness;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;

/** The heap that work really needs: what is left after a full collection, garbage aside. */
public final class LiveHeap {
  private static final int SAMPLES = 12;

  private LiveHeap() {}

  /**
   * Runs the work, stopping it for a full collection about a dozen times, and returns the most
   * megabytes that were live beyond those live before it. Such a run is useless for timing.
   *
   * @param nanos how long the work takes when left alone
   */
  public static double peakMegabytes(Runnable work, double nanos) {
    long before = liveBytes();
    long peak = before;
    CompletableFuture<Void> running = CompletableFuture.runAsync(work);
    while (!running.isDone()) {
      LockSupport.parkNanos((long) (nanos / SAMPLES));
      peak = Math.max(peak, liveBytes());
    }
    running.join();
    return (peak - before) / 1e6;
  }

  private static long liveBytes() {
    System.gc();
    // As of the end of that collection: the work has allocated more since.
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }
}
