package io.github.octagonhull.bench.speed;

import static io.github.octagonhull.bench.speed.Contender.OURS;
import static io.github.octagonhull.bench.speed.Contender.OURS_ON_TWO_THREADS;
import static io.github.octagonhull.bench.speed.Contender.READ;
import static io.github.octagonhull.bench.speed.Contender.READ_ON_TWO_THREADS;
import static io.github.octagonhull.bench.speed.Input.Form.ARRAYS;
import static io.github.octagonhull.bench.speed.Markdown.atLeast;
import static io.github.octagonhull.bench.speed.Markdown.atMost;
import static io.github.octagonhull.bench.speed.Markdown.marked;
import static io.github.octagonhull.bench.speed.Markdown.millis;
import static io.github.octagonhull.bench.speed.Markdown.row;
import static io.github.octagonhull.bench.speed.Markdown.table;
import static io.github.octagonhull.bench.speed.Markdown.times;
import static io.github.octagonhull.bench.speed.Report.CLASSICS;
import static io.github.octagonhull.bench.speed.Report.MILLION;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The tables for {@code double[]} input: vector and scalar, threads, growth and other JVMs. */
final class ArrayTables {
  private static final String NO_CGAL = "not installed (g++, libcgal-dev)";

  private ArrayTables() {}

  static void besideCgal(Optional<Cgal> cgal, Chart chart)
      throws IOException, InterruptedException {
    table(
        "`double[]`, 10 M points",
        "Points",
        "Only reading, ms",
        "Vector, ms",
        "Scalar, ms",
        "Scalar on two threads, ms",
        "CGAL, ms",
        "Vector over reading (≤ 2.5×)",
        "Vector faster than CGAL (≥ 5×)");
    for (String source : CLASSICS) {
      double[] vector = Jvm.PLAIN.vector().race(source, 10 * MILLION, ARRAYS, READ, OURS);
      double[] scalar = Jvm.PLAIN.race(source, 10 * MILLION, ARRAYS, OURS, OURS_ON_TWO_THREADS);
      chart.add(Chart.VECTOR, source, vector[1]);
      String theirTime = NO_CGAL;
      String lead = "";
      if (cgal.isPresent()) {
        double theirs = cgal.get().time(source, 10 * MILLION);
        chart.add(Chart.CGAL, source, theirs);
        theirTime = millis(theirs);
        lead = atLeast(5, theirs / vector[1]);
      }
      row(
          source,
          millis(vector[0]),
          millis(vector[1]),
          millis(scalar[0]),
          millis(scalar[1]),
          theirTime,
          atMost(2.5, vector[1] / vector[0]),
          lead);
    }
    table(
        "`double[]`, circle of 1 M points",
        "Path",
        "Ours, ms",
        "CGAL, ms",
        "Faster than CGAL (≥ 1×)");
    double theirs = cgal.isPresent() ? cgal.get().time("circle", MILLION) : Double.NaN;
    for (Jvm jvm : List.of(Jvm.PLAIN, Jvm.PLAIN.vector())) {
      double ours = jvm.race("circle", MILLION, ARRAYS, OURS)[0];
      row(
          jvm.flags().isEmpty() ? "scalar" : "vector",
          millis(ours),
          cgal.isPresent() ? millis(theirs) : NO_CGAL,
          cgal.isPresent() ? atLeast(1, theirs / ours) : "");
    }
  }

  static void threads() {
    table(
        "`double[]`, 100 M points, vector path",
        "Points",
        "One thread, ms",
        "Two, ms",
        "Only reading on two, ms",
        "Gain (≥ 1.6×, or at the read limit)",
        "One thread, 10 M, ms",
        "Growth (≤ 12×)");
    for (String source : CLASSICS) {
      double[] t =
          Jvm.PLAIN
              .vector()
              .race(source, 100 * MILLION, ARRAYS, OURS, OURS_ON_TWO_THREADS, READ_ON_TWO_THREADS);
      double tenth = Jvm.PLAIN.vector().race(source, 10 * MILLION, ARRAYS, OURS)[0];
      double gain = t[0] / t[1];
      row(
          source,
          millis(t[0]),
          millis(t[1]),
          millis(t[2]),
          marked(times(gain), gain >= 1.6 || t[1] <= t[2]),
          millis(tenth),
          atMost(12, t[0] / tenth));
    }
  }

  static void growth() {
    table(
        "`double[]`, scalar path: growth",
        "Points",
        "1 M, ms",
        "10 M, ms",
        "Growth (≤ 12×)",
        "Growth of only reading");
    for (String source : List.of("square", "circle", "spiral", "outliers", "decoys")) {
      double[] small = Jvm.PLAIN.race(source, MILLION, ARRAYS, OURS, READ);
      double[] large = Jvm.PLAIN.race(source, 10 * MILLION, ARRAYS, OURS, READ);
      row(
          source,
          millis(small[0]),
          millis(large[0]),
          atMost(12, large[0] / small[0]),
          times(large[1] / small[1]));
    }
  }

  static void allocation() {
    table("Allocation, square of 10 M points", "Input", "Bytes a point (< 1)");
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (Input.Form form : List.of(Input.Form.COORDINATES, ARRAYS)) {
      Input input = Input.of("square", 10 * MILLION, 0, form);
      long before = threads.getCurrentThreadAllocatedBytes();
      OURS.task.apply(input);
      double bytes = (threads.getCurrentThreadAllocatedBytes() - before) / (10.0 * MILLION);
      row("`" + form.label + "`", marked(String.format(Locale.ROOT, "%.2f", bytes), bytes < 1));
    }
  }

  static void otherJvms(List<Path> homes) throws IOException, InterruptedException {
    table(
        "`double[]`, 10 M points: vector / scalar, ms", "JVM", "square", "gauss", "disc", "strip");
    for (Path home : homes) {
      Jvm widest = new Jvm(home, List.of());
      String version = Programs.output(widest.executable(), "--version").get(0).split(" ")[1];
      for (Jvm jvm : List.of(widest, widest.with("-XX:UseAVX=2"))) {
        List<String> cells =
            new ArrayList<>(
                List.of(("Java " + version + " " + String.join(" ", jvm.flags())).trim()));
        for (String source : CLASSICS) {
          double vector = jvm.vector().race(source, 10 * MILLION, ARRAYS, OURS)[0];
          double scalar = jvm.race(source, 10 * MILLION, ARRAYS, OURS)[0];
          cells.add(marked(millis(vector) + " / " + millis(scalar), vector <= scalar));
        }
        row(cells.toArray(String[]::new));
      }
    }
  }

  static void coldRuns() throws IOException, InterruptedException {
    table(
        "A new JVM's first hulls of a 10 M disc, total ms, best of 3",
        "Flags",
        "1 hull",
        "10",
        "100",
        "400");
    for (Jvm jvm : List.of(Jvm.PLAIN, Jvm.PLAIN.with(Jvm.VECTOR_MODULE), Jvm.PLAIN.vector())) {
      List<String> command = new ArrayList<>(List.of(jvm.executable()));
      command.addAll(jvm.flags());
      command.addAll(
          List.of("-cp", System.getProperty("java.class.path"), ColdRun.class.getName(), "400"));
      List<List<String>> runs = new ArrayList<>();
      while (runs.size() < 3) {
        runs.add(Programs.output(command.toArray(String[]::new)));
      }
      List<String> cells =
          new ArrayList<>(
              List.of(jvm.flags().isEmpty() ? "none" : "`" + String.join(" ", jvm.flags()) + "`"));
      for (int calls : new int[] {1, 10, 100, 400}) {
        cells.add(
            millis(
                runs.stream()
                    .mapToDouble(run -> Double.parseDouble(run.get(calls - 1)))
                    .min()
                    .orElseThrow()));
      }
      row(cells.toArray(String[]::new));
    }
  }
}
