package io.github.octagonhull.io.shapefile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.octagonhull.io.Field;
import io.github.octagonhull.io.FieldType;
import io.github.octagonhull.layer.Warnings;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Turns the cells of one field into values. Thread-safe. */
final class DbfColumn {
  /** Past the exponent of any double. A larger scale would take for ever to write out. */
  private static final int MAX_SCALE = 400;

  private static final int DOUBLE_DIGITS = 15;

  final Field field;

  /** Where the cell starts in its row. */
  final int offset;

  private final DataFile file;
  private final TextColumn text;
  private final Warnings warnings;
  private final AtomicBoolean warned = new AtomicBoolean();

  DbfColumn(DbfRows rows, Field field, int offset, @Nullable Charset charset, Warnings warnings) {
    this.field = field;
    this.offset = offset;
    this.file = rows.file();
    this.text = new TextColumn(rows, field, offset, charset, warnings);
    this.warnings = warnings;
  }

  /** The values of some columns in the row at this index of a window. */
  static List<@Nullable Object> values(List<DbfColumn> columns, Window window, int row)
      throws IOException {
    @Nullable Object[] values = new Object[columns.size()];
    for (int i = 0; i < values.length; i++) {
      DbfColumn column = columns.get(i);
      values[i] = column.value(DbfRows.cell(window, row + column.offset, column.field.width()));
    }
    return Arrays.asList(values);
  }

  private @Nullable Object value(byte[] cell) throws IOException {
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
        case DATE -> date(value);
        case BOOLEAN -> logical(value);
        default -> number(value);
      };
    } catch (IllegalArgumentException | DateTimeException malformed) {
      if (!warned.getAndSet(true)) {
        warnings.doubtful(
            file.says(
                "field "
                    + field.name()
                    + " has values such as '"
                    + value
                    + "' that are not of its type; they count as null"));
      }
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

  private static @Nullable LocalDate date(String value) {
    String digits = value.replace("-", "").replace("/", "");
    int date = Integer.parseInt(digits);
    if (date == 0) {
      return null;
    }
    if (digits.length() != "YYYYMMDD".length()) {
      throw new DateTimeException(value);
    }
    return LocalDate.of(date / 10_000, date / 100 % 100, date % 100);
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
