package io.github.octagonhull.bench.library;

import io.github.octagonhull.OctagonHull;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** CGAL's {@code ch_akl_toussaint}, through the driver in {@code src/bench/cpp}. */
record Cgal(Path driver) {
  /** Builds the driver; empty if the compiler or CGAL is not installed. */
  static Optional<Cgal> build(Path root) throws InterruptedException {
    Path driver = root.resolve("target/bench/cgal_hull");
    try {
      Programs.output("g++", "-E", "-x", "c++", "-include", "CGAL/version.h", "/dev/null");
    } catch (IOException notInstalled) {
      return Optional.empty();
    }
    String source = root.resolve("src/bench/cpp/cgal_hull.cpp").toString();
    try {
      Programs.output(
          "g++",
          "-O3",
          "-march=native",
          "-DNDEBUG",
          "-frounding-math",
          "-o",
          driver.toString(),
          source,
          "-lmpfr",
          "-lgmp");
    } catch (IOException e) {
      throw new IllegalStateException("CGAL is installed, but its driver does not build", e);
    }
    return Optional.of(new Cgal(driver));
  }

  /** The best of three runs in nanoseconds, after checking that the hull is the same as ours. */
  double time(Workload workload, int size) throws IOException, InterruptedException {
    Input input = Input.of(workload, size, 0, Input.Form.ARRAYS);
    ByteBuffer bytes = ByteBuffer.allocate(2 * Double.BYTES * size).order(ByteOrder.nativeOrder());
    for (int i = 0; i < size; i++) {
      bytes.putDouble(input.x()[i]).putDouble(input.y()[i]);
    }
    Path points = Files.write(driver.resolveSibling("cgal_points"), bytes.array());
    List<String> lines = Programs.output(driver.toString(), points.toString(), "3");
    Files.delete(points);

    Stream<String> theirs =
        lines.stream()
            .skip(1)
            .map(line -> line.split(" "))
            .map(xy -> Double.parseDouble(xy[0]) + " " + Double.parseDouble(xy[1]));
    Stream<String> ours =
        Arrays.stream(OctagonHull.indices(input.x(), input.y()))
            .mapToObj(i -> input.x()[i] + " " + input.y()[i]);
    if (!theirs.sorted().toList().equals(ours.sorted().toList())) {
      throw new IllegalStateException("CGAL found a different hull of the " + workload.label());
    }
    return Double.parseDouble(lines.get(0));
  }
}
