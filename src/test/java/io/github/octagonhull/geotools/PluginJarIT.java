package io.github.octagonhull.geotools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import org.geotools.filter.text.ecql.ECQL;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar as GeoServer has it: beside GeoTools and JTS, and nothing else of ours. */
class PluginJarIT {
  private static final Path JAR = Path.of(System.getProperty("packaged.jar"));

  /** JTS, GeoTools, and the libraries that GeoTools itself depends on. */
  private static final String HOST_JARS =
      "(jts-core|geotools-wrapper|GeographicLib-Java|jackson-core|commons-lang3|commons-pool)-\\d.*";

  @Test
  void holdsOnlyOurClassesAndServiceFiles() throws IOException {
    try (JarFile jar = new JarFile(JAR.toFile())) {
      List<String> files =
          jar.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName).toList();
      assertThat(files).allMatch(name -> name.matches("(io/github/octagonhull|META-INF)/.*"));
      assertThat(files)
          .filteredOn(name -> name.startsWith("META-INF/services/"))
          .containsExactlyInAnyOrder(
              "META-INF/services/org.geotools.api.filter.expression.Function",
              "META-INF/services/org.geotools.process.vector.VectorProcess");
    }
  }

  @Test
  void worksWithOnlyGeoToolsAndJts(@TempDir Path folder) throws Exception {
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader host =
        new URLClassLoader(hostClassPath(), ClassLoader.getPlatformClassLoader())) {
      assertThatThrownBy(() -> host.loadClass("picocli.CommandLine"))
          .isInstanceOf(ClassNotFoundException.class);
      assertThat(
              host.loadClass(OctagonHullProcess.class.getName())
                  .getProtectionDomain()
                  .getCodeSource()
                  .getLocation())
          .isEqualTo(JAR.toUri().toURL());
      Thread.currentThread().setContextClassLoader(host);
      Object user =
          host.loadClass(User.class.getName()).getConstructor(Path.class).newInstance(folder);
      assertThat(((Callable<?>) user).call())
          .isEqualTo(List.of("Africa|95.0|polygon", "LINESTRING (0 0, 2 2)"));
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  private static URL[] hostClassPath() throws IOException {
    List<URL> urls = new ArrayList<>(List.of(JAR.toUri().toURL()));
    urls.add(User.class.getProtectionDomain().getCodeSource().getLocation());
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (new File(entry).getName().matches(HOST_JARS)) {
        urls.add(Path.of(entry).toUri().toURL());
      }
    }
    return urls.toArray(URL[]::new);
  }

  /** Runs inside that class loader, and touches all that the plugin offers. */
  public record User(Path folder) implements Callable<List<String>> {
    @Override
    public List<String> call() throws Exception {
      var cities = new ShapefileStore(Path.of("test-data", "cities.shp")).features();
      Map<String, ?> inputs =
          Map.of(
              "groupBy",
              List.of("region"),
              "spherical",
              true,
              "percent",
              List.of(95),
              "buffer",
              10);
      Path shp = folder.resolve("hulls.shp");
      ShapefileExport.write(Features.hulls(cities, inputs), shp);
      return List.of(
          Features.rows(new ShapefileStore(shp).features(), "region", "percent", "kind").get(0),
          ECQL.toExpression("octagonHull(LINESTRING (0 0, 1 1, 2 2))").evaluate(null).toString());
    }
  }
}
