package io.github.octagonhull.io.select;

import com.fasterxml.jackson.core.io.NumberInput;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads a value, which in a CSV is always text, as a number, a time or a truth. */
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
    return plain.endsWith(".") ? plain + "0" : plain;
  }

  /** Milliseconds since 1970, which a double holds exactly, or NaN. No time zone means UTC. */
  static double time(@Nullable Object value) {
    if (value instanceof String text) {
      String iso = text.strip().replace(' ', 'T');
      try {
        return iso.length() <= 10
            ? time(LocalDate.parse(iso))
            : time(LocalDateTime.parse(iso).toInstant(ZoneOffset.UTC));
      } catch (DateTimeException e) {
        try {
          return time(OffsetDateTime.parse(iso).toInstant());
        } catch (DateTimeException noTime) {
          return Double.NaN;
        }
      }
    }
    if (value instanceof LocalDate date) {
      return date.toEpochDay() * 86_400_000.0;
    }
    if (value instanceof Date date) {
      return time(date.toInstant());
    }
    return value instanceof Instant instant ? (double) instant.toEpochMilli() : Double.NaN;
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
