package io.github.octagonhull.io.shapefile;

import io.github.octagonhull.io.Bytes;
import io.github.octagonhull.io.ShortestDecimal;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A field of a .dbf being written, which grows to fit its values. */
final class DbfColumnEncoder {
  static final int MAX_WIDTH = 254;

  /** Holds any double with its exponent; with 15 decimals it is GDAL's choice too. */
  private static final int REAL_WIDTH = 24;

  private static final int REAL_DECIMALS = 15;

  /** The widest that readers take for a 32-bit integer. */
  private static final int INTEGER_WIDTH = 9;

  final Field field;
  final char code;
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
    code =
        switch (field.type()) {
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

  /** Takes over what the encoder of a block has met. */
  void absorb(DbfColumnEncoder block) {
    width = Math.max(width, block.width);
    decimals = Math.max(decimals, block.decimals);
    valuesLost += block.valuesLost;
    block.valuesLost = 0;
  }

  /** Puts a value's length, in one byte, and then its bytes without padding; none for null. */
  void encode(@Nullable Object value, Bytes out) {
    int start = out.skip(1) + 1;
    if (value != null && !put(value, out)) {
      valuesLost++;
    }
    int length = out.size() - start;
    if (length > MAX_WIDTH) {
      valuesLost++;
      length = MAX_WIDTH;
      // The text must end on a whole character.
      while ((out.array()[start + length] & 0xC0) == 0x80) {
        length--;
      }
      out.cut(start + length);
    }
    out.array()[start - 1] = (byte) length;
    width = Math.max(width, length);
  }

  /** False for a value that a field of this type cannot hold. */
  private boolean put(Object value, Bytes out) {
    if (code == 'C') {
      out.put(value.toString());
    } else if (code == 'N' && (value instanceof Long || value instanceof Integer)) {
      out.putDigits(((Number) value).longValue());
    } else if (code == 'N' && value instanceof Number number) {
      return (number instanceof Double real && putOrdinary(real, out)) || putUnusual(number, out);
    } else if (code == 'L' && value instanceof Boolean truth) {
      out.put(truth ? 'T' : 'F');
    } else if (code == 'D'
        && value instanceof LocalDate day
        && day.getYear() >= 0
        && day.getYear() <= 9999) {
      out.putDigits(10_000L * day.getYear() + 100L * day.getMonthValue() + day.getDayOfMonth(), 8);
    } else {
      return false;
    }
    return true;
  }

  /** Every digit that the value needs, though they be more than the field's decimals. */
  private boolean putOrdinary(double value, Bytes out) {
    if (!ShortestDecimal.isOrdinary(value)) {
      return false;
    }
    int start = out.size();
    int places = ShortestDecimal.putPlain(value, out);
    if (out.size() - start > REAL_WIDTH) {
      out.cut(start);
      return false;
    }
    // As Java spells a double, where that has no exponent.
    if (places == 0 && Math.abs(value) < 1e7) {
      out.put('.').put('0');
      places = 1;
    }
    fitDecimals(places);
    return true;
  }

  private boolean putUnusual(Number number, Bytes out) {
    boolean binary = number instanceof Double || number instanceof Float;
    if (binary && !Double.isFinite(number.doubleValue())) {
      return false;
    }
    String text = number instanceof Double real ? withExponent(real) : number.toString();
    if (text.indexOf('E') >= 0) {
      BigDecimal exact = new BigDecimal(text).stripTrailingZeros();
      String plain = Math.abs((long) exact.scale()) < MAX_WIDTH ? exact.toPlainString() : text;
      text = plain.length() <= (binary ? REAL_WIDTH : MAX_WIDTH) ? plain : text;
    }
    if (text.length() > MAX_WIDTH) {
      return false;
    }
    if (text.indexOf('.') >= 0) {
      fitDecimals(text.length() - text.indexOf('.') - 1);
    }
    out.put(text);
    return true;
  }

  private static String withExponent(double value) {
    BigDecimal exact = ShortestDecimal.of(value);
    int power = exact.precision() - exact.scale() - 1;
    String digits = exact.scaleByPowerOfTen(-power).toPlainString();
    return digits + (exact.precision() == 1 ? ".0E" : "E") + power;
  }

  private void fitDecimals(int places) {
    if (field.decimals() == 0) {
      decimals = Math.max(decimals, Math.min(REAL_DECIMALS, places));
    }
  }
}
