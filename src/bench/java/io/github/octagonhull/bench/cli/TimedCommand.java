package io.github.octagonhull.bench.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A process, timed from its start to its exit. */
record TimedCommand(List<String> words, String javaOptions) {
  private static final int POLL_MILLIS = 20;

  /** The peak is that of the resident memory, or 0 where the system does not tell it. */
  record Cost(double nanos, double peakBytes) {}

  static TimedCommand of(Object... words) {
    return new TimedCommand(List.of(), "").with(words);
  }

  TimedCommand with(Object... more) {
    return new TimedCommand(
        Stream.concat(words.stream(), Stream.of(more).map(String::valueOf)).toList(), javaOptions);
  }

  /** An empty size leaves the choice to Java. */
  TimedCommand withHeap(String size) {
    return new TimedCommand(words, size.isEmpty() ? "" : "-Xmx" + size);
  }

  double nanos() {
    return run(false).nanos();
  }

  Cost cost() {
    return run(true);
  }

  /** A failure ends the benchmark, since its time would mean nothing. */
  private Cost run(boolean watchesMemory) {
    ProcessBuilder builder = new ProcessBuilder(words).redirectOutput(Redirect.DISCARD);
    builder.environment().put("JAVA_OPTS", javaOptions);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    long start = System.nanoTime();
    double peak = 0;
    try {
      Process process = builder.start();
      while (watchesMemory && !process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        peak = Math.max(peak, peakOf(process));
      }
      String errors = new String(process.getErrorStream().readAllBytes(), Charset.defaultCharset());
      if (process.waitFor() != 0) {
        throw new IllegalStateException(words + " failed: " + errors);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
    return new Cost(System.nanoTime() - start, peak);
  }

  private static double peakOf(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToDouble(line -> 1024 * Double.parseDouble(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException ended) {
      return 0;
    }
  }
}
