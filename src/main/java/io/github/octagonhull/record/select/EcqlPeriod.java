package io.github.octagonhull.record.select;

import static io.github.octagonhull.record.select.Comparison.EQUAL;
import static io.github.octagonhull.record.select.Comparison.GREATER;
import static io.github.octagonhull.record.select.Comparison.LESS;

import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.UsageException;
import io.github.octagonhull.record.date.DateOrder;
import io.github.octagonhull.record.select.Operand.Literal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.Period;
import java.util.Locale;

/** The right side of ECQL's temporal predicates: a period, or a moment that is both its ends. */
record EcqlPeriod(TimeReading start, TimeReading end) {
  EcqlPeriod {
    if (start.outcomesAgainst(end) == GREATER) {
      throw new UsageException(
          Option.WHERE + ": a period ends before it starts; write its start first");
    }
  }

  /** A date and time as ECQL writes it. */
  static TimeReading moment(String text) {
    TimeReading time = TimeReading.of(text, DateOrder.UNKNOWN);
    if (time == null || !time.isMoment()) {
      throw new UsageException(Option.WHERE + ": there is no such date as " + text);
    }
    return time;
  }

  /** A moment moved on or back by a duration such as {@code P1M2DT3H} or {@code T30M}. */
  static TimeReading moved(TimeReading moment, String duration, int sign) {
    String[] parts = duration.toUpperCase(Locale.ROOT).split("T", -1);
    try {
      LocalDateTime time = moment.start();
      if (!parts[0].isEmpty()) {
        time = time.plus(Period.parse(parts[0]).multipliedBy(sign));
      }
      if (parts.length > 1) {
        time = time.plus(Duration.parse("PT" + parts[1]).multipliedBy(sign));
      }
      return moment.at(time);
    } catch (DateTimeException | ArithmeticException tooLong) {
      throw new UsageException(Option.WHERE + ": the duration " + duration + " is too long");
    }
  }

  Condition isAfter(Operand time) {
    return Comparison.of(time, LESS, Literal.ofTime(start));
  }

  Condition isBefore(Operand time) {
    return Comparison.of(time, GREATER, Literal.ofTime(end));
  }

  /** Without its ends, as in GeoServer. */
  Condition contains(Operand time) {
    return Condition.Junction.all(
        Comparison.of(time, GREATER, Literal.ofTime(start)),
        Comparison.of(time, LESS, Literal.ofTime(end)));
  }

  Condition isJust(Operand time) {
    return Condition.Junction.all(
        Comparison.of(time, EQUAL, Literal.ofTime(start)),
        Comparison.of(time, EQUAL, Literal.ofTime(end)));
  }
}
