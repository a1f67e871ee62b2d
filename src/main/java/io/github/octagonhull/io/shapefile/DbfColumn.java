package io.github.octagonhull.io.shapefile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.octagonhull.io.MisfitValues;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the cells of one field into values. Thread-safe. */
final class DbfColumn {
  /** Past the exponent of any double. A larger scale would take for ever to write out. */
  private static final int MAX_SCALE = 400;

  private static final int DOUBLE_DIGITS = 15;

  /** The least number with more digits than those. */
  private static final long PLAIN_LIMIT = 1_000_000_000_000_000L;

  private static final double[] TENS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  static final long BLANKS = 0x2020202020202020L;

  final Field field;

  /** Where the cell starts in its row. */
  final int offset;

  final DbfTextDecoder text;
  private final boolean numeric;
  private final DbfDates dates;
  private final MisfitValues misfits;

  DbfColumn(DbfRows rows, Field field, int offset, DbfTextDecoder text, MisfitValues misfits) {
    this.field = field;
    this.offset = offset;
    this.text = text;
    this.numeric = Number.class.isAssignableFrom(field.type().valueClass());
    this.dates = new DbfDates(rows, offset, field.width());
    this.misfits = misfits;
  }

  /** The values of some columns in the row at this index of a window. */
  static List<@Nullable Object> values(List<DbfColumn> columns, FileWindow window, int row)
      throws IOException {
    @Nullable Object[] values = new Object[columns.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = columns.get(i).value(window, row);
    }
    return Arrays.asList(values);
  }

  /** The cell of a numeric field, if it is a few digits with perhaps a sign and a point, or NaN. */
  double plainNumber(FileWindow window, int row) {
    if (!numeric) {
      return Double.NaN;
    }
    int at = row + offset;
    int end = at + field.width();
    while (at + Long.BYTES <= end && window.word(at) == BLANKS) {
      at += Long.BYTES;
    }
    while (at < end && window.unsignedByte(at) == ' ') {
      at++;
    }
    boolean negative = at < end && window.unsignedByte(at) == '-';
    int start = negative ? at + 1 : at;
    int point = -1;
    long digits = 0;
    for (at = start; at < end && digits < PLAIN_LIMIT; at++) {
      int digit = window.unsignedByte(at) - '0';
      if (digit >= 0 && digit <= 9) {
        digits = 10 * digits + digit;
      } else if (digit == '.' - '0' && point < 0) {
        point = at;
      } else {
        return Double.NaN;
      }
    }
    if (digits >= PLAIN_LIMIT && point >= 0) {
      // GDAL pads every real with zeros to 15 decimals.
      int rest = at - 1;
      while (rest < end && window.unsignedByte(rest) == '0') {
        rest++;
      }
      digits = rest == end ? digits / 10 : digits;
      at--;
    }
    int decimals = point < 0 ? 0 : at - point - 1;
    if (digits >= PLAIN_LIMIT || decimals >= TENS.length || at - start == (point < 0 ? 0 : 1)) {
      return Double.NaN;
    }
    // Both are exact, so the quotient is rounded as a parser would round it.
    return (negative ? -digits : digits) / TENS[decimals];
  }

  /** The value in the row at this index of a window. */
  @Nullable Object value(FileWindow window, int row) throws IOException {
    double plain = field.type() == FieldType.REAL ? plainNumber(window, row) : Double.NaN;
    if (!Double.isNaN(plain)) {
      return plain;
    }
    byte[] cell = DbfRows.cell(window, row + offset, field.width());
    if (field.type() == FieldType.TEXT) {
      String value = text.decode(cell);
      return value.isEmpty() ? null : value;
    }
    String value = new String(cell, ISO_8859_1).trim();
    if (value.isEmpty() || value.charAt(0) == '*') {
      return null;
    }
    try {
      return switch (field.type()) {
        case DATE -> dates.read(value);
        case BOOLEAN -> logical(value);
        default -> number(value);
      };
    } catch (IllegalArgumentException | DateTimeException malformed) {
      misfits.add(field, value);
      return null;
    }
  }

  /** Of the field's class where that loses nothing, so that no two numbers become one. */
  private Number number(String value) {
    BigDecimal exact = new BigDecimal(value.replace(',', '.'));
    if (exact.scale() > MAX_SCALE || exact.scale() < -MAX_SCALE) {
      throw new NumberFormatException(value);
    }
    BigDecimal bare = exact.scale() == 0 ? exact : exact.stripTrailingZeros();
    boolean whole = bare.scale() <= 0;
    int digits = bare.precision() - bare.scale();
    if (field.type() == FieldType.INTEGER && whole && digits <= 18) {
      return Long.valueOf(bare.longValue());
    }
    if (field.type() == FieldType.REAL) {
      double real = bare.doubleValue();
      boolean longInteger = whole && bare.precision() > DOUBLE_DIGITS;
      if (Double.isFinite(real) && (!longInteger || new BigDecimal(real).compareTo(bare) == 0)) {
        return Double.valueOf(real);
      }
    }
    return whole ? bare.setScale(0) : bare;
  }

  private static @Nullable Boolean logical(String value) {
    return switch (value.charAt(0)) {
      case 'T', 't', 'Y', 'y', '1' -> Boolean.TRUE;
      case 'F', 'f', 'N', 'n', '0' -> Boolean.FALSE;
      case '?' -> null;
      default -> throw new IllegalArgumentException(value);
    };
  }
}
