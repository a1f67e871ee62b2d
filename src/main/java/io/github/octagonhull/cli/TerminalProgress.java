package io.github.octagonhull.cli;

import java.io.PrintStream;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** A progress bar that appears once a run is long, and leaves no trace. */
final class TerminalProgress implements AutoCloseable {
  private static final long PATIENCE_MILLIS = 1000;
  private static final int REDRAW_MILLIS = 200;
  private static final int BAR_WIDTH = 30;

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
      while (true) {
        redraw();
        Thread.sleep(REDRAW_MILLIS);
      }
    } catch (InterruptedException | IllegalStateException | OutOfMemoryError ignored) {
      // The run is over, or is about to say why not.
    }
  }

  private void redraw() {
    Phase current = phase;
    if (current != null) {
      draw(line(current));
    }
  }

  /** Such as {@code Reading 50% [===> ] 0:07 / 0:14}, with the time so far and in all. */
  private static String line(Phase phase) {
    double share = Math.max(0, Math.min(1, phase.share().getAsDouble()));
    double seconds = (System.nanoTime() - phase.startNanos()) / 1e9;
    String bar = "=".repeat((int) (share * (BAR_WIDTH - 1))) + ">";
    String times = clock(seconds) + (share >= 0.01 ? " / " + clock(seconds / share) : "");
    return String.format(
        Locale.ROOT,
        "%-8s %3d%% [%-" + BAR_WIDTH + "s] %-17s",
        phase.name(),
        (int) (100 * share),
        bar,
        times);
  }

  private static String clock(double seconds) {
    return String.format(Locale.ROOT, "%d:%02d", (long) seconds / 60, (long) seconds % 60);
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
