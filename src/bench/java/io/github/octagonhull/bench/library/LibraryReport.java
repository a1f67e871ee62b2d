package io.github.octagonhull.bench.library;

import static io.github.octagonhull.bench.harness.Figures.count;
import static io.github.octagonhull.bench.harness.Figures.millis;
import static io.github.octagonhull.bench.harness.Figures.times;
import static io.github.octagonhull.bench.library.HullContender.ACCUMULATOR;
import static io.github.octagonhull.bench.library.HullContender.JTS;
import static io.github.octagonhull.bench.library.HullContender.OURS;
import static io.github.octagonhull.bench.library.HullContender.READ;

import io.github.octagonhull.bench.harness.MarkdownTable;
import io.github.octagonhull.bench.library.Input.Form;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * {@code bin/benchmark library [--all]} prints the library's tables of docs/performance.md. With
 * {@code --all} it adds more awkward inputs and CGAL, and redraws the chart.
 */
public final class LibraryReport {
  private static final int MILLION = 1_000_000;
  private static final int LARGE = 10 * MILLION;
  private static final Set<Workload> CHARTED = EnumSet.range(Workload.SQUARE, Workload.TRIANGLE);
  private static final List<String> NO_FLAGS = List.of();
  private static final List<String> VECTOR_API = List.of("--add-modules=jdk.incubator.vector");

  private final Path root = Path.of(System.getProperty("project.root", "."));
  private final SpeedChart chart = new SpeedChart();
  private final Map<Workload, Double> arrayNanos = new EnumMap<>(Workload.class);

  private LibraryReport() {}

  /** Prints the tables. */
  public static void main(String[] args) throws IOException, InterruptedException {
    boolean all = List.of(args).equals(List.of("--all"));
    if (args.length > 0 && !all) {
      System.err.println("usage: bin/benchmark library [--all]");
      System.exit(2);
    }
    LibraryReport report = new LibraryReport();
    smallGeometries();
    report.coordinates();
    report.arrays();
    awkward(
        EnumSet.range(Workload.MERIDIAN, all ? Workload.HUGE_NO_DATA : Workload.RASTER_BY_COLUMNS));
    if (all) {
      report.besideCgal();
    }
  }

  private static void smallGeometries() throws IOException, InterruptedException {
    MarkdownTable table =
        MarkdownTable.print(
            "Small geometries", "Geometry", "Ours, ns", "JTS, ns", "Faster than JTS");
    for (Form form : List.of(Form.POLYGON, Form.MULTI_POINT)) {
      for (int size : new int[] {12, 300}) {
        boolean isPolygon = form == Form.POLYGON;
        Workload workload = isPolygon ? Workload.PARCEL : Workload.NORMAL_CLOUD;
        double[] t = LibraryRace.run(NO_FLAGS, workload, size, form, OURS, JTS);
        String label = (isPolygon ? "Polygon" : "MultiPoint") + " of " + size + " points";
        table.row(label, count(t[0]), count(t[1]), times(t[1] / t[0]));
      }
    }
  }

  private void coordinates() throws IOException, InterruptedException {
    MarkdownTable table =
        MarkdownTable.print(
            "`Coordinate[]`, 10 M points",
            "Points",
            "Plain read, ms",
            "Ours, ms",
            "JTS, ms",
            "Over the read",
            "Faster than JTS");
    for (Workload points : CHARTED) {
      double[] t = LibraryRace.run(NO_FLAGS, points, LARGE, Form.COORDINATES, READ, OURS, JTS);
      table.row(
          points.label(),
          millis(t[0]),
          millis(t[1]),
          millis(t[2]),
          times(t[1] / t[0]),
          times(t[2] / t[1]));
      chart.add(SpeedChart.OURS, points.label(), t[1]);
      chart.add(SpeedChart.JTS, points.label(), t[2]);
    }
  }

  private void arrays() throws IOException, InterruptedException {
    MarkdownTable table =
        MarkdownTable.print(
            "`double[]`, 10 M points",
            "Points",
            "Plain read, ms",
            "Ours, ms",
            "Over the read",
            "The same with the Vector API");
    for (Workload points : EnumSet.range(Workload.SQUARE, Workload.HALF_DISC)) {
      double[] t = LibraryRace.run(NO_FLAGS, points, LARGE, Form.ARRAYS, READ, OURS);
      double[] v = LibraryRace.run(VECTOR_API, points, LARGE, Form.ARRAYS, READ, OURS);
      table.row(points.label(), millis(t[0]), millis(t[1]), times(t[1] / t[0]), times(v[1] / v[0]));
      arrayNanos.put(points, t[1]);
    }
  }

  private static void awkward(Set<Workload> workloads) throws IOException, InterruptedException {
    MarkdownTable table =
        MarkdownTable.print(
            "Lines, repeats and other awkward input, 1 M points",
            "Points",
            "JTS, ms",
            "`of`, faster than JTS",
            "Accumulator, faster than JTS");
    for (Workload points : workloads) {
      double[] t =
          LibraryRace.run(NO_FLAGS, points, MILLION, Form.COORDINATES, JTS, OURS, ACCUMULATOR);
      table.row(points.label(), millis(t[0]), times(t[0] / t[1]), times(t[0] / t[2]));
    }
  }

  private void besideCgal() throws IOException, InterruptedException {
    Optional<Cgal> cgal = Cgal.build(root);
    if (cgal.isEmpty()) {
      System.out.println("\nCGAL was not run: install g++ and libcgal-dev.");
      return;
    }
    MarkdownTable table =
        MarkdownTable.print(
            "`double[]` beside CGAL: 10 M points, or a circle of 1 M",
            "Points",
            "CGAL, ms",
            "Faster than CGAL");
    for (Workload points : CHARTED) {
      double theirs = cgal.get().time(points, LARGE);
      table.row(points.label(), millis(theirs), times(theirs / arrayNanos.get(points)));
      chart.add(SpeedChart.ARRAYS, points.label(), arrayNanos.get(points));
      chart.add(SpeedChart.CGAL, points.label(), theirs);
    }
    double ours = LibraryRace.run(NO_FLAGS, Workload.CIRCLE, MILLION, Form.ARRAYS, OURS)[0];
    double theirs = cgal.get().time(Workload.CIRCLE, MILLION);
    table.row(Workload.CIRCLE.label(), millis(theirs), times(theirs / ours));
    chart.save(root.resolve("docs/images/speed.png"));
  }
}
