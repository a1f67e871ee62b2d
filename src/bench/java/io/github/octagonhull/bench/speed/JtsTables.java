package io.github.octagonhull.bench.speed;

import static io.github.octagonhull.bench.speed.Contender.JTS;
import static io.github.octagonhull.bench.speed.Contender.OURS;
import static io.github.octagonhull.bench.speed.Contender.READ;
import static io.github.octagonhull.bench.speed.Markdown.atLeast;
import static io.github.octagonhull.bench.speed.Markdown.atMost;
import static io.github.octagonhull.bench.speed.Markdown.count;
import static io.github.octagonhull.bench.speed.Markdown.millis;
import static io.github.octagonhull.bench.speed.Markdown.row;
import static io.github.octagonhull.bench.speed.Markdown.table;
import static io.github.octagonhull.bench.speed.Report.CLASSICS;
import static io.github.octagonhull.bench.speed.Report.MILLION;

import io.github.octagonhull.bench.speed.Input.Form;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tables that set JTS input beside JTS's own hull, on one thread and with no JVM flags. */
final class JtsTables {
  private JtsTables() {}

  static void large(Chart chart) {
    table(
        "`Coordinate[]`, 10 M points",
        "Points",
        "Only reading, ms",
        "Ours, ms",
        "JTS, ms",
        "Over reading (≤ 1.5×)",
        "Faster than JTS (≥ 5×)");
    double product = 1;
    for (String source : CLASSICS) {
      double[] t = Jvm.PLAIN.race(source, 10 * MILLION, Form.COORDINATES, READ, OURS, JTS);
      row(
          source,
          millis(t[0]),
          millis(t[1]),
          millis(t[2]),
          atMost(1.5, t[1] / t[0]),
          atLeast(5, t[2] / t[1]));
      product *= t[2] / t[1];
      chart.add(Chart.OURS, source, t[1]);
      chart.add(Chart.JTS, source, t[2]);
    }
    row(
        "geometric mean (≥ 18×)",
        "",
        "",
        "",
        "",
        atLeast(18, Math.pow(product, 1.0 / CLASSICS.size())));
  }

  static void shapes(@Nullable String layer) {
    table(
        "Other points, as `Coordinate[]`",
        "Points",
        "Count",
        "Ours, ms",
        "JTS, ms",
        "Faster than JTS",
        "Target");
    // Each in its own JVM: collecting a million-vertex hull would spill into the other's turn.
    double ours = Jvm.PLAIN.race("circle", MILLION, Form.COORDINATES, OURS)[0];
    double theirs = Jvm.PLAIN.race("circle", MILLION, Form.COORDINATES, JTS)[0];
    compare("circle", MILLION, ours, theirs, 8);
    for (String source : List.of("sorted", "walk", "grid", "clusters")) {
      shape(source, source, 10 * MILLION, 5);
    }
    if (layer == null) {
      row("real places", "no --layer given", "", "", "", "");
    } else {
      int size = Input.of(layer, 0, 0, Form.ARRAYS).x().length;
      shape("`" + Path.of(layer).getFileName() + "`", layer, size, 5);
    }
    for (String source : List.of("spiral", "outliers", "decoys")) {
      shape(source, source, MILLION, 1);
    }
  }

  private static void shape(String label, String source, int size, int target) {
    double[] t = Jvm.PLAIN.race(source, size, Form.COORDINATES, OURS, JTS);
    compare(label, size, t[0], t[1], target);
  }

  private static void compare(String label, int size, double ours, double theirs, int target) {
    row(
        label,
        count(size),
        millis(ours),
        millis(theirs),
        atLeast(target, theirs / ours),
        target + "×");
  }

  static void small() {
    table(
        "Small squares and geometries: faster than JTS (≥ 1× at 4 points, then ≥ 3×), and our time",
        "Input",
        "4 points",
        "10",
        "100",
        "1,000",
        "100,000");
    for (Form form : Form.values()) {
      if (form == Form.ARRAYS) {
        continue;
      }
      List<String> cells = new ArrayList<>(List.of("`" + form.label + "`"));
      for (int size : new int[] {4, 10, 100, 1000, 100_000}) {
        double[] t = Jvm.PLAIN.race("square", size, form, OURS, JTS);
        String time = t[0] < 1e5 ? count(t[0]) + " ns" : millis(t[0]) + " ms";
        cells.add(atLeast(size < 10 ? 1 : 3, t[1] / t[0]) + ", " + time);
      }
      row(cells.toArray(String[]::new));
    }
  }
}
