package io.github.octagonhull.bench.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.collect_list;
import static org.apache.spark.sql.functions.max;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.udf;

import io.github.octagonhull.spark.HullsByGroup;
import io.github.octagonhull.spark.OctagonHullFunctions;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ByteOrderValues;
import org.locationtech.jts.io.WKBWriter;
import scala.collection.Iterator;
import scala.collection.Seq;

/** A query by group, and the number of groups at which Spark stops hashing and sorts the rows. */
record AggregateContender(
    String name, int threshold, UnaryOperator<Dataset<Row>> query, Answer answer) {
  static final int DEFAULT_THRESHOLD = 128;

  /** Contenders with the same kind of answer must agree. */
  enum Answer {
    NUMBERS,
    PLANAR_HULLS,
    SPHERICAL_HULLS
  }

  static AggregateContender reading() {
    return new AggregateContender(
        "`max(x + y)`, which shows the cost of reading",
        DEFAULT_THRESHOLD,
        byGroup(max(col("x").plus(col("y")))),
        Answer.NUMBERS);
  }

  static AggregateContender hullsByGroup() {
    return new AggregateContender(
        "`HullsByGroup.hull`",
        DEFAULT_THRESHOLD,
        points -> HullsByGroup.of(points, "g").hull(col("x"), col("y")),
        Answer.PLANAR_HULLS);
  }

  static AggregateContender sphereByGroup() {
    return new AggregateContender(
        "`HullsByGroup.hullSphere`",
        DEFAULT_THRESHOLD,
        points -> HullsByGroup.of(points, "g").hullSphere(col("x"), col("y")),
        Answer.SPHERICAL_HULLS);
  }

  static AggregateContender octagonHull(int threshold) {
    Column hull = OctagonHullFunctions.octagonHull(col("x"), col("y"));
    String note = threshold == DEFAULT_THRESHOLD ? "" : ", with the threshold raised";
    return new AggregateContender(
        "`octagon_hull`" + note, threshold, byGroup(hull), Answer.PLANAR_HULLS);
  }

  static AggregateContender collectList() {
    UDF1<Seq<Row>, byte[]> jts = AggregateContender::jtsHull;
    Column hull = udf(jts, DataTypes.BinaryType).apply(collect_list(struct(col("x"), col("y"))));
    return new AggregateContender(
        "`collect_list` + JTS", DEFAULT_THRESHOLD, byGroup(hull), Answer.PLANAR_HULLS);
  }

  private static UnaryOperator<Dataset<Row>> byGroup(Column aggregate) {
    return points -> points.groupBy("g").agg(aggregate.as("hull"));
  }

  private static byte[] jtsHull(Seq<Row> rows) {
    Coordinate[] points = new Coordinate[rows.size()];
    Iterator<Row> iterator = rows.iterator();
    for (int i = 0; i < points.length; i++) {
      Row row = iterator.next();
      points[i] = new Coordinate(row.getDouble(0), row.getDouble(1));
    }
    return new WKBWriter(2, ByteOrderValues.LITTLE_ENDIAN)
        .write(new ConvexHull(points, new GeometryFactory()).getConvexHull());
  }
}
