package io.github.octagonhull.record.select;

import com.fasterxml.jackson.core.io.NumberInput;
import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads a value, which in a CSV is always text, as a number or a truth. */
final class CellValues {
  private CellValues() {}

  /** The number, or NaN. Text may have a decimal comma, but no thousands separators. */
  static double number(@Nullable Object value) {
    if (value instanceof String text) {
      String plain = plain(text);
      return NumberInput.looksLikeValidNumber(plain)
          ? NumberInput.parseDouble(plain, true)
          : Double.NaN;
    }
    if (value instanceof Boolean truth) {
      return truth ? 1 : 0;
    }
    return value instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  /** All the digits of a value whose {@link #number} is finite. */
  static BigDecimal exact(@Nullable Object value) {
    return value instanceof Double number
        ? new BigDecimal(number)
        : new BigDecimal(plain(String.valueOf(value)));
  }

  private static String plain(String text) {
    String plain = text.strip().replace(',', '.').replace('\u2212', '-');
    return plain.endsWith(".") ? plain.substring(0, plain.length() - 1) : plain;
  }

  /** True, false, or null for anything else. */
  static @Nullable Boolean truth(@Nullable Object value) {
    if (value instanceof String text) {
      switch (text.strip().toLowerCase(Locale.ROOT)) {
        case "true", "t", "yes", "y" -> {
          return true;
        }
        case "false", "f", "no", "n" -> {
          return false;
        }
        default -> {}
      }
    }
    double number = number(value);
    return (number == 0 || number == 1) ? Boolean.valueOf(number == 1) : null;
  }
}
