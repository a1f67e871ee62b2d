package io.github.octagonhull.spark;

import static io.github.octagonhull.spark.OctagonHullFunctions.octagonHull;
import static io.github.octagonhull.spark.OctagonHullFunctions.octagonHullWkb;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.udf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.execution.SparkPlan;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ByteOrderValues;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;

@Tag("spark")
class OctagonHullFunctionsTest {
  private static final String FALLBACK =
      "spark.sql.objectHashAggregate.sortBased.fallbackThreshold";
  private static final GeometryFactory FACTORY = new GeometryFactory();
  private static final HexFormat HEX = HexFormat.of();
  private static final AtomicInteger FAILED_TASKS = new AtomicInteger();
  private static final List<Row> ROWS = new ArrayList<>();
  private static final Map<Integer, String> JTS_HULLS = new TreeMap<>();

  private static SparkSession spark;

  @BeforeAll
  static void start(@TempDir Path scratch) {
    spark = LocalSpark.builder(scratch).getOrCreate();
    OctagonHullFunctions.register(spark);
    Random random = new Random(1);
    for (int group = 0; group < 40; group++) {
      Coordinate[] points = new Coordinate[300];
      for (int i = 0; i < points.length; i++) {
        // Even groups are small grids whose corners come with zeros of both signs.
        double x = group % 2 == 0 ? random.nextInt(3) : random.nextGaussian();
        double y = group % 2 == 0 ? random.nextInt(3) : random.nextGaussian();
        points[i] = new Coordinate(x, y);
        Coordinate signed = new Coordinate(anyZero(x, random), anyZero(y, random));
        ROWS.add(RowFactory.create(group, signed.x, signed.y, wkb(FACTORY.createPoint(signed))));
      }
      JTS_HULLS.put(group, HEX.formatHex(wkb(new ConvexHull(points, FACTORY).getConvexHull())));
    }
  }

  @AfterAll
  static void stop() {
    spark.close();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void anyOrderAndPartitioningGivesTheBytesOfJtsHull(int partitions) {
    assertBothMatchJts(shuffledRows(spark, partitions), col("x"));
  }

  @Test
  void fallingBackToSortingChangesNothing() {
    SparkSession session = spark.newSession();
    session.conf().set(FALLBACK, 5);
    session.conf().set("spark.sql.adaptive.enabled", false);
    SparkPlan plan = assertBothMatchJts(shuffledRows(session, 3), col("x"));
    assertThat(plan.metrics().apply("numTasksFallBacked").value()).isPositive();
  }

  @Test
  void sortAggregationChangesNothing() {
    SparkSession session = spark.newSession();
    session.conf().set("spark.sql.execution.useObjectHashAggregateExec", false);
    SparkPlan plan = assertBothMatchJts(shuffledRows(session, 3), col("x"));
    assertThat(plan.toString()).contains("SortAggregate");
  }

  @Test
  void aRetriedTaskChangesNothing() {
    AtomicInteger rowsOfTask = new AtomicInteger();
    UDF1<Double, Double> failHalfway =
        x -> {
          if (TaskContext.get().attemptNumber() == 0 && rowsOfTask.incrementAndGet() > 2000) {
            FAILED_TASKS.incrementAndGet();
            throw new IllegalStateException("lost executor");
          }
          return x;
        };
    Column x = udf(failHalfway, DataTypes.DoubleType).apply(col("x"));
    assertBothMatchJts(shuffledRows(spark, 3), x);
    assertThat(FAILED_TASKS).hasValue(3);
  }

  @Test
  void unusablePointsAreSkippedAndSmallHullsKeepTheirShape() {
    String query =
        """
        SELECT octagon_hull(x, y) FROM VALUES
          (1, NULL, 1), (1, 1, NULL), (1, double('NaN'), 1), (1, 1, double('-inf')),
          (2, 1, 2), (2, 1, 2), (2, NULL, 9),
          (3, 2, 2), (3, 0, 0), (3, 1, 1), (3, double('inf'), 0)
        AS t(g, x, y) GROUP BY g ORDER BY g""";
    assertThat(hulls(query)).containsExactly("null", "POINT (1 2)", "LINESTRING (0 0, 2 2)");
  }

  @Test
  void noRowsGiveNull() {
    assertThat(hulls("SELECT octagon_hull(id, id) FROM range(0)")).containsExactly("null");
  }

  @Test
  void aRunningWindowSeesTheHullGrow() {
    assertThat(hulls("SELECT octagon_hull(id, id * id) OVER (ORDER BY id) FROM range(3)"))
        .containsExactly("POINT (0 0)", "LINESTRING (0 0, 1 1)", "POLYGON ((0 0, 2 4, 1 1, 0 0))");
  }

  @Test
  void readsEveryKindOfWkb() throws ParseException {
    List<String> values = new ArrayList<>(List.of("(NULL)"));
    for (String wkt :
        List.of(
            "POINT EMPTY",
            "LINESTRING (0 0, NaN 99, 1 1)",
            "GEOMETRYCOLLECTION (MULTIPOINT Z ((0 4 7)), POLYGON ((4 0, 4 4, 3 3, 4 0)))")) {
      Geometry geometry = new WKTReader().read(wkt);
      geometry.setSRID(4326);
      values.add("(X'" + HEX.formatHex(new WKBWriter(3, true).write(geometry)) + "')");
    }
    String isoPointZ = "01E9030000" + "0000000000000040" + "000000000000F0BF" + "0000000000002240";
    values.add("(X'" + isoPointZ + "')");
    assertThat(
            hulls("SELECT octagon_hull_wkb(g) FROM VALUES " + String.join(",", values) + " t(g)"))
        .containsExactly("POLYGON ((2 -1, 0 0, 0 4, 4 4, 4 0, 2 -1))");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "X''                   | cut short",
        "binary('POINT (1 2)') | convert WKT or hex text first",
        "'0101000000'          | convert WKT or hex text first",
        "X'0163000000'         | type 99"
      })
  void malformedWkbIsAClearError(String value, String cause) {
    assertThatThrownBy(() -> hulls("SELECT octagon_hull_wkb(" + value + ")"))
        .rootCause()
        .hasMessageStartingWith("octagon_hull_wkb: malformed WKB")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "octagon_hull(1)",
        "octagon_hull(1, 2, 3)",
        "octagon_hull_wkb()",
        "octagon_hull_sphere(1)"
      })
  void aWrongNumberOfArgumentsIsRefused(String call) {
    assertThatThrownBy(() -> hulls("SELECT " + call))
        .hasMessageContaining("wrong number of arguments: call octagon_hull");
  }

  @Test
  void onlyVerticesAreShuffled() {
    HullAggregator.PartialHull partial = new PointAggregator().zero();
    for (int i = 0; i < 100; i++) {
      partial.add(i % 10, i / 10);
    }
    assertThat(partial.getVertices()).containsExactly(0, 0, 0, 9, 9, 9, 9, 0);
    assertThat(new PointAggregator().bufferEncoder().schema().simpleString())
        .isEqualTo("struct<vertices:array<double>>");
  }

  private static SparkPlan assertBothMatchJts(Dataset<Row> rows, Column x) {
    Dataset<Row> hulls =
        rows.groupBy("g").agg(octagonHull(x, col("y")), octagonHullWkb(col("wkb")));
    List<Row> result = hulls.collectAsList();
    for (int column = 1; column <= 2; column++) {
      Map<Integer, String> actual = new TreeMap<>();
      for (Row row : result) {
        actual.put(row.getInt(0), HEX.formatHex(row.<byte[]>getAs(column)));
      }
      assertThat(actual).isEqualTo(JTS_HULLS);
    }
    return hulls.queryExecution().executedPlan();
  }

  private static Dataset<Row> shuffledRows(SparkSession session, int partitions) {
    List<Row> rows = new ArrayList<>(ROWS);
    Collections.shuffle(rows, new Random(partitions));
    return session.createDataFrame(
        JavaSparkContext.fromSparkContext(session.sparkContext()).parallelize(rows, partitions),
        StructType.fromDDL("g INT, x DOUBLE, y DOUBLE, wkb BINARY"));
  }

  private static List<String> hulls(String query) {
    List<String> texts = new ArrayList<>();
    for (Row row : spark.sql(query).collectAsList()) {
      try {
        texts.add(row.isNullAt(0) ? "null" : new WKBReader().read(row.<byte[]>getAs(0)).toText());
      } catch (ParseException e) {
        throw new AssertionError(e);
      }
    }
    return texts;
  }

  private static double anyZero(double value, Random random) {
    return value == 0 && random.nextBoolean() ? -0.0 : value;
  }

  private static byte[] wkb(Geometry geometry) {
    return new WKBWriter(2, ByteOrderValues.LITTLE_ENDIAN).write(geometry);
  }
}
