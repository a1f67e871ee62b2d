package io.github.octagonhull.io.parquet;

import static io.github.octagonhull.io.parquet.ParquetFaults.require;
import static io.github.octagonhull.io.parquet.ValueDecoder.end;
import static io.github.octagonhull.io.parquet.ValueDecoder.start;

import io.github.octagonhull.io.text.StoredText;
import io.github.octagonhull.record.FieldType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * How a column's values are stored, and what they mean.
 *
 * @param width the bytes of a value; 0 for a boolean, or if they vary
 * @param scale the decimal places of a decimal, or of the seconds of a time
 * @param crs what Parquet's own geometry type says
 */
record ColumnType(Physical physical, int width, Meaning meaning, int scale, String crs) {
  private static final int MOST_DECIMAL_BYTES = 64;
  private static final int MOST_DIGITS = 155;
  private static final long JULIAN_DAY_OF_1970 = 2_440_588;

  /** In the order of their codes. */
  enum Physical {
    BOOLEAN,
    INT32,
    INT64,
    INT96,
    FLOAT,
    DOUBLE,
    BYTE_ARRAY,
    FIXED_BYTES;

    boolean isInteger() {
      return this == INT32 || this == INT64;
    }

    boolean isBytes() {
      return this == INT96 || this == BYTE_ARRAY || this == FIXED_BYTES;
    }
  }

  enum Meaning {
    BOOLEAN,
    INTEGER,
    UNSIGNED,
    HALF,
    FLOAT,
    DOUBLE,
    DECIMAL,
    DATE,
    TIME,
    LOCAL_TIMESTAMP,
    TIMESTAMP,
    JULIAN_TIMESTAMP,
    UUID,
    TEXT,
    /** Not said: old writers' text, or WKB. */
    BYTES,
    GEOMETRY,
    NULL
  }

  /** From an element of the schema: by its logical type, else by the older converted type. */
  static ColumnType of(ThriftStruct element) {
    require(element.count(1) < Physical.values().length);
    Physical physical = Physical.values()[element.count(1)];
    int width =
        switch (physical) {
          case BOOLEAN, BYTE_ARRAY -> 0;
          case INT32, FLOAT -> 4;
          case INT64, DOUBLE -> 8;
          case INT96 -> 12;
          case FIXED_BYTES -> Math.max(1, element.count(2));
        };
    ThriftStruct logical = element.struct(10);
    int converted = element.has(6) ? element.count(6) : -1;
    Meaning meaning = meaningOf(physical, width, logical, converted);
    int scale;
    if (meaning == Meaning.DECIMAL) {
      scale = logical.has(5) ? logical.struct(5).count(1) : element.has(7) ? element.count(7) : 0;
      require(scale <= MOST_DIGITS);
    } else {
      ThriftStruct unit = logical.struct(logical.has(7) ? 7 : 8).struct(2);
      scale = unit.has(3) ? 9 : unit.has(1) || converted == 7 || converted == 9 ? 3 : 6;
    }
    String crs = logical.struct(logical.has(17) ? 17 : 18).text(1);
    return new ColumnType(physical, width, meaning, scale, crs);
  }

  private static Meaning meaningOf(
      Physical physical, int width, ThriftStruct logical, int converted) {
    if (logical.has(11)) {
      return Meaning.NULL;
    }
    if ((logical.has(5) || converted == 5) && (physical.isInteger() || physical.isBytes())) {
      return Meaning.DECIMAL;
    }
    return switch (physical) {
      case BOOLEAN -> Meaning.BOOLEAN;
      case FLOAT -> Meaning.FLOAT;
      case DOUBLE -> Meaning.DOUBLE;
      case INT96 -> Meaning.JULIAN_TIMESTAMP;
      case INT32, INT64 -> meaningOfInteger(physical, logical, converted);
      case FIXED_BYTES ->
          logical.has(14) && width == 16
              ? Meaning.UUID
              : logical.has(15) && width == 2 ? Meaning.HALF : Meaning.BYTES;
      case BYTE_ARRAY ->
          logical.has(17) || logical.has(18)
              ? Meaning.GEOMETRY
              : logical.has(1) || converted >= 0 ? Meaning.TEXT : Meaning.BYTES;
    };
  }

  private static Meaning meaningOfInteger(Physical physical, ThriftStruct logical, int converted) {
    if ((logical.has(6) || converted == 6) && physical == Physical.INT32) {
      return Meaning.DATE;
    }
    if (logical.has(7) || converted == 7 || converted == 8) {
      return Meaning.TIME;
    }
    if (logical.has(8) || converted == 9 || converted == 10) {
      return logical.struct(8).flag(1, true) ? Meaning.TIMESTAMP : Meaning.LOCAL_TIMESTAMP;
    }
    boolean isSigned = logical.struct(10).flag(2, converted < 11 || converted > 14);
    return isSigned ? Meaning.INTEGER : Meaning.UNSIGNED;
  }

  FieldType fieldType() {
    return switch (meaning) {
      case BOOLEAN -> FieldType.BOOLEAN;
      case INTEGER, UNSIGNED -> FieldType.INTEGER;
      case HALF, FLOAT, DOUBLE -> FieldType.REAL;
      case DECIMAL -> FieldType.DECIMAL;
      case DATE -> FieldType.DATE;
      default -> FieldType.TEXT;
    };
  }

  boolean isText() {
    return meaning == Meaning.TEXT || meaning == Meaning.BYTES;
  }

  /** Whether the cells are whole numbers that {@link #integer} gives, and that fit a long. */
  boolean isLong() {
    return meaning == Meaning.INTEGER
        || (meaning == Meaning.UNSIGNED && physical == Physical.INT32);
  }

  /** Puts the days of dates or timestamps, from 1970, in place of their cells; false for others. */
  boolean toDays(long[] cells, int count) {
    if (meaning != Meaning.DATE
        && meaning != Meaning.TIMESTAMP
        && meaning != Meaning.LOCAL_TIMESTAMP) {
      return false;
    }
    long perDay = meaning == Meaning.DATE ? 1 : 86_400 * (long) Math.pow(10, scale);
    for (int i = 0; i < count; i++) {
      cells[i] = Math.floorDiv(integer(cells[i]), perDay);
    }
    return true;
  }

  /** A cell as a field's value. A float is the decimal that it prints as, and NaN is null. */
  @Nullable Object value(long cell, byte[] bytes) {
    return switch (meaning) {
      case BOOLEAN -> cell != 0;
      case INTEGER, UNSIGNED ->
          meaning == Meaning.UNSIGNED && integer(cell) < 0
              ? (Object) new BigDecimal(Long.toUnsignedString(cell))
              : (Object) integer(cell);
      case HALF, FLOAT, DOUBLE -> {
        double real = coordinate(cell, bytes);
        yield Double.isNaN(real)
            ? null
            : (Object) (meaning == Meaning.FLOAT ? Double.parseDouble("" + (float) real) : real);
      }
      case DECIMAL -> decimal(cell, bytes);
      case DATE -> LocalDate.ofEpochDay(integer(cell));
      case TIME -> instant(cell).toString().replaceAll(".*T|Z", "");
      case LOCAL_TIMESTAMP -> instant(cell).toString().replace("Z", "");
      case TIMESTAMP -> instant(cell).toString();
      case JULIAN_TIMESTAMP -> {
        ByteBuffer stamp = fixed(cell, bytes).order(ByteOrder.LITTLE_ENDIAN);
        long nanos = stamp.getLong();
        long seconds = (stamp.getInt() - JULIAN_DAY_OF_1970) * 86_400;
        yield Instant.ofEpochSecond(seconds, nanos).toString();
      }
      case UUID -> {
        ByteBuffer id = fixed(cell, bytes);
        yield new UUID(id.getLong(), id.getLong()).toString();
      }
      case TEXT, BYTES -> StoredText.of(bytes, start(cell), end(cell));
      case GEOMETRY, NULL -> null;
    };
  }

  /** A cell as the nearest double; NaN if it holds no number. */
  double coordinate(long cell, byte[] bytes) {
    // Kept short, for the loop over the rows to take in.
    return meaning == Meaning.DOUBLE ? Double.longBitsToDouble(cell) : converted(cell, bytes);
  }

  private double converted(long cell, byte[] bytes) {
    return switch (meaning) {
      case FLOAT -> Float.intBitsToFloat((int) cell);
      case HALF -> half(fixed(cell, bytes).order(ByteOrder.LITTLE_ENDIAN).getShort());
      case INTEGER -> (double) integer(cell);
      case DECIMAL ->
          // Both numbers are exact as doubles, so their quotient is rounded rightly.
          physical.isInteger() && scale <= 22 && Math.abs((double) integer(cell)) < 0x1p53
              ? (double) integer(cell) / Math.pow(10, scale)
              : decimal(cell, bytes).doubleValue();
      case UNSIGNED -> Double.parseDouble(Long.toUnsignedString(integer(cell)));
      default -> Double.NaN;
    };
  }

  private static double half(int bits) {
    int exponent = bits >> 10 & 31;
    double fraction = (bits & 1023) + (exponent == 0 ? 0 : 1024);
    double size = exponent == 31 ? Double.NaN : Math.scalb(fraction, Math.max(1, exponent) - 25);
    return bits < 0 ? -size : size;
  }

  long integer(long cell) {
    if (physical == Physical.INT64) {
      return cell;
    }
    return meaning == Meaning.UNSIGNED ? cell & 0xFFFFFFFFL : (int) cell;
  }

  private BigDecimal decimal(long cell, byte[] bytes) {
    if (physical.isInteger()) {
      return BigDecimal.valueOf(integer(cell), scale);
    }
    int length = end(cell) - start(cell);
    require(length > 0 && length <= MOST_DECIMAL_BYTES);
    return new BigDecimal(new BigInteger(bytes, start(cell), length), scale);
  }

  private Instant instant(long cell) {
    long perSecond = (long) Math.pow(10, scale);
    long nanos = Math.floorMod(integer(cell), perSecond) * (1_000_000_000 / perSecond);
    return Instant.ofEpochSecond(Math.floorDiv(integer(cell), perSecond), nanos);
  }

  private ByteBuffer fixed(long cell, byte[] bytes) {
    require(end(cell) - start(cell) == width);
    return ByteBuffer.wrap(bytes, start(cell), width);
  }
}
