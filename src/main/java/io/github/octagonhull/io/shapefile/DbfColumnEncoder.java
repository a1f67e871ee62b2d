package io.github.octagonhull.io.shapefile;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A field of a .dbf being written, which grows to fit its values. */
final class DbfColumnEncoder {
  static final int MAX_WIDTH = 254;

  /** Holds any double with its exponent; with 15 decimals it is GDAL's choice too. */
  private static final int REAL_WIDTH = 24;

  private static final int REAL_DECIMALS = 15;

  /** The widest that readers take for a 32-bit integer. */
  private static final int INTEGER_WIDTH = 9;

  private static final byte[] EMPTY = {};

  final Field field;
  private int width;
  private int decimals;
  private long valuesLost;

  DbfColumnEncoder(Field field) {
    this.field = field;
    int declared = Math.min(field.width(), MAX_WIDTH);
    width =
        switch (field.type()) {
          case DATE -> "YYYYMMDD".length();
          case BOOLEAN -> 1;
          case TEXT -> Math.max(declared, 1);
          case INTEGER -> declared > 0 ? declared : INTEGER_WIDTH;
          case REAL, DECIMAL -> declared > 0 ? declared : REAL_WIDTH;
        };
    boolean undeclaredReal = field.type() == FieldType.REAL && declared == 0;
    decimals = undeclaredReal ? REAL_DECIMALS : field.holdsTimestamps() ? 0 : field.decimals();
  }

  char code() {
    return switch (field.type()) {
      case TEXT -> 'C';
      case DATE -> 'D';
      case BOOLEAN -> 'L';
      case INTEGER, REAL, DECIMAL -> 'N';
    };
  }

  int width() {
    return width;
  }

  int decimals() {
    return decimals;
  }

  /** How many values did not fit, and were cut or left out. */
  long valuesLost() {
    return valuesLost;
  }

  /** A value's bytes without padding; none for null. */
  byte[] encode(@Nullable Object value) {
    if (value == null) {
      return EMPTY;
    }
    String text = field.type() == FieldType.TEXT ? value.toString() : format(value);
    byte[] bytes = text == null ? EMPTY : text.getBytes(UTF_8);
    if (text == null || bytes.length > MAX_WIDTH) {
      valuesLost++;
      bytes = cut(bytes, MAX_WIDTH);
    }
    width = Math.max(width, bytes.length);
    return bytes;
  }

  /** UTF-8 of at most so many bytes, ending on a whole character. */
  static byte[] cut(byte[] utf8, int most) {
    int end = Math.min(most, utf8.length);
    while (end < utf8.length && (utf8[end] & 0xC0) == 0x80) {
      end--;
    }
    return Arrays.copyOf(utf8, end);
  }

  /** Null for a value that a field of this type cannot hold. */
  private @Nullable String format(Object value) {
    return switch (code()) {
      case 'L' -> value instanceof Boolean truth ? (truth ? "T" : "F") : null;
      case 'D' ->
          value instanceof LocalDate date && date.getYear() >= 0 && date.getYear() <= 9999
              ? date.format(DateTimeFormatter.BASIC_ISO_DATE)
              : null;
      default -> value instanceof Number number ? format(number) : null;
    };
  }

  /** Every digit that the value needs, though they be more than the field's decimals. */
  private @Nullable String format(Number number) {
    boolean binary = number instanceof Double || number instanceof Float;
    if (binary && !Double.isFinite(number.doubleValue())) {
      return null;
    }
    String text = number instanceof Double real ? ShortestDecimal.of(real) : number.toString();
    if (text.indexOf('E') >= 0) {
      BigDecimal exact = new BigDecimal(text).stripTrailingZeros();
      String plain = Math.abs((long) exact.scale()) < MAX_WIDTH ? exact.toPlainString() : text;
      text = plain.length() <= (binary ? REAL_WIDTH : MAX_WIDTH) ? plain : text;
    }
    if (text.length() > MAX_WIDTH) {
      return null;
    }
    int point = text.indexOf('.');
    if (point >= 0 && field.decimals() == 0) {
      decimals = Math.max(decimals, Math.min(REAL_DECIMALS, text.length() - point - 1));
    }
    return text;
  }
}
