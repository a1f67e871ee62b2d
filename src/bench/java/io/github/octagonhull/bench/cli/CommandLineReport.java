package io.github.octagonhull.bench.cli;

import static io.github.octagonhull.bench.harness.Figures.count;
import static io.github.octagonhull.bench.harness.Figures.decimals;
import static io.github.octagonhull.bench.harness.Figures.seconds;
import static io.github.octagonhull.bench.harness.Figures.times;

import io.github.octagonhull.bench.harness.MarkdownTable;
import io.github.octagonhull.io.shapefile.Shapefile;
import io.github.octagonhull.record.ReadOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;

/**
 * Times {@code bin/octagon-hull} and prints Markdown tables.
 *
 * <p>{@code bin/benchmark cli [--toy] [files] [gdal] [start] [memory] [growth]} runs the named
 * parts, or all of them. {@code --toy} uses a hundredth of the data, to try the benchmark itself.
 * The generated layers take 8 GB, and stay in {@code target/bench/layers} for the next run.
 */
public final class CommandLineReport {
  private static final List<String> PARTS = List.of("files", "gdal", "start", "memory", "growth");
  private static final int RUNS = 3;

  /** A run of a tenth of a second needs more repeats to rise above the noise. */
  private static final int START_RUNS = 21;

  private final Path root = Path.of(System.getProperty("project.root", "."));
  private final Path folder = root.resolve("target/bench/layers");
  private final Path hulls = folder.resolve("hulls.shp");
  private final int shrink;

  private CommandLineReport(int shrink) {
    this.shrink = shrink;
  }

  /** Prints the tables. */
  public static void main(String[] args) throws IOException {
    List<String> parts = Stream.of(args).filter(arg -> !arg.equals("--toy")).toList();
    if (!PARTS.containsAll(parts)) {
      throw new IllegalArgumentException("the arguments are --toy and " + PARTS);
    }
    CommandLineReport report = new CommandLineReport(parts.size() < args.length ? 100 : 1);
    Files.createDirectories(report.folder);
    // The first run builds the project.
    TimedCommand.of(report.launcher(), "--version").nanos();
    for (String part : parts.isEmpty() ? PARTS : parts) {
      switch (part) {
        case "files" -> new FileTable(report.launcher(), report.folder, report.shrink).print();
        case "gdal" -> report.againstGdal();
        case "start" -> report.start();
        case "memory" -> report.memory();
        default -> report.growth();
      }
    }
  }

  private void againstGdal() throws IOException {
    PointLayer layer = layer(10_000_000 / shrink, 1000);
    MarkdownTable table =
        MarkdownTable.print("Beside GDAL", describe(layer), "octagon-hull", "ogr2ogr", "Ratio");
    if (!isInstalled("ogr2ogr")) {
      double alone = TimedCommand.medians(RUNS, ours(layer))[0];
      table.row("Whole process", seconds(alone), "not installed (gdal-bin)", "");
      return;
    }
    Path theirHulls = folder.resolve("gdal.shp");
    String sql =
        "select g, ST_ConvexHull(ST_Collect(geometry)) from " + layer.name() + " group by g";
    TimedCommand gdal =
        TimedCommand.of(
            "ogr2ogr", "-overwrite", theirHulls, layer.shp(), "-dialect", "sqlite", "-sql", sql);
    double[] times = TimedCommand.medians(RUNS, ours(layer), gdal);
    Map<Object, Geometry> theirs = new HashMap<>();
    WrittenHulls.read(theirHulls).forEach((group, hull) -> theirs.put(group, hull.geometry()));
    if (theirs.size() != layer.groups()) {
      throw new IllegalStateException("ogr2ogr found other groups");
    }
    WrittenHulls.check(hulls, theirs);
    table.row(
        "Whole process, the same hulls",
        seconds(times[0]),
        seconds(times[1]),
        times(times[1] / times[0]));
  }

  private void start() throws IOException {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    TimedCommand oneLine =
        TimedCommand.of(
            java, "-cp", root.resolve("target/bench/test-classes"), OneLineProgram.class.getName());
    TimedCommand sample = ours(root.resolve("test-data/cities.shp"), "region");
    double[] times = TimedCommand.medians(START_RUNS, sample, oneLine);
    MarkdownTable.print(
            "Start-up", "Input", "octagon-hull", "A JVM that prints one line", "Difference")
        .row(
            "`test-data/cities.shp` by region",
            seconds(times[0]),
            seconds(times[1]),
            seconds(times[0] - times[1]));
  }

  private void memory() throws IOException {
    MarkdownTable table =
        MarkdownTable.print("Memory", "Input", "Size of the .shp", "Heap", "Time");
    runInHeap(table, layer(80_000_000 / shrink, 1000), "256m");
    runInHeap(table, layer(10_000_000 / shrink, 1_000_000 / shrink), "1g");
  }

  private void runInHeap(MarkdownTable table, PointLayer layer, String heap) throws IOException {
    double time = ours(layer).withHeap(heap).nanos();
    try (Shapefile output = open(hulls)) {
      if (output.count() != layer.groups()) {
        throw new IllegalStateException(output.count() + " hulls of " + describe(layer));
      }
    }
    String size = decimals(2, Files.size(layer.shp()) / (double) (1 << 30)) + " GiB";
    table.row(describe(layer), size, "`-Xmx" + heap + "`", seconds(time));
  }

  private void growth() throws IOException {
    MarkdownTable table = MarkdownTable.print("Growth", "Input", "Time", "Against a tenth");
    int points = 10_000_000 / shrink;
    series(
        table,
        layer(8 * points / 100, 1000),
        layer(8 * points / 10, 1000),
        layer(8 * points, 1000));
    series(
        table,
        layer(points, points / 10_000),
        layer(points, points / 1000),
        layer(points, points / 100),
        layer(points, points / 10));
  }

  private void series(MarkdownTable table, PointLayer... layers) throws IOException {
    TimedCommand[] commands = new TimedCommand[layers.length];
    for (int i = 0; i < layers.length; i++) {
      commands[i] = ours(layers[i]);
    }
    double[] times = TimedCommand.medians(RUNS, commands);
    for (int i = 0; i < layers.length; i++) {
      table.row(
          describe(layers[i]), seconds(times[i]), i == 0 ? "" : times(times[i] / times[i - 1]));
    }
  }

  private PointLayer layer(int points, int groups) {
    return new PointLayer(folder, points, groups);
  }

  private Path launcher() {
    return root.resolve("bin/octagon-hull");
  }

  private TimedCommand ours(PointLayer layer) throws IOException {
    return ours(layer.shp(), "g");
  }

  private TimedCommand ours(Path input, String field) {
    return TimedCommand.of(launcher(), input, hulls, "--group-by", field, "--force");
  }

  private static boolean isInstalled(String program) {
    try {
      TimedCommand.of(program, "--version").nanos();
      return true;
    } catch (UncheckedIOException notFound) {
      return false;
    }
  }

  private static Shapefile open(Path shp) throws IOException {
    return Shapefile.open(shp, ReadOptions.DEFAULTS, System.err::println);
  }

  private static String describe(PointLayer layer) {
    return count(layer.points()) + " points in " + count(layer.groups()) + " groups";
  }
}
