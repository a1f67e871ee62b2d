package io.github.octagonhull.bench.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.collect_list;
import static org.apache.spark.sql.functions.max;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.udf;

import io.github.octagonhull.spark.OctagonHullFunctions;
import org.apache.spark.sql.Column;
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

/** An aggregate, and the number of groups at which Spark stops hashing and sorts the rows. */
record AggregateContender(String name, int threshold, Column aggregate, boolean givesHulls) {
  private static final String COLLECT_LIST = "`collect_list` + JTS";

  static AggregateContender reading() {
    return new AggregateContender(
        "`max(x + y)`, the floor", 128, max(col("x").plus(col("y"))), false);
  }

  static AggregateContender octagonHull(int threshold) {
    Column hull = OctagonHullFunctions.octagonHull(col("x"), col("y"));
    return new AggregateContender("`octagon_hull`", threshold, hull, true);
  }

  static AggregateContender collectList(int threshold) {
    UDF1<Seq<Row>, byte[]> jts = AggregateContender::jtsHull;
    Column hull = udf(jts, DataTypes.BinaryType).apply(collect_list(struct(col("x"), col("y"))));
    return new AggregateContender(COLLECT_LIST, threshold, hull, true);
  }

  boolean isCollectList() {
    return name.equals(COLLECT_LIST);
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
