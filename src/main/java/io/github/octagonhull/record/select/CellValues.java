package io.github.octagonhull.record.select;

import com.fasterxml.jackson.core.io.NumberInput;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a value, which in a CSV is always text, as a number or a truth. */
public final class CellValues {
  private CellValues() {}

  /** What stands before a number's decimals. */
  public enum DecimalMark {
    UNKNOWN,
    POINT,
    COMMA;

    private static final Pattern WITH_POINT =
        Pattern.compile("[-+]?(\\d*\\.\\d+|\\d{1,3}(,\\d{3}){1,9}(\\.\\d+|,\\d{3}))");
    private static final Pattern WITH_COMMA =
        Pattern.compile("[-+]?(\\d*,\\d+|\\d{1,3}(\\.\\d{3}){1,9},\\d+)");

    /** What a value shows: 12.5 and 1,234.5 a point, and 12,5 a comma; 2,500 and 2.500 nothing. */
    public static DecimalMark of(@Nullable Object value) {
      if (!(value instanceof String text) || mayHaveThousands(text)) {
        return UNKNOWN;
      }
      if (WITH_POINT.matcher(text.strip()).matches()) {
        return POINT;
      }
      return WITH_COMMA.matcher(text.strip()).matches() ? COMMA : UNKNOWN;
    }
  }

  /**
   * Whether a number, such as 2,500 or 2.500, has one mark that may be of thousands or decimals.
   */
  public static boolean mayHaveThousands(String text) {
    String number = text.strip().replace(',', '.');
    int mark = number.indexOf('.');
    int start = number.startsWith("-") || number.startsWith("+") ? 1 : 0;
    return mark == number.length() - 4
        && mark > start
        && mark <= start + 3
        && number.charAt(start) != '0'
        && number.chars().skip(mark + 1L).allMatch(Character::isDigit)
        && NumberInput.looksLikeValidNumber(number);
  }

  /** Reads a number that {@link #mayHaveThousands} in a field with this decimal mark. */
  public static double number(String text, DecimalMark mark) {
    return number(
        mark == DecimalMark.UNKNOWN
            ? text
            : text.replace(mark == DecimalMark.POINT ? "," : ".", ""));
  }

  /** The number, or NaN. A lone comma in a text is a decimal comma. */
  public static double number(@Nullable Object value) {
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
    String plain = text.strip().replace('\u2212', '-');
    int comma = plain.indexOf(',');
    if (comma >= 0 && (plain.indexOf('.') >= 0 || plain.lastIndexOf(',') > comma)) {
      DecimalMark mark = DecimalMark.of(plain);
      plain =
          mark == DecimalMark.UNKNOWN
              ? plain
              : plain.replace(mark == DecimalMark.POINT ? "," : ".", "");
    }
    plain = plain.replace(',', '.');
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
