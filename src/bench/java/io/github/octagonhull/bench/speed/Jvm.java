package io.github.octagonhull.bench.speed;

import io.github.octagonhull.bench.harness.Race;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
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

/** A JVM, with its flags, in which to run a {@link HullBenchmark}. */
record Jvm(Path home, List<String> flags) {
  static final Jvm PLAIN = new Jvm(Path.of(System.getProperty("java.home")), List.of());

  private static final int WARM_UP_ROUNDS = 4;
  private static final int ROUNDS = 12;
  private static final TimeValue TURN = TimeValue.milliseconds(80);

  Jvm with(String... more) {
    List<String> all = new ArrayList<>(flags);
    all.addAll(List.of(more));
    return new Jvm(home, all);
  }

  String executable() {
    return home.resolve("bin/java").toString();
  }

  /** Each contender's nanoseconds for one hull: the mean of its best turn. */
  double[] race(String source, int size, Input.Form form, HullContender... contenders) {
    OptionsBuilder options = new OptionsBuilder();
    options
        .include(HullBenchmark.class.getName())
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
    try {
      Iterator<IterationResult> turns =
          new Runner(options.build(), quiet)
              .runSingle()
              .getAggregatedResult()
              .getIterationResults()
              .iterator();
      Race<HullContender> race =
          Race.run(
              List.of(contenders),
              0,
              ROUNDS,
              contender -> turns.next().getPrimaryResult().getScore() / HullBenchmark.setsOf(size));
      return Arrays.stream(contenders).mapToDouble(race::best).toArray();
    } catch (RunnerException e) {
      throw new IllegalStateException("the race on " + source + " failed", e);
    }
  }
}
