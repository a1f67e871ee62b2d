package io.github.octagonhull.bench.spark;

import io.github.octagonhull.bench.harness.ForkedJvm;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;

/** {@code bin/benchmark spark [POINTS] [ROUNDS]} prints the table of docs/spark.md. */
public final class SparkReport {
  private SparkReport() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    String points = args.length > 0 ? args[0] : "20000000";
    String rounds = args.length > 1 ? args[1] : "3";

    Path scratch = Files.createTempDirectory("octagon-hull-spark");
    try {
      List<String> options = new ArrayList<>(List.of("-Xmx4g", "-cp", classPath()));
      options.addAll(List.of(JavaModuleOptions.defaultModuleOptions().split(" ")));
      ForkedJvm.run(
          options,
          Map.of("SPARK_LOCAL_IP", "127.0.0.1"),
          SparkDriver.class,
          points,
          rounds,
          scratch.toString());
    } finally {
      try (Stream<Path> files = Files.walk(scratch)) {
        files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
      }
    }
  }

  /** Without the GeoTools bundle and its SLF4J binding, which would hide libraries of Spark. */
  private static String classPath() {
    return String.join(
        File.pathSeparator,
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !entry.contains("geotools-wrapper") && !entry.contains("slf4j-nop"))
            .toList());
  }
}
