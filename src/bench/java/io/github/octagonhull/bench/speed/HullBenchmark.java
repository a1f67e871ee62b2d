package io.github.octagonhull.bench.speed;

import java.util.Arrays;
import java.util.function.Function;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.Blackhole;

/**
 * The JMH benchmark. Contenders take turns, an iteration each, on the same points in the same JVM,
 * so that a shared machine's slow spells fall on all of them alike.
 */
@State(Scope.Benchmark)
public class HullBenchmark {
  /** Small inputs come as many different sets, or the branch predictor would learn the one. */
  private static final int POINTS_AT_LEAST = 100_000;

  @Param("square")
  public String source = "";

  @Param("1000")
  public int size;

  @Param("COORDINATES")
  public String form = "";

  @Param("OURS JTS")
  public String contenders = "";

  private Input[] inputs = {};
  private HullContender[] order = {};
  private int iteration = -1;

  /** The hulls that one call of {@link #hulls} computes. */
  static int setsOf(int size) {
    return Math.max(1, POINTS_AT_LEAST / size);
  }

  @Setup(Level.Trial)
  public void generate() {
    inputs = new Input[setsOf(size)];
    Arrays.setAll(inputs, seed -> Input.of(source, size, seed, Input.Form.valueOf(form)));
    order =
        Arrays.stream(contenders.split(" "))
            .map(HullContender::valueOf)
            .toArray(HullContender[]::new);
    System.gc();
  }

  @Setup(Level.Iteration)
  public void takeTurns() {
    iteration++;
  }

  @Benchmark
  public void hulls(Blackhole results) {
    Function<Input, Object> task = order[iteration % order.length].task;
    for (Input input : inputs) {
      results.consume(task.apply(input));
    }
  }

  @TearDown(Level.Trial)
  public void verify() {
    for (HullContender contender : order) {
      Arrays.stream(inputs).forEach(contender::verify);
    }
  }
}
