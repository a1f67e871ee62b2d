package io.github.octagonhull.geotools;

import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.Spelling;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.record.HeldDiagnostics;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.util.NullProgressListener;
import org.jspecify.annotations.Nullable;

/**
 * Tells a listener how far the work is and what it warns of, and stops when told to. The listener
 * is called only on the caller's thread.
 */
final class JobProgress implements Warnings {
  private static final String NAME = "vec:OctagonHull";

  /** Reading takes the run this far; building the result takes it to 100. */
  private static final int READ_PERCENT = 90;

  private static final int POLL_MILLIS = 50;

  /** What GeoTools gives a process in a style. It drops warnings, and cancels nothing. */
  private static final String STYLES_LISTENER =
      "org.geotools.process.function.ExceptionProgressListener";

  private final ProgressListener listener;
  private final boolean listenedTo;
  private final boolean isInStyle;
  private final Warnings unheard;
  private final HeldDiagnostics found = new HeldDiagnostics();
  private int reported;
  private volatile double built;
  private volatile boolean isAbandoned;

  /** The warnings get the diagnostics if there is no listener. */
  JobProgress(@Nullable ProgressListener listener, Warnings warnings) {
    this.listener = listener == null ? new NullProgressListener() : listener;
    isInStyle = this.listener.getClass().getName().equals(STYLES_LISTENER);
    listenedTo = listener != null && !isInStyle;
    unheard = isInStyle ? Log::once : warnings;
  }

  boolean isInStyle() {
    return isInStyle;
  }

  void start() {
    listener.started();
    reach(0);
  }

  void read(double share) {
    reach(READ_PERCENT * share);
  }

  void checkCancelled() {
    if (listener.isCanceled()) {
      throw cancelled();
    }
  }

  /**
   * Builds the result on a thread of its own, while this one listens: JTS cannot be stopped within
   * a step, and may take many seconds over a mask or a buffer.
   */
  <T> T await(Callable<T> building) {
    reach(READ_PERCENT);
    FutureTask<T> task = new FutureTask<>(building);
    if (listenedTo) {
      Thread worker = new Thread(task, NAME);
      worker.setDaemon(true);
      worker.start();
    } else {
      task.run();
    }
    try {
      while (true) {
        try {
          T result = task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
          checkCancelled();
          return result;
        } catch (TimeoutException stillWorking) {
          reach(READ_PERCENT + (100 - READ_PERCENT) * built);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw cancelled();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
    } finally {
      isAbandoned = true;
    }
  }

  /** For the awaited work: how far it is. */
  void built(double share) {
    built = share;
    checkAwaited();
  }

  /** For the awaited work: ends it once nobody waits. An interrupt might close a shared file. */
  void checkAwaited() {
    if (isAbandoned) {
      throw cancelled();
    }
  }

  void complete(String layer) {
    for (Diagnostic diagnostic : found.all()) {
      if (listenedTo) {
        listener.warningOccurred(NAME, "features", diagnostic.in(layer).message(Spelling.JAVA));
      } else {
        unheard.report(diagnostic.in(layer));
      }
    }
    listener.progress(100);
    listener.complete();
  }

  @Override
  public void doubtful(String message) {
    found.doubtful(message);
  }

  @Override
  public void report(Diagnostic diagnostic) {
    found.report(diagnostic);
  }

  private void reach(double percent) {
    checkCancelled();
    // Whole steps only: GeoServer may write each one to a database.
    if ((int) percent > reported) {
      reported = (int) percent;
      listener.progress(reported);
    }
  }

  private static CancellationException cancelled() {
    return new CancellationException(NAME + " was cancelled");
  }
}
