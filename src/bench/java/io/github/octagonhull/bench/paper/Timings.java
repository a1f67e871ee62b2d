package io.github.octagonhull.bench.paper;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every timing of one run, in nanoseconds a point. Kept in a file, to be drawn again. */
final class Timings {
  /** The size of the tables' average case, which every contender reaches. */
  static final int AVERAGE_SIZE = 1_000_000;

  /** The size of the tables' worst case, which every contender reaches. */
  static final int WORST_SIZE = 10_000;

  private static final int LARGEST_SIZE = 10_000_000;

  /** Below this, set-up hides the growth. */
  static final int FIT_FROM = 10_000;

  private static final int[] RECTANGLE_SIZES = {
    1_000, 3_000, 10_000, 30_000, 100_000, 300_000, AVERAGE_SIZE, LARGEST_SIZE
  };
  private static final int[] CIRCLE_SIZES = {
    100, 300, 1_000, 3_000, WORST_SIZE, 30_000, 100_000, 300_000, 1_000_000
  };

  /** Past the tables' size, a contender stops before a hull that must take longer than this. */
  private static final double RETIRING_NANOS = 0.45e9;

  private static final int WARM_UP_MILLIS = 150;

  private static final String HEADER = "data\talgorithm\tpoints\tns_per_point_in_each_round";

  /** A kind of points, and how many. */
  record Setting(PointModel model, int size) {}

  private record Key(String data, String contender, int size) {}

  private final String machine;
  private final Map<Key, List<Double>> rounds = new LinkedHashMap<>();

  private Timings(String machine) {
    this.machine = machine;
  }

  /** Runs the races. A quick run has one round, and is only good as a check. */
  static Timings measure(boolean quick) throws IOException, ReflectiveOperationException {
    Timings timings = new Timings(thisMachine() + (quick ? ", one round only" : ""));
    timings.race(PointModel.RECTANGLE, RECTANGLE_SIZES, quick ? 1 : 7);
    timings.race(PointModel.DISC, new int[] {AVERAGE_SIZE}, quick ? 1 : 3);
    timings.race(PointModel.CENTRAL_DISC, new int[] {AVERAGE_SIZE}, quick ? 1 : 3);
    timings.race(PointModel.CIRCLE, CIRCLE_SIZES, quick ? 1 : 3);
    return timings;
  }

  private void race(PointModel model, int[] sizes, int count)
      throws IOException, ReflectiveOperationException {
    int tableSize = model == PointModel.CIRCLE ? WORST_SIZE : AVERAGE_SIZE;
    Map<Integer, List<EngineContender>> fields = new HashMap<>();
    for (int round = 0; round < count; round++) {
      System.err.println("Timing: " + model.title + ", round " + (round + 1) + " of " + count);
      try (IsolatedEngines engines = new IsolatedEngines()) {
        engines.warmUp(batch(model, tableSize / 50, -1), WARM_UP_MILLIS);
        for (int size : sizes) {
          List<EngineContender> field =
              fields.computeIfAbsent(
                  size, next -> next > tableSize ? fitFor(model, next) : EngineContender.all());
          record(model.title, size, engines.run(field, batch(model, size, round)));
        }
      }
    }
  }

  /** Those who could finish in time if they kept the pace of their largest set so far. */
  private List<EngineContender> fitFor(PointModel model, int size) {
    return EngineContender.all().stream()
        .filter(
            contender -> {
              List<double[]> points = curve(model, contender).points();
              return points.get(points.size() - 1)[1] * size <= RETIRING_NANOS;
            })
        .toList();
  }

  /** Small sets come many to a round: on one repeated set the processor learns every branch. */
  private static List<PointSet> batch(PointModel model, int size, int round) {
    int count = Math.max(1, (model == PointModel.CIRCLE ? 20_000 : 200_000) / size);
    return IntStream.range(0, count).mapToObj(k -> model.sample(size, round * count + k)).toList();
  }

  private void record(String data, int size, Map<EngineContender, Double> nanos) {
    for (EngineContender contender : EngineContender.all()) {
      if (nanos.containsKey(contender)) {
        rounds
            .computeIfAbsent(new Key(data, contender.label(), size), key -> new ArrayList<>())
            .add(nanos.get(contender));
      }
    }
  }

  private static String thisMachine() throws IOException {
    String processor = System.getProperty("os.arch");
    Path cpuInfo = Path.of("/proc/cpuinfo");
    if (Files.isReadable(cpuInfo)) {
      try (Stream<String> lines = Files.lines(cpuInfo)) {
        processor =
            lines
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse(processor);
      }
    }
    return "%s, %d cores, Java %s"
        .formatted(
            processor,
            Runtime.getRuntime().availableProcessors(),
            System.getProperty("java.version"));
  }

  String machine() {
    return machine;
  }

  GrowthCurve curve(PointModel model, EngineContender contender) {

    GrowthCurve curve = new GrowthCurve();
    rounds.forEach(
        (key, nanos) -> {
          if (key.data().equals(model.title) && key.contender().equals(contender.label())) {
            curve.add(
                key.size(),
                GrowthCurve.median(nanos.stream().mapToDouble(Double::doubleValue).toArray()));
          }
        });
    return curve;
  }

  /**
   * How many times faster one contender is than another. Ratios are taken within each round, where
   * both had the same points and the same machine, and then their median.
   */
  double speedUp(EngineContender ours, EngineContender rival, Setting setting) {
    List<Double> own = rounds.get(new Key(setting.model().title, ours.label(), setting.size()));
    List<Double> other = rounds.get(new Key(setting.model().title, rival.label(), setting.size()));
    return GrowthCurve.median(
        IntStream.range(0, own.size()).mapToDouble(k -> other.get(k) / own.get(k)).toArray());
  }

  /** The k with which the time for a whole hull grows as N^k. */
  double growth(PointModel model, EngineContender contender) {
    return 1 + curve(model, contender).exponentFrom(FIT_FROM);
  }

  void write(Path file) throws IOException {
    List<String> lines = new ArrayList<>(List.of("# " + machine, HEADER));
    rounds.forEach(
        (key, nanos) -> {
          StringJoiner cell = new StringJoiner(" ");
          nanos.forEach(time -> cell.add(String.format(Locale.ROOT, "%.2f", time)));
          lines.add(key.data() + "\t" + key.contender() + "\t" + key.size() + "\t" + cell);
        });
    Files.write(file, lines);
  }

  static Timings read(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    Timings timings = new Timings(lines.get(0).substring("# ".length()));
    for (String line : lines.subList(2, lines.size())) {
      String[] cells = line.split("\t");
      timings.rounds.put(
          new Key(cells[0], cells[1], Integer.parseInt(cells[2])),
          Stream.of(cells[3].split(" ")).map(Double::valueOf).toList());
    }
    return timings;
  }
}
