package io.github.octagonhull.bench.library;

import io.github.octagonhull.Algorithm;
import io.github.octagonhull.Box;
import io.github.octagonhull.HullEngine;
import io.github.octagonhull.OctagonHull;
import io.github.octagonhull.bench.harness.Race;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Contenders take turns on the same points, in a JVM that has run nothing else. */
final class LibraryRace {
  /** Small inputs come as many different sets, or the branch predictor would learn the one. */
  private static final int POINTS_AT_LEAST = 1_200_000;

  private static final int WARM_UP_ROUNDS = 3;
  private static final int ROUNDS = 7;
  private static final double TURN_NANOS = 80e6;

  /** A contender that has had this long, and two turns, sits out the other rounds. */
  private static final double ENOUGH_NANOS = 1.5e9;

  /** Exact, and without any of the filters that are being timed. */
  private static final HullEngine REFERENCE =
      OctagonHull.engine().algorithm(Algorithm.MONOTONE_CHAIN).box(Box.OCTAGON);

  /** Takes every result, so that the JIT cannot leave out the work. */
  static Object sink = "";

  private final Input[] inputs;
  private final Map<HullContender, List<Double>> turns = new EnumMap<>(HullContender.class);

  private LibraryRace(Input[] inputs) {
    this.inputs = inputs;
  }

  /** Each contender's nanoseconds for one hull, in its best turn. Throws if a hull is wrong. */
  static double[] run(
      List<String> flags, Workload workload, int size, Input.Form form, HullContender... contenders)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(flags);
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), LibraryRace.class.getName()));
    command.addAll(List.of(workload.name(), Integer.toString(size), form.name()));
    Stream.of(contenders).map(Enum::name).forEach(command::add);
    return Programs.output(command.toArray(String[]::new)).stream()
        .filter(line -> line.matches("[\\d.E]+"))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  /** The other side of {@link #run}. */
  public static void main(String[] args) {
    Workload workload = Workload.valueOf(args[0]);
    int size = Integer.parseInt(args[1]);
    Input[] inputs = new Input[Math.max(1, POINTS_AT_LEAST / size)];
    Arrays.setAll(inputs, seed -> Input.of(workload, size, seed, Input.Form.valueOf(args[2])));
    List<HullContender> contenders = Stream.of(args).skip(3).map(HullContender::valueOf).toList();
    System.gc();
    Race<HullContender> race =
        Race.run(contenders, WARM_UP_ROUNDS, ROUNDS, new LibraryRace(inputs)::turn);
    for (Input input : inputs) {
      int[] expected = REFERENCE.indices(input.x(), input.y());
      for (HullContender contender : contenders) {
        // JTS overflows on that value, and finds another hull.
        if (contender != HullContender.JTS || workload != Workload.HUGE_NO_DATA) {
          contender.verify(input, expected);
        }
      }
    }
    contenders.forEach(contender -> System.out.println(race.best(contender) / inputs.length));
  }

  /** The mean nanoseconds for all the inputs. */
  private double turn(HullContender contender) {
    List<Double> earlier = turns.computeIfAbsent(contender, first -> new ArrayList<>());
    double best = earlier.stream().min(Double::compare).orElse(0.0);
    if (earlier.size() >= 2 && earlier.size() * best > ENOUGH_NANOS) {
      return best;
    }
    long start = System.nanoTime();
    int passes = 0;
    for (; System.nanoTime() - start < TURN_NANOS; passes++) {
      for (Input input : inputs) {
        sink = contender.task.apply(input);
      }
    }
    earlier.add((double) (System.nanoTime() - start) / passes);
    return earlier.get(earlier.size() - 1);
  }
}
