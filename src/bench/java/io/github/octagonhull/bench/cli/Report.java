package io.github.octagonhull.bench.cli;

import io.github.octagonhull.io.Feature;
import io.github.octagonhull.io.ReadOptions;
import io.github.octagonhull.io.shapefile.FeatureCursor;
import io.github.octagonhull.io.shapefile.Shapefile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * Times {@code bin/octagon-hull} and prints Markdown tables.
 *
 * <p>{@code bin/benchmark cli [--toy] [gdal] [start] [memory] [growth]} runs the named parts, or
 * all of them. {@code --toy} uses a hundredth of the data, to try the benchmark itself. The
 * generated layers take 5 GB, and stay in {@code target/bench/layers} for the next run.
 */
public final class Report {
  private static final List<String> PARTS = List.of("gdal", "start", "memory", "growth");
  private static final int RUNS = 3;

  /** A run of a tenth of a second needs more repeats to rise above the noise. */
  private static final int START_RUNS = 21;

  private final Path root = Path.of(System.getProperty("project.root", "."));
  private final Path folder = root.resolve("target/bench/layers");
  private final Path hulls = folder.resolve("hulls.shp");
  private final int shrink;

  private Report(int shrink) {
    this.shrink = shrink;
  }

  /** Prints the tables. */
  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> parts = Stream.of(args).filter(arg -> !arg.equals("--toy")).toList();
    if (!PARTS.containsAll(parts)) {
      throw new IllegalArgumentException("the arguments are --toy and " + PARTS);
    }
    Report report = new Report(parts.size() < args.length ? 100 : 1);
    Files.createDirectories(report.folder);
    // The first run builds the project.
    Command.of(report.launcher(), "--version").seconds();
    for (String part : parts.isEmpty() ? PARTS : parts) {
      switch (part) {
        case "gdal" -> report.againstGdal();
        case "start" -> report.start();
        case "memory" -> report.memory();
        default -> report.growth();
      }
    }
  }

  private void againstGdal() throws IOException, InterruptedException {
    PointLayer layer = layer(10_000_000 / shrink, 1000);
    heading(describe(layer), "octagon-hull", "ogr2ogr", "Ratio", "Target: 12×");
    if (!isInstalled("ogr2ogr")) {
      double alone = Command.medians(RUNS, ours(layer))[0];
      row("Whole process", seconds(alone), "not installed (gdal-bin)", "", "");
      return;
    }
    Path theirHulls = folder.resolve("gdal.shp");
    String sql =
        "select g, ST_ConvexHull(ST_Collect(geometry)) from " + layer.name() + " group by g";
    Command gdal =
        Command.of(
            "ogr2ogr", "-overwrite", theirHulls, layer.shp(), "-dialect", "sqlite", "-sql", sql);
    double[] times = Command.medians(RUNS, ours(layer), gdal);
    Map<Object, Geometry> found = read(hulls);
    if (found.size() != layer.groups() || !found.equals(read(theirHulls))) {
      throw new IllegalStateException("ogr2ogr found other hulls");
    }
    double ratio = times[1] / times[0];
    row(
        "Whole process, the same hulls",
        seconds(times[0]),
        seconds(times[1]),
        times(ratio),
        verdict(ratio >= 12));
  }

  private void start() throws IOException, InterruptedException {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Command oneLine =
        Command.of(java, "-cp", root.resolve("target/bench/test-classes"), OneLine.class.getName());
    Command sample = ours(root.resolve("test-data/cities.shp"), "region");
    double[] times = Command.medians(START_RUNS, sample, oneLine);
    double more = times[0] - times[1];
    heading(
        "Start-up", "octagon-hull", "A JVM that prints one line", "Difference", "Target: 0.25 s");
    row(
        "`test-data/cities.shp` by region",
        seconds(times[0]),
        seconds(times[1]),
        seconds(more),
        verdict(more <= 0.25));
  }

  private void memory() throws IOException, InterruptedException {
    heading("Memory", "Size of the .shp", "Heap", "Time", "Target: finishes");
    runInHeap(layer(80_000_000 / shrink, 1000), "256m");
    runInHeap(layer(10_000_000 / shrink, 1_000_000 / shrink), "1g");
  }

  private void runInHeap(PointLayer layer, String heap) throws IOException, InterruptedException {
    double time = ours(layer).withHeap(heap).seconds();
    try (Shapefile output = open(hulls)) {
      String size = format("%.2f GiB", Files.size(layer.shp()) / (double) (1 << 30));
      row(
          describe(layer),
          size,
          "`-Xmx" + heap + "`",
          seconds(time),
          verdict(output.count() == layer.groups()));
    }
  }

  private void growth() throws IOException, InterruptedException {
    heading("Growth", "Time", "Against a tenth", "Target: 12×");
    int points = 10_000_000 / shrink;
    series(layer(8 * points / 100, 1000), layer(8 * points / 10, 1000), layer(8 * points, 1000));
    series(
        layer(points, points / 10_000),
        layer(points, points / 1000),
        layer(points, points / 100),
        layer(points, points / 10));
  }

  private void series(PointLayer... layers) throws IOException, InterruptedException {
    Command[] commands = new Command[layers.length];
    for (int i = 0; i < layers.length; i++) {
      commands[i] = ours(layers[i]);
    }
    double[] times = Command.medians(RUNS, commands);
    row(describe(layers[0]), seconds(times[0]), "", "");
    for (int i = 1; i < layers.length; i++) {
      double ratio = times[i] / times[i - 1];
      row(describe(layers[i]), seconds(times[i]), times(ratio), verdict(ratio <= 12));
    }
  }

  private PointLayer layer(int points, int groups) {
    return new PointLayer(folder, points, groups);
  }

  private Path launcher() {
    return root.resolve("bin/octagon-hull");
  }

  private Command ours(PointLayer layer) throws IOException {
    return ours(layer.shp(), "g");
  }

  private Command ours(Path input, String field) {
    return Command.of(launcher(), input, hulls, "--group-by", field, "--force");
  }

  private static boolean isInstalled(String program) throws InterruptedException {
    try {
      Command.of(program, "--version").seconds();
      return true;
    } catch (IOException notFound) {
      return false;
    }
  }

  /** By the first field, in a form in which equal means the very same corners. */
  private static Map<Object, Geometry> read(Path shp) throws IOException {
    Map<Object, Geometry> byGroup = new HashMap<>();
    try (Shapefile file = open(shp)) {
      FeatureCursor cursor = file.features(new GeometryFactory());
      for (Feature feature = cursor.next(); feature != null; feature = cursor.next()) {
        byGroup.put(feature.values().get(0), Objects.requireNonNull(feature.geometry()).norm());
      }
    }
    return byGroup;
  }

  private static Shapefile open(Path shp) throws IOException {
    return Shapefile.open(shp, ReadOptions.DEFAULTS, System.err::println);
  }

  private static void heading(String... cells) {
    System.out.println();
    row(cells);
    System.out.println("|---".repeat(cells.length) + "|");
  }

  private static void row(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  private static String describe(PointLayer layer) {
    return format("%,d points in %,d groups", layer.points(), layer.groups());
  }

  private static String seconds(double seconds) {
    return format("%.2f s", seconds);
  }

  private static String times(double ratio) {
    return format("%.1f×", ratio);
  }

  private static String verdict(boolean met) {
    return met ? "met" : "**missed**";
  }

  private static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
