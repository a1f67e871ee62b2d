package io.github.octagonhull.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.partitioningBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;

/** Runs the examples of docs/spark.md as they are written. */
@Tag("spark")
class SparkManualTest {
  private static final String OF_CSV =
      "SELECT region, octagon_hull(lon, lat) FROM cities GROUP BY region";

  private static final String EXAMPLE =
      """
      %s
      public record Example(org.apache.spark.sql.SparkSession spark)
          implements scala.Function0<Void> {
        public Void apply() { %s return null; }
      }""";

  private static SparkSession spark;

  /** The Java blocks continue each other, and leave the view that the SQL blocks read. */
  @BeforeAll
  static void runTheJava(@TempDir Path scratch) throws Exception {
    spark = LocalSpark.builder(scratch).getOrCreate();
    Map<Boolean, String> isImport =
        blocks("java").stream()
            .flatMap(String::lines)
            .collect(partitioningBy(line -> line.startsWith("import "), joining("\n")));
    Path source =
        Files.writeString(
            scratch.resolve("Example.java"),
            EXAMPLE.formatted(isImport.get(true), isImport.get(false)));
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, "-proc:none", source.toString());
    assertThat(status).as(messages.toString(UTF_8)).isZero();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {scratch.toUri().toURL()})) {
      Object example = loader.loadClass("Example").getConstructors()[0].newInstance(spark);
      scala.Console.withOut(messages, (scala.Function0<?>) example);
    }
    assertThat(messages.toString(UTF_8)).contains("Pacific", "perim_km");
  }

  @AfterAll
  static void stop() {
    spark.close();
  }

  @Test
  void theThresholdIsASettingThatSparkKnows() throws IOException {
    String key = run("SET ").head().getString(0);
    assertThat(spark.newSession().conf().get(key)).isEqualTo("128");
  }

  @Test
  void thePacificHasTheAreaThatTheCommandLineGives() throws IOException, ParseException {
    Row pacific = run("octagon_hull_sphere").where("region = 'Pacific'").head();
    assertThat(Math.round(pacific.<Double>getAs("area_km2"))).isEqualTo(70_643_902);
    assertThat(new WKBReader().read(pacific.<byte[]>getAs("hull")).getNumGeometries()).isEqualTo(2);
  }

  @Test
  void geoParquetGivesTheHullsOfTheCsv() throws IOException {
    assertThat(LocalSpark.texts(run("octagon_hull_wkb(geometry)")))
        .hasSameElementsAs(LocalSpark.texts(spark.sql(OF_CSV)));
  }

  @Test
  void geometryGoesInAndComesOut() throws IOException {
    assumeTrue(spark.version().compareTo("4.2") >= 0);
    Dataset<Row> hulls = run("-- From Spark 4.2");
    assertThat(hulls.schema().apply("hull").dataType().sql()).isEqualTo("GEOMETRY(4326)");
    assertThat(LocalSpark.texts(hulls.selectExpr("region", "st_asbinary(hull)")))
        .hasSameElementsAs(LocalSpark.texts(spark.sql(OF_CSV)));
  }

  /** Runs the SQL block that has this text, and returns its last result. */
  private static Dataset<Row> run(String text) throws IOException {
    String block = blocks("sql").stream().filter(sql -> sql.contains(text)).findAny().orElseThrow();
    List<Dataset<Row>> results = Pattern.compile(";").splitAsStream(block).map(spark::sql).toList();
    return results.get(results.size() - 1);
  }

  private static List<String> blocks(String language) throws IOException {
    return Pattern.compile("```" + language + "\\R(.*?)```", Pattern.DOTALL)
        .matcher(Files.readString(Path.of("docs/spark.md")))
        .results()
        .map(match -> match.group(1))
        .toList();
  }
}
