package io.github.octagonhull.bench.speed;

import io.github.octagonhull.OctagonHull;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** The yardstick for our plain loop: the released library, with its Vector API filter forced on. */
final class VectorApiHull {
  private static final String CLASSES = "released.classes";
  private static final String MODULE = "--add-modules=jdk.incubator.vector";

  private static @Nullable Method indices;

  private VectorApiHull() {}

  /** Compiles it from the repository's history, and returns a JVM in which it can run. */
  static Jvm build(Path root) throws IOException, InterruptedException {
    String commit =
        Files.readAllLines(root.resolve(".ci/compatibility")).stream()
            .filter(line -> line.startsWith("commit="))
            .findFirst()
            .orElseThrow()
            .substring("commit=".length());
    Path folder = Files.createDirectories(root.resolve("target/bench/released")).toAbsolutePath();
    String tar = folder + ".tar";
    Programs.output("git", "-C", root.toString(), "archive", "-o", tar, commit + ":src/main/java");
    Programs.output("tar", "-x", "-f", tar, "-C", folder.toString());
    Path base = folder.resolve("io/github/octagonhull");
    Programs.output(
        Jvm.PLAIN.home().resolve("bin/javac").toString(),
        MODULE,
        "-proc:none",
        "-encoding",
        "UTF-8",
        "-cp",
        String.join(
            File.pathSeparator, folder.toString(), jarOf(Geometry.class), jarOf(Nullable.class)),
        base.resolve("OctagonHull.java").toString(),
        base.resolve("kernel/VectorScreen.java").toString());
    return Jvm.PLAIN.with(MODULE, "-Doctagonhull.vector=true", "-D" + CLASSES + "=" + folder);
  }

  static Object indices(Input input) {
    try {
      if (indices == null) {
        URL[] path = {urlOf(System.getProperty(CLASSES)), urlOf(jarOf(Geometry.class))};
        indices =
            new URLClassLoader(path, ClassLoader.getPlatformClassLoader())
                .loadClass(OctagonHull.class.getName())
                .getMethod("indices", double[].class, double[].class);
      }
      return indices.invoke(null, input.x(), input.y());
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException("the released library does not run", e);
    }
  }

  private static String jarOf(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()))
        .toString();
  }

  private static URL urlOf(String path) throws IOException {
    return Path.of(path).toUri().toURL();
  }
}
