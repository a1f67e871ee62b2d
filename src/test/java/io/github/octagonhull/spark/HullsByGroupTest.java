package io.github.octagonhull.spark;

import static io.github.octagonhull.spark.OctagonHullFunctions.octagonHull;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.github.octagonhull.spark.CornerFilter.Input;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.execution.SparkPlan;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The oracle is Spark's own {@code groupBy}. */
@Tag("spark")
class HullsByGroupTest {
  private static final Column X = col("x");
  private static final Column Y = col("y");

  private static SparkSession spark;
  private static Dataset<Row> points;

  @BeforeAll
  static void start(@TempDir Path scratch) {
    spark =
        LocalSpark.builder(scratch)
            .config("spark.sql.adaptive.enabled", false)
            .config("spark.sql.datetime.java8API.enabled", false)
            .getOrCreate();
    // Group 4 has no point. The dates and times are ones that the Julian calendar lacks.
    points =
        spark
            .range(0, 3000, 1, 3)
            .selectExpr("id", "int(id % 5) AS i", "int(id DIV 5 % 2) AS j")
            .selectExpr(
                "*",
                "if(i = 4, NULL, hash(id) % 1000) AS x",
                "hash(id, 1) / 1e9 AS y",
                "array(NULL, X'', X'FE', X'FF', X'00')[i] AS bytes",
                "array(NULL, 0D, -double(0), double('NaN'), 1D)[i] AS number",
                "date_add(DATE'1582-10-12', nullif(i, 0)) AS day");
  }

  @AfterAll
  static void stop() {
    spark.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bytes",
        "number",
        "string(bytes); day; timestamp(day); cast(day AS timestamp_ntz) AS t",
        "j = 0; decimal(i); float(number); x IS NULL AS `a.b`; j AS `a.b`",
        "if(j = 0, NULL, struct(number, day, array(string(bytes), NULL) AS `a.b`))",
        "if(j = 0, NULL, struct(nullif(i, 1) AS a))",
        "if(i = 0, NULL, array(struct(bytes, array(number))))",
        "struct(i, j AS i); make_ym_interval(j); NULL"
      })
  void keysGroupAsInGroupBy(String expressions) {
    assertAsGroupBy(Stream.of(expressions.split(";")).map(key -> expr(key)).toArray(Column[]::new));
  }

  @Test
  void noKeysMakeOneGroup() {
    assertAsGroupBy();
    assertThat(LocalSpark.texts(HullsByGroup.of(points.limit(0)).hull(X, Y)))
        .containsExactly("[null]");
  }

  @Test
  void aCollationDecidesWhichKeysAreEqual() {
    assumeFalse(spark.version().startsWith("3."));
    Column key = expr("collate(array('a', 'A', 'b', 'B', NULL)[i], 'UTF8_LCASE')");
    assertThat(LocalSpark.texts(HullsByGroup.of(points, key).hull(X, Y).select("hull")))
        .hasSize(3)
        .hasSameElementsAs(LocalSpark.texts(byGroupBy(key).select("hull")));
  }

  @Test
  void wkbGivesTheHullOfItsPoints() {
    Dataset<Row> parts = byGroupBy(col("i"), expr("id % 300"));
    assertThat(LocalSpark.texts(HullsByGroup.of(parts, "i").hullWkb("hull")))
        .hasSameElementsAs(LocalSpark.texts(byGroupBy(col("i"))));
  }

  @Test
  void argumentsThatTheAggregateRefusesAreRefused() {
    assertThatThrownBy(() -> HullsByGroup.of(points, "i").hull(expr("timestamp(day)"), Y))
        .isInstanceOf(AnalysisException.class);
  }

  @Test
  void onlyCornersReachTheAggregate() {
    Dataset<Row> grids =
        spark.range(0, 20_000, 1, 1).selectExpr("id DIV 100 AS g", "id % 10 x", "id DIV 10 y");
    Dataset<Row> hulls = HullsByGroup.of(grids, expr("array(string(g))")).hull(X, Y);
    assertThat(hulls.collectAsList()).hasSize(200);
    SparkPlan plan = hulls.queryExecution().executedPlan();
    assertThat(plan.toString()).contains("MapPartitions");
    Iterator<Row> rows =
        grids.selectExpr("array(binary(string(g)))", "double(x)", "double(y)").toLocalIterator();
    assertThat(new CornerFilter(rows, 1, Input.XY)).toIterable().hasSize(200 * 4);
  }

  /** Points in line with the box's sides, repeats, sums that overflow, and values to skip. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "hash(id) % 4; hash(id, 1) % 4",
        "id; hash(id) % 3 - id",
        "hash(id) * 8e298; hash(id, 1) * 8e298",
        "hash(id) / 1e300; 1e16 + hash(id, 1) % 9",
        "if(id % 7 = 0, double('Infinity'), hash(id)); if(id % 9 = 0, double('NaN'), hash(id, 1))"
      })
  void droppingInnerPointsChangesNoHull(String coordinates) {
    String[] xy = coordinates.split(";", -1);
    Dataset<Row> rows =
        spark.range(0, 20_000, 1, 2).selectExpr("id % 100 g", xy[0] + " x", xy[1] + " y");
    assertThat(LocalSpark.texts(HullsByGroup.of(rows, "g").hull("x", "y")))
        .hasSameElementsAs(LocalSpark.texts(rows.groupBy("g").agg(octagonHull(X, Y))));
  }

  @Test
  void mostInnerPointsAreDroppedEarly() {
    Dataset<Row> square = spark.range(0, 20_000, 1, 1).selectExpr("rand(1) x", "rand(2) y");
    assertThat(square.where(InteriorFilter.condition(expr("0"), X, Y)).count()).isLessThan(2000);
  }

  /** Spark runs a condition on rows that are in the driver anew for every action. */
  @Test
  void aSecondActionGivesTheSameHulls() {
    Dataset<Row> plain = points.select("i", "j", "x", "y");
    Dataset<Row> local = spark.createDataFrame(plain.collectAsList(), plain.schema());
    Dataset<Row> hulls = HullsByGroup.of(local, List.of("i", "j")).hull("x", "y");
    for (int action = 0; action < 2; action++) {
      assertThat(digests(hulls)).hasSameElementsAs(digests(byGroupBy(col("i"), col("j"))));
    }
  }

  @Test
  void theSourceStillSkipsOtherColumnsAndFilteredRows() {
    Dataset<Row> cities = spark.read().parquet("src/test/resources/parquet/cities.parquet");
    Dataset<Row> hulls = HullsByGroup.of(cities.where("lat > 0"), "region").hull("lon", "lat");
    assertThat(hulls.queryExecution().executedPlan().toString())
        .contains(
            "GreaterThan(lat,0.0)", "ReadSchema: struct<region:string,lon:double,lat:double>");
  }

  @Test
  void aCacheStillSkipsOtherColumns() {
    Dataset<Row> cached = points.select("i", "bytes", "x", "y").cache();
    assertThat(
            HullsByGroup.of(cached, "i").hull("x", "y").queryExecution().executedPlan().toString())
        .containsPattern("InMemoryTableScan \\[([ixy]#\\d+(, )?){3}]");
    cached.unpersist();
  }

  @Test
  void theMapIsFlushedAtItsBounds() {
    assertThat(readBeforeAFlush(i -> RowFactory.create(i, 1.0, 2.0)))
        .isEqualTo(CornerFilter.MAX_GROUPS);
    assertThat(readBeforeAFlush(i -> RowFactory.create(0, 1.0, 2.0)))
        .isCloseTo(CornerFilter.MAX_POINTS, within(1));
    byte[] longKey = new byte[1_000_000];
    assertThat(readBeforeAFlush(i -> RowFactory.create(RowFactory.create(i, longKey), 1.0, 2.0)))
        .isLessThan(200);
  }

  /** Scattered rows pass the map by after its first flush; rows in runs fill it again. */
  @ParameterizedTest
  @ValueSource(strings = {"id %% %d", "(id + 1) DIV 3 %% %d"})
  void flushingLosesNothing(String key) {
    int groups = CornerFilter.MAX_GROUPS + 1000;
    Dataset<Row> triangles =
        spark
            .range(0, 3L * groups, 1, 1)
            .selectExpr(key.formatted(groups) + " AS g", "id AS x", "hash(id) AS y");
    String[] digest = {"count(*)", "sum(hash(g, hull))"};
    assertThat(HullsByGroup.of(triangles, "g").hull(X, Y).selectExpr(digest).head())
        .isEqualTo(
            triangles.groupBy("g").agg(octagonHull(X, Y).as("hull")).selectExpr(digest).head());
  }

  private static int readBeforeAFlush(IntFunction<Row> row) {
    AtomicInteger read = new AtomicInteger();
    Iterator<Row> rows = Stream.generate(() -> row.apply(read.getAndIncrement())).iterator();
    new CornerFilter(rows, 1, Input.XY).next();
    return read.get();
  }

  private static void assertAsGroupBy(Column... keys) {
    Dataset<Row> expected = byGroupBy(keys);
    Dataset<Row> actual = HullsByGroup.of(points, keys).hull(X, Y);
    assertThat(actual.schema().catalogString()).isEqualTo(expected.schema().catalogString());
    assertThat(digests(actual)).containsExactlyInAnyOrderElementsOf(digests(expected));
  }

  /** Taken inside Spark, as collecting the keys would blur them. */
  private static List<String> digests(Dataset<Row> hulls) {
    return LocalSpark.texts(hulls.selectExpr("xxhash64(*)", "hull"));
  }

  private static Dataset<Row> byGroupBy(Column... keys) {
    return points.groupBy(keys).agg(octagonHull(X, Y).as("hull"));
  }
}
