package io.github.octagonhull.spark;

import static org.apache.spark.sql.functions.col;

import io.github.octagonhull.spark.CornerFilter.Input;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/**
 * What {@code groupBy(keys).agg(...)} gives with one of {@link OctagonHullFunctions}, without the
 * sort of all rows that Spark starts at a task's 129th group.
 *
 * <pre>{@code
 * Dataset<Row> hulls = HullsByGroup.of(sightings, "species").hull(col("x"), col("y"));
 * }</pre>
 *
 * <p>Each task keeps its groups' hulls in a map of bounded size, and passes on only their corners.
 * A stream, and keys such as maps, intervals and user-defined types, go straight to the aggregate.
 */
public final class HullsByGroup {
  private final Dataset<?> rows;
  private final List<Column> keys;

  private HullsByGroup(Dataset<?> rows, List<Column> keys) {
    this.rows = rows;
    this.keys = keys;
  }

  /** Groups by expressions, as {@code groupBy} does; none puts all rows in one group. */
  public static HullsByGroup of(Dataset<?> rows, Column... keys) {
    return new HullsByGroup(rows, List.of(keys));
  }

  /** Groups by the columns of these names. */
  public static HullsByGroup of(Dataset<?> rows, String key, String... more) {
    return of(rows, Stream.concat(Stream.of(key), Stream.of(more)).toList());
  }

  /** Groups by the column of this name. PySpark cannot call the form with a variable count. */
  public static HullsByGroup of(Dataset<?> rows, String key) {
    return of(rows, List.of(key));
  }

  /** Groups by the columns of these names, which PySpark passes as a Python list. */
  public static HullsByGroup of(Dataset<?> rows, List<String> keys) {
    return new HullsByGroup(rows, keys.stream().map(functions::col).toList());
  }

  /** The keys, and {@code hull} as from {@link OctagonHullFunctions#octagonHull}. */
  public Dataset<Row> hull(Column x, Column y) {
    return hulls(Input.XY, x, y);
  }

  /** The same as {@link #hull(Column, Column)}, for the columns of these names. */
  public Dataset<Row> hull(String x, String y) {
    return hull(col(x), col(y));
  }

  /** The keys, and {@code hull} as from {@link OctagonHullFunctions#octagonHullWkb}. */
  public Dataset<Row> hullWkb(Column geometry) {
    return hulls(Input.WKB, geometry);
  }

  /** The same as {@link #hullWkb(Column)}, for the column of this name. */
  public Dataset<Row> hullWkb(String geometry) {
    return hullWkb(col(geometry));
  }

  /** The keys, and the four fields of {@link OctagonHullFunctions#octagonHullSphere}. */
  public Dataset<Row> hullSphere(Column lon, Column lat) {
    return hulls(Input.LON_LAT, lon, lat);
  }

  /** The same as {@link #hullSphere(Column, Column)}, for the columns of these names. */
  public Dataset<Row> hullSphere(String lon, String lat) {
    return hullSphere(col(lon), col(lat));
  }

  private Dataset<Row> hulls(Input input, Column... arguments) {
    StructField[] fields = rows.select(keys.toArray(Column[]::new)).schema().fields();
    // The columns go by position until the end, as their own names may repeat or need quotes.
    Dataset<Row> source =
        numbered(
            rows.select(Stream.concat(keys.stream(), Stream.of(arguments)).toArray(Column[]::new)));
    // Made in any case, as it is what refuses arguments and keys of the wrong types.
    Dataset<Row> hulls = aggregate(source, fields.length, input);
    if (!rows.isStreaming()
        && Stream.of(fields).allMatch(field -> PortableKeys.canCarry(field.dataType()))) {
      Dataset<Row> corners = corners(source, fields, input);
      hulls = aggregate(corners, fields.length, input == Input.WKB ? Input.XY : input);
    }
    List<Column> result = new ArrayList<>();
    for (int i = 0; i < fields.length; i++) {
      result.add(column(i).as(fields[i].name(), fields[i].metadata()));
    }
    result.add(col(input == Input.LON_LAT ? "hull.*" : "hull"));
    return hulls.select(result.toArray(Column[]::new));
  }

  private static Dataset<Row> aggregate(Dataset<Row> source, int keyCount, Input input) {
    Column first = column(keyCount);
    Column second = column(keyCount + 1);
    Column hull =
        switch (input) {
          case XY -> OctagonHullFunctions.octagonHull(first, second);
          case WKB -> OctagonHullFunctions.octagonHullWkb(first);
          case LON_LAT -> OctagonHullFunctions.octagonHullSphere(first, second);
        };
    return source.groupBy(columns(keyCount)).agg(hull.as("hull"));
  }

  private static Dataset<Row> corners(Dataset<Row> source, StructField[] keys, Input input) {
    int keyCount = keys.length;
    Column[] packed = columns(source.columns().length);
    Column[] unpacked = columns(keyCount + 2);
    for (int i = 0; i < packed.length; i++) {
      if (i < keyCount) {
        packed[i] = PortableKeys.pack(packed[i], keys[i].dataType());
        unpacked[i] = PortableKeys.unpack(unpacked[i], keys[i].dataType());
      } else {
        packed[i] = packed[i].cast(input == Input.WKB ? "binary" : "double");
      }
    }
    Dataset<Row> points = numbered(source.select(packed));
    if (input == Input.XY) {
      Column key = keyCount == 1 ? column(0) : functions.struct(columns(keyCount));
      points = points.where(InteriorFilter.condition(key, column(keyCount), column(keyCount + 1)));
    }
    StructType schema =
        new StructType(Arrays.copyOf(points.schema().fields(), keyCount))
            .add(name(keyCount), DataTypes.DoubleType)
            .add(name(keyCount + 1), DataTypes.DoubleType);
    MapPartitionsFunction<Row, Row> filter = task -> new CornerFilter(task, keyCount, input);
    return numbered(points.mapPartitions(filter, Encoders.row(schema)).select(unpacked));
  }

  private static Dataset<Row> numbered(Dataset<Row> table) {
    return table.toDF(
        IntStream.range(0, table.columns().length)
            .mapToObj(HullsByGroup::name)
            .toArray(String[]::new));
  }

  private static Column[] columns(int count) {
    return IntStream.range(0, count).mapToObj(HullsByGroup::column).toArray(Column[]::new);
  }

  private static Column column(int position) {
    return col(name(position));
  }

  private static String name(int position) {
    return "column" + position;
  }
}
