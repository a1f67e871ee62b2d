package io.github.octagonhull.bench.cli;

import io.github.octagonhull.bench.harness.Race;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;

/** A process, timed from its start to its exit. */
record TimedCommand(List<String> words, String javaOptions) {
  static TimedCommand of(Object... words) {
    return new TimedCommand(Arrays.stream(words).map(String::valueOf).toList(), "");
  }

  TimedCommand withHeap(String size) {
    return new TimedCommand(words, "-Xmx" + size);
  }

  /** Runs it once. A failure ends the benchmark, since its time would mean nothing. */
  double nanos() {
    ProcessBuilder builder = new ProcessBuilder(words).redirectOutput(Redirect.DISCARD);
    builder.environment().put("JAVA_OPTS", javaOptions);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    long start = System.nanoTime();
    try {
      Process process = builder.start();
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
    return System.nanoTime() - start;
  }

  /** The median nanoseconds of each command. */
  static double[] medians(int runs, TimedCommand... commands) {
    Race<TimedCommand> race = Race.run(List.of(commands), 0, runs, TimedCommand::nanos);
    return Arrays.stream(commands).mapToDouble(race::median).toArray();
  }
}
