package io.github.octagonhull.bench.speed;

import static io.github.octagonhull.bench.harness.Figures.decimals;
import static io.github.octagonhull.bench.harness.Figures.millis;
import static io.github.octagonhull.bench.harness.Figures.times;
import static io.github.octagonhull.bench.speed.HullContender.ACCUMULATOR_IN_BULK;
import static io.github.octagonhull.bench.speed.HullContender.OURS;
import static io.github.octagonhull.bench.speed.HullContender.OURS_ON_TWO_THREADS;
import static io.github.octagonhull.bench.speed.HullContender.READ;
import static io.github.octagonhull.bench.speed.HullContender.READ_ON_TWO_THREADS;
import static io.github.octagonhull.bench.speed.HullContender.VECTOR_API;
import static io.github.octagonhull.bench.speed.Input.Form.ARRAYS;
import static io.github.octagonhull.bench.speed.SpeedReport.CLASSICS;
import static io.github.octagonhull.bench.speed.SpeedReport.MILLION;

import com.sun.management.ThreadMXBean;
import io.github.octagonhull.bench.harness.MarkdownTable;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The tables for {@code double[]} input: peers, threads, growth and other JVMs. */
final class ArrayTables {
  private ArrayTables() {}

  static void besideVectorApi(Path root) throws IOException, InterruptedException {
    Jvm jvm = VectorApiHull.build(root);
    MarkdownTable table =
        MarkdownTable.print(
            "`double[]`, 10 M points",
            "Points",
            "Only reading, ms",
            "`indices`, ms",
            "`addAll`, ms",
            "Vector API, ms",
            "`indices` over the Vector API");
    for (String source : CLASSICS) {
      double[] t =
          jvm.race(source, 10 * MILLION, ARRAYS, READ, OURS, ACCUMULATOR_IN_BULK, VECTOR_API);
      table.row(source, millis(t[0]), millis(t[1]), millis(t[2]), millis(t[3]), times(t[1] / t[3]));
    }
  }

  static void besideCgal(Optional<Cgal> cgal, SpeedChart chart)
      throws IOException, InterruptedException {
    MarkdownTable table =
        MarkdownTable.print(
            "`double[]` beside CGAL: 10 M points, or a circle of 1 M",
            "Points",
            "Ours, ms",
            "CGAL, ms",
            "Faster than CGAL");
    for (String source : List.of("square", "gauss", "disc", "strip", "circle")) {
      int size = CLASSICS.contains(source) ? 10 * MILLION : MILLION;
      double ours = Jvm.PLAIN.race(source, size, ARRAYS, OURS)[0];
      if (cgal.isEmpty()) {
        table.row(source, millis(ours), "not installed (g++, libcgal-dev)", "");
        continue;
      }
      double theirs = cgal.get().time(source, size);
      table.row(source, millis(ours), millis(theirs), times(theirs / ours));
      if (CLASSICS.contains(source)) {
        chart.add(SpeedChart.ARRAYS, source, ours);
        chart.add(SpeedChart.CGAL, source, theirs);
      }
    }
  }

  static void threads() {
    MarkdownTable table =
        MarkdownTable.print(
            "`double[]`, 100 M points",
            "Points",
            "One thread, ms",
            "Two, ms",
            "Only reading on two, ms",
            "Gain");
    for (String source : CLASSICS) {
      double[] t =
          Jvm.PLAIN.race(
              source, 100 * MILLION, ARRAYS, OURS, OURS_ON_TWO_THREADS, READ_ON_TWO_THREADS);
      table.row(source, millis(t[0]), millis(t[1]), millis(t[2]), times(t[0] / t[1]));
    }
  }

  static void growth() {
    MarkdownTable table =
        MarkdownTable.print(
            "`double[]`: growth",
            "Points",
            "1 M, ms",
            "10 M, ms",
            "Growth",
            "Growth of only reading");
    for (String source : List.of("square", "circle", "spiral", "outliers", "decoys")) {
      double[] small = Jvm.PLAIN.race(source, MILLION, ARRAYS, OURS, READ);
      double[] large = Jvm.PLAIN.race(source, 10 * MILLION, ARRAYS, OURS, READ);
      table.row(
          source,
          millis(small[0]),
          millis(large[0]),
          times(large[0] / small[0]),
          times(large[1] / small[1]));
    }
  }

  static void allocation() {
    MarkdownTable table =
        MarkdownTable.print("Allocation, square of 10 M points", "Input", "Bytes a point");
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (Input.Form form : List.of(Input.Form.COORDINATES, ARRAYS)) {
      Input input = Input.of("square", 10 * MILLION, 0, form);
      long before = threads.getCurrentThreadAllocatedBytes();
      OURS.task.apply(input);
      double bytes = (threads.getCurrentThreadAllocatedBytes() - before) / (10.0 * MILLION);
      table.row("`" + form.label + "`", decimals(2, bytes));
    }
  }

  static void otherJvms(List<Path> homes) throws IOException, InterruptedException {
    MarkdownTable table =
        MarkdownTable.print(
            "`double[]`, 10 M points, ms", "JVM", "square", "gauss", "disc", "strip");
    for (Path home : homes) {
      Jvm widest = new Jvm(home, List.of());
      String version = Programs.output(widest.executable(), "--version").get(0).split(" ")[1];
      for (Jvm jvm : List.of(widest, widest.with("-XX:UseAVX=2"))) {
        List<String> cells =
            new ArrayList<>(
                List.of(("Java " + version + " " + String.join(" ", jvm.flags())).trim()));
        for (String source : CLASSICS) {
          cells.add(millis(jvm.race(source, 10 * MILLION, ARRAYS, OURS)[0]));
        }
        table.row(cells.toArray(String[]::new));
      }
    }
  }

  static void coldRuns() throws IOException, InterruptedException {
    MarkdownTable table =
        MarkdownTable.print(
            "A new JVM's first hulls of a 10 M disc, best of 3", "Hulls", "Total, ms");
    String classPath = System.getProperty("java.class.path");
    List<List<String>> runs = new ArrayList<>();
    while (runs.size() < 3) {
      runs.add(
          Programs.output(
              Jvm.PLAIN.executable(), "-cp", classPath, ColdRun.class.getName(), "400"));
    }
    for (int calls : new int[] {1, 10, 100, 400}) {
      double best =
          runs.stream()
              .mapToDouble(run -> Double.parseDouble(run.get(calls - 1)))
              .min()
              .orElseThrow();
      table.row(Integer.toString(calls), millis(best));
    }
  }
}
