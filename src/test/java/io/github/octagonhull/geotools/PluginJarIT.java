package io.github.octagonhull.geotools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import org.geotools.filter.text.cql2.CQLException;
import org.geotools.filter.text.ecql.ECQL;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar as GeoServer has it: beside GeoTools and JTS, and nothing else of ours. */
class PluginJarIT {
  private static final Path JAR = Path.of(System.getProperty("packaged.jar"));

  /** JTS, GeoTools, and the libraries without which GeoTools does not start. */
  private static final String HOST_JARS =
      "jts-core|geotools-wrapper|GeographicLib-Java|commons-lang3|commons-pool";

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

  /** GeoTools' own filter functions need Jackson, and it loads them all to find one. */
  @Test
  void worksInAClassLoaderWithOnlyGeoToolsAndJts(@TempDir Path folder) throws Exception {
    assertThat(run(User.class, HOST_JARS + "|jackson-core", folder))
        .containsExactly("Africa|95.0|polygon", "LINESTRING (0 0, 2 2)");
  }

  @Test
  void theProcessAndTheExportNeedNoJackson(@TempDir Path folder) throws Exception {
    assertThat(run(UserWithoutFunctions.class, HOST_JARS, folder)).containsExactly("polygon|8.0");
  }

  /** GeoTools' own shapefile store is not on Maven Central, so ours stands in for it. */
  @Test
  void theManualsProgramPrintsWhatTheManualSays(@TempDir Path folder) throws Exception {
    String program =
        Manual.blocks("geotools.md", "java")
            .get(0)
            .replace("ShapefileDataStore(file.toUri().toURL())", "ShapefileStore(file)")
            .replace(
                "org.geotools.data.shapefile.ShapefileDataStore", ShapefileStore.class.getName());
    Files.writeString(folder.resolve("Ranges.java"), program);
    Files.createDirectory(folder.resolve("test-data"));
    try (var sample = Files.newDirectoryStream(Path.of("test-data"), "cities.*")) {
      for (Path file : sample) {
        Files.copy(file, folder.resolve(file));
      }
    }
    String classPath = classPath(HOST_JARS + "|jackson-core");
    assertThat(java(folder, folder, "-cp", classPath, "Ranges.java"))
        .isEqualTo(Manual.blocks("geotools.md", "text").get(0).lines().toList());
    assertThat(new ShapefileStore(folder.resolve("hulls.shp")).features().size()).isEqualTo(9);
  }

  /** In a JVM of its own, as GeoTools also searches the system class loader for plugins. */
  private static List<String> run(Class<?> user, String jars, Path folder) throws Exception {
    Path tests = Path.of(user.getProtectionDomain().getCodeSource().getLocation().toURI());
    String classPath = tests + File.pathSeparator + classPath(jars);
    return java(Path.of("."), folder, "-cp", classPath, user.getName(), folder.toString());
  }

  private static List<String> java(Path workIn, Path folder, String... arguments) throws Exception {
    Path output = folder.resolve("output.txt");
    Path errors = folder.resolve("errors.txt");
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    Process host =
        new ProcessBuilder(command)
            .directory(workIn.toFile())
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile())
            .start();
    int status = host.waitFor();
    assertThat(status).as(Files.readString(errors)).isZero();
    return Files.readAllLines(output);
  }

  private static String classPath(String jars) {
    List<String> entries = new ArrayList<>(List.of(JAR.toString()));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (new File(entry).getName().matches("(" + jars + ")-\\d.*")) {
        entries.add(entry);
      }
    }
    return String.join(File.pathSeparator, entries);
  }

  /** Touches all that the plugin offers. */
  public static final class User {
    private User() {}

    public static void main(String[] args) throws IOException, CQLException {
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
      Path shp = Path.of(args[0], "hulls.shp");
      ShapefileExport.write(Features.hulls(cities, inputs), shp);
      System.out.println(
          Features.rows(new ShapefileStore(shp).features(), "region", "percent", "kind").get(0));
      System.out.println(
          ECQL.toExpression("octagonHull(LINESTRING (0 0, 1 1, 2 2))").evaluate(null));
    }
  }

  /** Has no attribute with a length, which GeoTools states by a function. */
  public static final class UserWithoutFunctions {
    private UserWithoutFunctions() {}

    public static void main(String[] args) throws IOException {
      var fixes =
          Features.layer(
              "geom:Point:srid=32633,seen:String",
              "POINT (500000 100)|2021-03-04",
              "POINT (509000 9100)|2021-03-05");
      var park = Features.layer("geom:Polygon:srid=4326", "POLYGON ((-1 14, -1 16, 5 15, -1 14))");
      Map<String, ?> inputs =
          Map.of(
              "clean",
              true,
              "toCrs",
              "EPSG:32733",
              "period",
              "seen:year",
              "aoo",
              true,
              "shape",
              "CIRCLE",
              "clip",
              park,
              "measure",
              true);
      var hulls = Features.hulls(fixes, inputs);
      ShapefileExport.write(hulls, Path.of(args[0], "hulls.shp"));
      System.out.println(Features.rows(hulls, "kind", "aoo_km2").get(0));
    }
  }
}
