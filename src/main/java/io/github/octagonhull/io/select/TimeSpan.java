package io.github.octagonhull.io.select;

import static io.github.octagonhull.io.select.Comparison.EQUAL;
import static io.github.octagonhull.io.select.Comparison.GREATER;
import static io.github.octagonhull.io.select.Comparison.LESS;

import io.github.octagonhull.io.UsageException;
import io.github.octagonhull.io.select.Operand.Literal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.ZoneOffset;
import java.util.Locale;

/** The right side of ECQL's temporal predicates: a period, or a moment that is both its ends. */
record TimeSpan(Instant start, Instant end) {
  /** A date and time as ECQL writes it. */
  static Instant instant(String text) {
    double time = CellValues.time(text.toUpperCase(Locale.ROOT));
    if (Double.isNaN(time)) {
      throw new UsageException("--where: there is no such date as " + text);
    }
    return Instant.ofEpochMilli((long) time);
  }

  /** A moment moved on or back by a duration such as {@code P1M2DT3H} or {@code T30M}. */
  static Instant moved(Instant moment, String duration, int sign) {
    String[] parts = duration.toUpperCase(Locale.ROOT).split("T", -1);
    try {
      OffsetDateTime time = moment.atOffset(ZoneOffset.UTC);
      if (!parts[0].isEmpty()) {
        time = time.plus(Period.parse(parts[0]).multipliedBy(sign));
      }
      if (parts.length > 1) {
        time = time.plus(Duration.parse("PT" + parts[1]).multipliedBy(sign));
      }
      return Instant.ofEpochMilli(time.toInstant().toEpochMilli());
    } catch (DateTimeException | ArithmeticException tooLong) {
      throw new UsageException("--where: the duration " + duration + " is too long");
    }
  }

  Condition isAfter(Operand time) {
    return Comparison.of(time, LESS, Literal.of(start));
  }

  Condition isBefore(Operand time) {
    return Comparison.of(time, GREATER, Literal.of(end));
  }

  /** Without its ends, as in GeoServer. */
  Condition contains(Operand time) {
    return Condition.Junction.all(
        Comparison.of(time, GREATER, Literal.of(start)),
        Comparison.of(time, LESS, Literal.of(end)));
  }

  Condition isJust(Operand time) {
    return Condition.Junction.all(
        Comparison.of(time, EQUAL, Literal.of(start)), Comparison.of(time, EQUAL, Literal.of(end)));
  }
}
