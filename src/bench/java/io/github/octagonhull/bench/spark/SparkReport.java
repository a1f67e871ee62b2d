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

/**
 * {@code bin/benchmark spark [local|cluster] [POINTS] [ROUNDS]} prints the tables of docs/spark.md.
 * {@code cluster} starts two executor processes on this machine. Everything binds to loopback.
 */
public final class SparkReport {
  private static final String LOGGING =
      """
      rootLogger.level = error
      rootLogger.appenderRef.console.ref = console
      appender.console.type = Console
      appender.console.name = console
      appender.console.target = SYSTEM_ERR
      """;

  private SparkReport() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    String master =
        switch (args.length > 0 ? args[0] : "local") {
          case "local" -> "local[2]";
          case "cluster" -> "local-cluster[2,1,2048]";
          default -> throw new IllegalArgumentException("expected local or cluster: " + args[0]);
        };
    String points = args.length > 1 ? args[1] : "20000000";
    String rounds = args.length > 2 ? args[2] : "3";

    Path home = Files.createTempDirectory("octagon-hull-spark");
    try {
      List<String> options = new ArrayList<>(List.of("-Xmx4g", "-cp", classPath()));
      options.addAll(List.of(JavaModuleOptions.defaultModuleOptions().split(" ")));
      options.add("-Dlog4j2.configurationFile=" + layOutSparkHome(home));
      Map<String, String> environment =
          Map.of(
              "SPARK_HOME", home.toString(),
              "SPARK_SCALA_VERSION", "2.12",
              "SPARK_LOCAL_IP", "127.0.0.1",
              "SPARK_LOCAL_HOSTNAME", "127.0.0.1");
      ForkedJvm.run(
          options, environment, SparkDriver.class, master, points, rounds, home.toString());
    } finally {
      try (Stream<Path> files = Files.walk(home)) {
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

  /** The least that Spark accepts as an installation to start executors from. */
  private static Path layOutSparkHome(Path home) throws IOException {
    Files.createDirectory(home.resolve("jars"));
    return Files.writeString(home.resolve("log4j2.properties"), LOGGING);
  }
}
