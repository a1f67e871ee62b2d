package io.github.octagonhull.spark;

import static org.apache.spark.sql.functions.date_from_unix_date;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.timestamp_micros;
import static org.apache.spark.sql.functions.transform;
import static org.apache.spark.sql.functions.unix_date;
import static org.apache.spark.sql.functions.unix_micros;
import static org.apache.spark.sql.functions.when;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.BiFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DateType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.TimestampNTZType;
import org.apache.spark.sql.types.TimestampType;

/**
 * Takes keys to Java objects and back unchanged. Spark's own conversion would join groups: it mends
 * text that is not UTF-8, and moves days that the Julian calendar or the JVM's time zone lacks. So
 * text travels as bytes, and dates and times as numbers.
 */
final class PortableKeys {
  private PortableKeys() {}

  static boolean canCarry(DataType type) {
    if (type instanceof ArrayType array) {
      return canCarry(array.elementType());
    }
    if (type instanceof StructType struct) {
      // Fields are found by name, in any letter case.
      return Arrays.stream(struct.fieldNames())
                  .map(name -> name.toLowerCase(Locale.ROOT))
                  .distinct()
                  .count()
              == struct.size()
          && Arrays.stream(struct.fields()).allMatch(field -> canCarry(field.dataType()));
    }
    return type instanceof NumericType
        || type instanceof BooleanType
        || type instanceof StringType
        || type instanceof BinaryType
        || type instanceof DateType
        || type instanceof TimestampType
        || type instanceof TimestampNTZType;
  }

  static Column pack(Column key, DataType type) {
    return eachLeaf(key, type, PortableKeys::packLeaf);
  }

  /** The type is that from before packing. */
  static Column unpack(Column packed, DataType type) {
    return eachLeaf(packed, type, PortableKeys::unpackLeaf);
  }

  private static Column packLeaf(Column value, DataType type) {
    if (type instanceof StringType) {
      return value.cast(DataTypes.BinaryType);
    }
    if (type instanceof DateType) {
      return unix_date(value);
    }
    return type instanceof TimestampType ? unix_micros(value) : value;
  }

  private static Column unpackLeaf(Column value, DataType type) {
    if (type instanceof DateType) {
      return date_from_unix_date(value);
    }
    return type instanceof TimestampType ? timestamp_micros(value) : value.cast(type);
  }

  private static Column eachLeaf(
      Column value, DataType type, BiFunction<Column, DataType, Column> change) {
    if (type instanceof ArrayType array) {
      return transform(value, element -> eachLeaf(element, array.elementType(), change));
    }
    if (type instanceof StructType struct) {
      Column[] fields =
          Arrays.stream(struct.fields())
              .map(f -> eachLeaf(value.getField(f.name()), f.dataType(), change).as(f.name()))
              .toArray(Column[]::new);
      return when(value.isNotNull(), struct(fields));
    }
    return change.apply(value, type);
  }
}
