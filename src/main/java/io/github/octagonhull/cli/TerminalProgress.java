package io.github.octagonhull.cli;

import java.io.PrintStream;
import java.time.Duration;
import java.util.function.DoubleSupplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar that appears once a run is long, and leaves no trace. */
final class TerminalProgress implements AutoCloseable {
  private static final long PATIENCE_MILLIS = 1000;
  private static final int REDRAW_MILLIS = 200;
  private static final int STEPS = 100;

  /** Fits all but the narrowest terminal, whose width only native code could tell. */
  private static final int WIDTH = 64;

  private final PrintStream err;
  private final @Nullable Thread ticker;
  private volatile @Nullable Phase phase;
  private boolean drawn;
  private boolean closed;

  TerminalProgress(PrintStream err, boolean shown) {
    this.err = err;
    ticker = shown ? new Thread(this::tick, "progress") : null;
    if (ticker != null) {
      ticker.setDaemon(true);
      ticker.start();
    }
  }

  /** Java cannot ask about standard error alone, so the launcher tells. */
  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22.
  static boolean isOnTerminal() {
    String told = System.getProperty("octagonhull.terminal");
    return told != null ? Boolean.parseBoolean(told) : System.console() != null;
  }

  /** Starts a part of the run, whose share done another thread will ask for. */
  void begin(String name, DoubleSupplier share) {
    phase = new Phase(name, share, System.nanoTime());
  }

  private void tick() {
    try {
      Thread.sleep(PATIENCE_MILLIS);
      // Ctrl-C would leave the shell's prompt at the end of the bar.
      Runtime.getRuntime().addShutdownHook(new Thread(this::close, "progress eraser"));
      for (Phase current = phase; current != null; current = phase) {
        follow(current);
      }
    } catch (InterruptedException | IllegalStateException | OutOfMemoryError ignored) {
      // The run is over, or is about to say why not.
    }
  }

  private void follow(Phase current) throws InterruptedException {
    try (ProgressBar bar =
        new ProgressBarBuilder()
            .setTaskName(current.name())
            .setInitialMax(STEPS)
            .startsFrom(0, Duration.ofNanos(System.nanoTime() - current.startNanos()))
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(REDRAW_MILLIS)
            .continuousUpdate()
            .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
            .build()) {
      while (current.equals(phase)) {
        bar.stepTo((long) (current.share().getAsDouble() * STEPS));
        Thread.sleep(REDRAW_MILLIS / 2);
      }
    }
  }

  private synchronized void draw(String line) {
    if (!closed) {
      drawn = true;
      err.print("\r" + line);
      err.flush();
    }
  }

  @Override
  public synchronized void close() {
    // The phase leads to the groups, which must be free to go when memory has run out.
    phase = null;
    if (drawn) {
      draw(" ".repeat(WIDTH + "^C".length()) + "\r");
    }
    closed = true;
    if (ticker != null) {
      ticker.interrupt();
    }
  }

  private record Phase(String name, DoubleSupplier share, long startNanos) {}
}
