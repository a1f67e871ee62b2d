package io.github.octagonhull.spark;

import static io.github.octagonhull.spark.OctagonHullFunctions.octagonHullSphere;
import static org.apache.spark.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.GroupedHulls;
import io.github.octagonhull.layer.HullOptions;
import io.github.octagonhull.layer.HullRow;
import io.github.octagonhull.layer.PointSink;
import io.github.octagonhull.spark.SphereAggregator.PartialSphere;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.sf.geographiclib.Geodesic;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

@Tag("spark")
class SphereAggregatorTest {
  private static final List<Row> POINTS = new ArrayList<>();
  private static final List<String> LAYER_ROWS = new ArrayList<>();

  private static SparkSession spark;

  @BeforeAll
  static void start(@TempDir Path scratch) {
    spark = LocalSpark.builder(scratch).getOrCreate();
    OctagonHullFunctions.register(spark);
    Random random = new Random(2);
    GroupedHulls hulls = new GroupedHulls(HullOptions.defaults().crs(Crs.wgs84()).spherical(true));
    for (int group = 0; group < 140; group++) {
      PointSink sink = hulls.group(List.of(group));
      for (int i = 1 + random.nextInt(group < 70 ? 6 : 400); i > 0; i--) {
        double[] point = point(group % 7, random);
        POINTS.add(RowFactory.create(group, point[0], point[1]));
        sink.add(point[0], point[1]);
      }
      sink.endFeature();
    }
    for (HullRow row : hulls.rows(warning -> {})) {
      Geometry hull = row.geometry();
      byte[] wkb = hull == null ? null : HullAggregator.wkb(hull);
      LAYER_ROWS.add(
          LocalSpark.text(
              RowFactory.create(
                  row.key().get(0), wkb, row.kind().label(), row.areaKm2(), row.perimeterKm())));
    }
  }

  private static double[] point(int kind, Random random) {
    double a = random.nextDouble();
    double b = random.nextDouble();
    return switch (kind) {
      case 0 -> new double[] {10 + a, 50 + b};
      // Over the antimeridian, on a grid whose points each have two names.
      case 1 -> new double[] {180 + random.nextInt(3) - 360 * random.nextInt(2), random.nextInt(3)};
      case 2 -> new double[] {360 * a - 180, -70 - 20 * b};
      case 3 -> new double[] {30 * random.nextInt(3), 90 - 10 * random.nextInt(3)};
      case 4 -> new double[] {33.3, 80 * b};
      case 5 -> new double[] {360 * a - 180, 180 * b - 90};
      // So near a hemisphere that only the whole group may be global.
      default -> new double[] {182 * a - 91, 20 * b - 10};
    };
  }

  @AfterAll
  static void stop() {
    spark.close();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7})
  void anyOrderAndPartitioningGivesTheRowsOfTheLayer(int partitions) {
    List<Row> points = new ArrayList<>(POINTS);
    Collections.shuffle(points, new Random(partitions));
    Dataset<Row> table =
        spark.createDataFrame(
            JavaSparkContext.fromSparkContext(spark.sparkContext()).parallelize(points, partitions),
            StructType.fromDDL("g INT, lon DOUBLE, lat DOUBLE"));
    Dataset<Row> byAggregate =
        table
            .groupBy("g")
            .agg(octagonHullSphere(col("lon"), col("lat")).as("range"))
            .select("g", "range.*");
    Dataset<Row> byCall = HullsByGroup.of(table, "g").hullSphere(col("lon"), col("lat"));
    for (Dataset<Row> hulls : List.of(byAggregate, byCall)) {
      assertThat(hulls.columns()).containsExactly("g", "hull", "kind", "area_km2", "perim_km");
      assertThat(LocalSpark.texts(hulls)).containsExactlyInAnyOrderElementsOf(LAYER_ROWS);
    }
    assertThat(String.join("", LAYER_ROWS)).contains("polygon", "line", "point", "global");
  }

  @Test
  void anOctantIsAnEighthOfTheGlobe() {
    Row range =
        range("(0, 0), (90, 0), (0, 90), (20, 20), (NULL, 5), (double('NaN'), 5), (1e39, 5)");
    assertThat(range.getDouble(2))
        .isCloseTo(Geodesic.WGS84.EllipsoidArea() / 8e6, withinPercentage(1e-9));
    assertThat(range.getDouble(3)).isCloseTo(10_018.754 + 2 * 10_001.966, withinPercentage(1e-5));
  }

  @Test
  void aGroupWithoutAnOutlineHasNulls() {
    assertThat(range("(0, 10), (180, -10)").mkString(" ")).isEqualTo("null global null null");
    assertThat(range("(double(NULL), 1)").mkString(" ")).isEqualTo("null null null null");
  }

  @Test
  void aCoordinateThatIsNoDegreeFailsTheQuery() {
    assertThatThrownBy(() -> range("(10, 50), (35, 139)"))
        .rootCause()
        .hasMessageStartingWith("octagon_hull_sphere: 139 cannot be a latitude");
  }

  @Test
  void onlyCornersAreShuffled() {
    Random random = new Random(3);
    PartialSphere square = new PartialSphere();
    PartialSphere globe = new PartialSphere();
    for (int i = 0; i < 10_000; i++) {
      square.add(random.nextDouble(1, 9), random.nextDouble(1, 9));
      if (i == 5_000) {
        List.of(0, 1, 2, 3).forEach(corner -> square.add(corner % 2 * 10, corner / 2 * 10));
      }
      globe.add(random.nextInt(360), random.nextInt(180) - 90);
    }
    assertThat(square.getVertices()).containsExactlyInAnyOrder(0, 0, 10, 0, 10, 10, 0, 10);
    assertThat(globe.getVertices().length).isBetween(2 * 2, 2 * 32);
  }

  private static Row range(String points) {
    return spark
        .sql("SELECT octagon_hull_sphere(lon, lat) FROM VALUES " + points + " t(lon, lat)")
        .head()
        .getStruct(0);
  }
}
