package io.github.octagonhull.io.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.octagonhull.io.Bytes;
import io.github.octagonhull.io.ShortestDecimal;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A column of an output: its entry in the schema, and its values in the plain encoding.
 *
 * @param type null for the geometry, whose values are WKB
 * @param scale the decimal places of a decimal
 */
record WrittenColumn(String name, @Nullable FieldType type, int scale) {
  /** The most that Arrow's usual decimal, DuckDB and Spark hold. */
  private static final int DECIMAL_DIGITS = 38;

  private static final int DECIMAL_BYTES = 16;
  private static final int BYTE_ARRAY = 6;
  private static final int OPTIONAL = 1;

  static WrittenColumn of(Field field) {
    return new WrittenColumn(
        field.name(), field.type(), Math.min(field.decimals(), DECIMAL_DIGITS / 2));
  }

  int physicalType() {
    return type == null
        ? BYTE_ARRAY
        : switch (type) {
          case BOOLEAN -> 0;
          case DATE -> 1;
          case INTEGER -> 2;
          case REAL -> 5;
          case TEXT -> BYTE_ARRAY;
          case DECIMAL -> 7;
        };
  }

  /** With the converted type for old readers, and the logical type for new ones. */
  ThriftWriter schemaElement() {
    ThriftWriter element = new ThriftWriter().int32(1, physicalType());
    if (type == FieldType.DECIMAL) {
      element.int32(2, DECIMAL_BYTES);
    }
    element.int32(3, OPTIONAL).text(4, name);
    ThriftWriter logical = new ThriftWriter();
    if (type == FieldType.TEXT) {
      element.int32(6, 0).struct(10, logical.struct(1, new ThriftWriter()));
    } else if (type == FieldType.DATE) {
      element.int32(6, 6).struct(10, logical.struct(6, new ThriftWriter()));
    } else if (type == FieldType.DECIMAL) {
      logical.struct(5, new ThriftWriter().int32(1, scale).int32(2, DECIMAL_DIGITS));
      element.int32(6, 5).int32(7, scale).int32(8, DECIMAL_DIGITS).struct(10, logical);
    }
    return element;
  }

  /** False if the type cannot hold the value exactly. A boolean takes a byte until it is packed. */
  boolean put(Object value, Bytes out) {
    if (type == null || type == FieldType.TEXT) {
      byte[] bytes = value instanceof byte[] wkb ? wkb : Texts.of(value).getBytes(UTF_8);
      out.putInt(bytes.length).put(bytes);
    } else if (type == FieldType.INTEGER && (value instanceof Long || value instanceof Integer)) {
      out.putLong(((Number) value).longValue());
    } else if (type == FieldType.REAL && value instanceof Double real) {
      out.putDouble(real);
    } else if (type == FieldType.DATE && value instanceof LocalDate day) {
      out.putInt((int) day.toEpochDay());
      return (int) day.toEpochDay() == day.toEpochDay();
    } else if (type == FieldType.BOOLEAN && value instanceof Boolean truth) {
      out.put(truth ? 1 : 0);
    } else {
      BigDecimal exact = decimalOf(value);
      return exact != null && putConverted(exact, out);
    }
    return true;
  }

  private boolean putConverted(BigDecimal exact, Bytes out) {
    if (type == FieldType.INTEGER && exact.compareTo(BigDecimal.valueOf(exact.longValue())) == 0) {
      out.putLong(exact.longValue());
    } else if (type == FieldType.REAL
        && exact.compareTo(ShortestDecimal.of(exact.doubleValue())) == 0) {
      out.putDouble(exact.doubleValue());
    } else if (type == FieldType.DECIMAL && exact.scale() <= scale && fits(exact, scale)) {
      byte[] unscaled = exact.setScale(scale).unscaledValue().toByteArray();
      for (int i = unscaled.length; i < DECIMAL_BYTES; i++) {
        out.put(exact.signum() < 0 ? -1 : 0);
      }
      out.put(unscaled);
    } else {
      return false;
    }
    return true;
  }

  /** The next wider column, after this one has refused a value. Text holds anything. */
  WrittenColumn widenedFor(Object value) {
    if (type == FieldType.INTEGER && value instanceof Number) {
      return new WrittenColumn(
          name, value instanceof Double ? FieldType.REAL : FieldType.DECIMAL, 0);
    }
    BigDecimal exact = type == FieldType.DECIMAL ? decimalOf(value) : null;
    return exact != null && exact.scale() > scale && fits(exact, exact.scale())
        ? new WrittenColumn(name, type, exact.scale())
        : new WrittenColumn(name, FieldType.TEXT, 0);
  }

  private static boolean fits(BigDecimal exact, int places) {
    return Math.max(0, (long) exact.precision() - exact.scale()) + places <= DECIMAL_DIGITS;
  }

  /** Without last zeros; null for anything but a finite number. */
  private static @Nullable BigDecimal decimalOf(Object value) {
    if (!(value instanceof Number number) || !Double.isFinite(number.doubleValue())) {
      return null;
    }
    return number instanceof Double real
        ? ShortestDecimal.of(real)
        : new BigDecimal(number.toString()).stripTrailingZeros();
  }
}
