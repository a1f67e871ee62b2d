package io.github.octagonhull.bench.speed;

import io.github.octagonhull.bench.cli.CommandLineReport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * Prints the tables of {@code docs/performance.md}.
 *
 * <p>{@code bin/benchmark speed [PART]... [--layer POINTS.shp] [--java JAVA_HOME]...} runs the
 * named parts, or all of them. Running both {@code jts} and {@code cgal} redraws the chart.
 */
public final class SpeedReport {
  static final int MILLION = 1_000_000;
  static final List<String> CLASSICS = List.of("square", "gauss", "disc", "strip");

  private static final List<String> PARTS =
      List.of(
          "jts",
          "awkward",
          "shapes",
          "small",
          "vector",
          "cgal",
          "threads",
          "growth",
          "allocation",
          "jvms",
          "cold",
          "cli");

  private SpeedReport() {}

  /** Prints the tables. */
  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> parts = new ArrayList<>();
    List<Path> homes = new ArrayList<>(List.of(Jvm.PLAIN.home()));
    String layer = null;
    for (Iterator<String> words = List.of(args).iterator(); words.hasNext(); ) {
      String word = words.next();
      if (word.equals("--layer") && words.hasNext()) {
        layer = words.next();
      } else if (word.equals("--java") && words.hasNext()) {
        homes.add(Path.of(words.next()));
      } else if (PARTS.contains(word)) {
        parts.add(word);
      } else {
        System.err.println("The arguments are --layer POINTS.shp, --java JAVA_HOME and " + PARTS);
        System.exit(2);
      }
    }
    List<String> chosen = parts.isEmpty() ? PARTS : parts;
    Path root = Path.of(System.getProperty("project.root", "."));
    SpeedChart chart = new SpeedChart();
    for (String part : chosen) {
      switch (part) {
        case "jts" -> JtsTables.large(chart);
        case "awkward" -> JtsTables.awkward();
        case "vector" -> ArrayTables.besideVectorApi(root);
        case "shapes" -> JtsTables.shapes(layer);
        case "small" -> JtsTables.small();
        case "cgal" -> ArrayTables.besideCgal(Cgal.build(root), chart);
        case "threads" -> ArrayTables.threads();
        case "growth" -> ArrayTables.growth();
        case "allocation" -> ArrayTables.allocation();
        case "jvms" -> ArrayTables.otherJvms(homes);
        case "cold" -> ArrayTables.coldRuns();
        default -> CommandLineReport.main(new String[0]);
      }
    }
    if (chosen.containsAll(List.of("jts", "cgal"))) {
      chart.save(root.resolve("docs/images/speed.png"));
    }
  }
}
