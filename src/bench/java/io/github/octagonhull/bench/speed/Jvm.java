package io.github.octagonhull.bench.speed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormat;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** A JVM, with its flags, in which to run a {@link Race}. */
record Jvm(Path home, List<String> flags) {
  static final Jvm PLAIN = new Jvm(Path.of(System.getProperty("java.home")), List.of());
  static final String VECTOR_MODULE = "--add-modules=jdk.incubator.vector";

  private static final int WARM_UP_ROUNDS = 6;
  private static final int ROUNDS = 20;
  private static final TimeValue TURN = TimeValue.milliseconds(80);

  Jvm with(String... more) {
    List<String> all = new ArrayList<>(flags);
    all.addAll(List.of(more));
    return new Jvm(home, all);
  }

  /** The vector path from the first call, as a long-running program has it after its trial. */
  Jvm vector() {
    return with(VECTOR_MODULE, "-Doctagonhull.vector=true");
  }

  String executable() {
    return home.resolve("bin/java").toString();
  }

  /** Each contender's nanoseconds for one hull: the mean of its best turn. */
  double[] race(String source, int size, Input.Form form, Contender... contenders) {
    OptionsBuilder options = new OptionsBuilder();
    options
        .include(Race.class.getName())
        .param("source", source)
        .param("size", Integer.toString(size))
        .param("form", form.name())
        .param(
            "contenders",
            Arrays.stream(contenders).map(Enum::name).collect(Collectors.joining(" ")))
        .jvm(executable())
        .jvmArgs(flags.toArray(String[]::new))
        .forks(1)
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.NANOSECONDS)
        .warmupIterations(WARM_UP_ROUNDS * contenders.length)
        .warmupTime(TURN)
        .measurementIterations(ROUNDS * contenders.length)
        .measurementTime(TURN)
        .shouldFailOnError(true);
    // The forked JVM's warnings stay out of the tables.
    OutputFormat quiet = OutputFormatFactory.createFormatInstance(System.err, VerboseMode.SILENT);
    double[] best = new double[contenders.length];
    Arrays.fill(best, Double.POSITIVE_INFINITY);
    try {
      int turn = 0;
      for (IterationResult result :
          new Runner(options.build(), quiet)
              .runSingle()
              .getAggregatedResult()
              .getIterationResults()) {
        int contender = turn++ % contenders.length;
        best[contender] =
            Math.min(best[contender], result.getPrimaryResult().getScore() / Race.setsOf(size));
      }
    } catch (RunnerException e) {
      throw new IllegalStateException("the race on " + source + " failed", e);
    }
    return best;
  }
}
