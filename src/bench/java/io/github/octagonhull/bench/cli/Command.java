package io.github.octagonhull.bench.cli;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;

/** A process, timed from its start to its exit. */
record Command(List<String> words, String javaOptions) {
  static Command of(Object... words) {
    return new Command(Arrays.stream(words).map(String::valueOf).toList(), "");
  }

  Command withHeap(String size) {
    return new Command(words, "-Xmx" + size);
  }

  /** Runs it once. A failure ends the benchmark, since its time would mean nothing. */
  double seconds() throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(words).redirectOutput(Redirect.DISCARD);
    builder.environment().put("JAVA_OPTS", javaOptions);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    long start = System.nanoTime();
    Process process = builder.start();
    String errors = new String(process.getErrorStream().readAllBytes(), Charset.defaultCharset());
    if (process.waitFor() != 0) {
      throw new IllegalStateException(words + " failed: " + errors);
    }
    return (System.nanoTime() - start) / 1e9;
  }

  /** The median time of each command. They take turns, so that a busy moment touches all. */
  static double[] medians(int runs, Command... commands) throws IOException, InterruptedException {
    double[][] times = new double[commands.length][runs];
    for (int run = 0; run < runs; run++) {
      for (int i = 0; i < commands.length; i++) {
        times[i][run] = commands[i].seconds();
      }
    }
    return Arrays.stream(times)
        .mapToDouble(each -> Arrays.stream(each).sorted().toArray()[runs / 2])
        .toArray();
  }
}
