package io.github.octagonhull.compatibility.spark;

import io.github.octagonhull.compatibility.Release;
import io.github.octagonhull.spark.OctagonHullFunctions;
import java.util.ArrayList;
import java.util.List;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.streaming.DataStreamWriter;
import org.apache.spark.sql.streaming.Trigger;
import org.apache.spark.sql.types.StructType;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.WKBWriter;

/** A streaming query, whose checkpoint is where aggregate buffers outlive a version of the jar. */
final class StreamingHulls {
  /** The last two come in the second batch, which so needs every buffer of the first. */
  private static final List<String> POINTS =
      List.of(
          "polygon 0 0",
          "polygon 4 0",
          "polygon 2 3",
          "polygon 2 1",
          "line 1 1",
          "line 2 2",
          "point -7.5 0.1",
          "empty NaN NaN",
          "polygon 2 -3",
          "line 5 5");

  private static final int BATCH_ROWS = POINTS.size() - 2;

  private static final String QUERY =
      """
      SELECT name, octagon_hull(x, y), octagon_hull_wkb(wkb)%s
      FROM counter JOIN points USING (value) GROUP BY name
      """;

  private StreamingHulls() {}

  /** Given a commit and a folder, runs the first batch and leaves its checkpoint there. */
  public static void main(String[] args) throws Exception {
    afterNextBatch(Release.of(args[0]), args[1]);
  }

  /** Each group's name, and its hull by each aggregate that the release has. */
  @SuppressWarnings("deprecation") // No other trigger runs just one batch of an endless source.
  static List<Row> afterNextBatch(Release release, String checkpoint) throws Exception {
    Configurator.setRootLevel(Level.OFF);
    try (SparkSession spark =
        SparkSession.builder()
            .master("local[1]")
            .config("spark.log.level", "OFF")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.sql.shuffle.partitions", 1)
            .config("spark.sql.warehouse.dir", "target/spark-warehouse")
            .config("spark.ui.enabled", false)
            .getOrCreate()) {
      OctagonHullFunctions.register(spark);
      // Unlike a source of files, this one puts no path of the writer's machine in the checkpoint.
      spark
          .readStream()
          .format("rate-micro-batch")
          .option("rowsPerBatch", BATCH_ROWS)
          .load()
          .createOrReplaceTempView("counter");
      spark
          .createDataFrame(
              points(),
              StructType.fromDDL("value long, name string, x double, y double, wkb binary"))
          .createOrReplaceTempView("points");
      String sphere = release == Release.V0_1 ? "" : ", octagon_hull_sphere(x, y)";
      DataStreamWriter<Row> writer = spark.sql(QUERY.formatted(sphere)).writeStream();
      // Spark 4 changed this method's return type, and these classes run on both lines.
      DataStreamWriter.class
          .getMethod("option", String.class, String.class)
          .invoke(writer, "checkpointLocation", checkpoint);
      writer
          .format("memory")
          .queryName("hulls")
          .outputMode("complete")
          .trigger(Trigger.Once())
          .start()
          .awaitTermination();
      return spark.table("hulls").collectAsList();
    }
  }

  private static List<Row> points() {
    List<Row> rows = new ArrayList<>();
    for (String point : POINTS) {
      String[] parts = point.split(" ");
      var place = new Coordinate(Double.parseDouble(parts[1]), Double.parseDouble(parts[2]));
      byte[] wkb = new WKBWriter().write(new GeometryFactory().createPoint(place));
      rows.add(RowFactory.create((long) rows.size(), parts[0], place.x, place.y, wkb));
    }
    return rows;
  }
}
