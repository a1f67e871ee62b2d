package io.github.octagonhull.bench.speed;

import static io.github.octagonhull.bench.harness.Figures.count;
import static io.github.octagonhull.bench.harness.Figures.millis;
import static io.github.octagonhull.bench.harness.Figures.times;
import static io.github.octagonhull.bench.speed.HullContender.ACCUMULATOR;
import static io.github.octagonhull.bench.speed.HullContender.JTS;
import static io.github.octagonhull.bench.speed.HullContender.OURS;
import static io.github.octagonhull.bench.speed.HullContender.READ;
import static io.github.octagonhull.bench.speed.SpeedReport.CLASSICS;
import static io.github.octagonhull.bench.speed.SpeedReport.MILLION;

import io.github.octagonhull.bench.harness.MarkdownTable;
import io.github.octagonhull.bench.speed.Input.Form;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tables that set JTS input beside JTS's own hull, on one thread and with no JVM flags. */
final class JtsTables {
  private static final List<String> AWKWARD =
      List.of(
          "one place",
          "two places",
          "three places",
          "receivers",
          "small grid",
          "horizontal",
          "diagonal",
          "outline",
          "raster",
          "spiral",
          "no data",
          "huge no data");

  private JtsTables() {}

  static void large(SpeedChart chart) {
    MarkdownTable table =
        MarkdownTable.print(
            "`Coordinate[]`, 10 M points",
            "Points",
            "Only reading, ms",
            "Ours, ms",
            "JTS, ms",
            "Over reading",
            "Faster than JTS");
    double product = 1;
    for (String source : CLASSICS) {
      double[] t = Jvm.PLAIN.race(source, 10 * MILLION, Form.COORDINATES, READ, OURS, JTS);
      table.row(
          source, millis(t[0]), millis(t[1]), millis(t[2]), times(t[1] / t[0]), times(t[2] / t[1]));
      product *= t[2] / t[1];
      chart.add(SpeedChart.OURS, source, t[1]);
      chart.add(SpeedChart.JTS, source, t[2]);
    }
    table.row("geometric mean", "", "", "", "", times(Math.pow(product, 1.0 / CLASSICS.size())));
  }

  static void awkward() {
    MarkdownTable table =
        MarkdownTable.print(
            "Repeats, lines and no-data values, 1 M points",
            "Points",
            "`of`, ms",
            "Accumulator, ms",
            "JTS, ms",
            "`of`, faster than JTS",
            "Accumulator, faster than JTS");
    for (String source : AWKWARD) {
      double[] t = Jvm.PLAIN.race(source, MILLION, Form.COORDINATES, OURS, ACCUMULATOR, JTS);
      table.row(
          source, millis(t[0]), millis(t[1]), millis(t[2]), times(t[2] / t[0]), times(t[2] / t[1]));
    }
  }

  static void shapes(@Nullable String layer) {
    MarkdownTable table =
        MarkdownTable.print(
            "Other points, as `Coordinate[]`",
            "Points",
            "Count",
            "Ours, ms",
            "JTS, ms",
            "Faster than JTS");
    // Each in its own JVM: collecting a million-vertex hull would spill into the other's turn.
    double ours = Jvm.PLAIN.race("circle", MILLION, Form.COORDINATES, OURS)[0];
    double theirs = Jvm.PLAIN.race("circle", MILLION, Form.COORDINATES, JTS)[0];
    table.row("circle", count(MILLION), millis(ours), millis(theirs), times(theirs / ours));
    for (String source : List.of("sorted", "walk", "grid", "clusters")) {
      shape(table, source, source, 10 * MILLION);
    }
    if (layer == null) {
      table.row("real places", "no --layer given", "", "", "");
    } else {
      int size = Input.of(layer, 0, 0, Form.ARRAYS).x().length;
      shape(table, "`" + Path.of(layer).getFileName() + "`", layer, size);
    }
    for (String source : List.of("outliers", "decoys")) {
      shape(table, source, source, MILLION);
    }
  }

  private static void shape(MarkdownTable table, String label, String source, int size) {
    double[] t = Jvm.PLAIN.race(source, size, Form.COORDINATES, OURS, JTS);
    table.row(label, count(size), millis(t[0]), millis(t[1]), times(t[1] / t[0]));
  }

  static void small() {
    MarkdownTable table =
        MarkdownTable.print(
            "Small squares and geometries: faster than JTS, and our time",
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
        cells.add(times(t[1] / t[0]) + ", " + time);
      }
      table.row(cells.toArray(String[]::new));
    }
  }
}
