package io.github.octagonhull.record.date;

import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Date;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The days that a date covers as it is written: one, or more for a month, a year or an interval.
 *
 * @param last inclusive
 * @param time on the first day, if one is written; its zone is ignored
 * @param shows the order of day and month, if the date can only be read in that one
 */
public record DateSpan(LocalDate first, LocalDate last, @Nullable LocalTime time, DateOrder shows)
    implements Comparable<DateSpan> {
  DateSpan(LocalDate first, LocalDate last, @Nullable LocalTime time) {
    this(first, last, time, DateOrder.UNKNOWN);
  }

  /**
   * What a field's value may mean.
   *
   * @return nothing if it is no date; two spans, that with the day first and that with the month
   *     first, if the order is unknown and matters; otherwise one
   */
  public static List<DateSpan> readings(Object value, DateOrder order) {
    if (value instanceof String text) {
      return DateParser.read(text.strip(), order);
    } else if (value instanceof java.sql.Date date) {
      return List.of(of(date.toLocalDate(), null));
    } else if (value instanceof Timestamp stamp) {
      return readings(stamp.toLocalDateTime(), order);
    } else if (value instanceof Date date && !(value instanceof java.sql.Time)) {
      // Stores make these from the written date in the JVM's zone, so this undoes it.
      return readings(Timestamp.from(date.toInstant()), order);
    } else if (value instanceof Instant instant) {
      return readings(LocalDateTime.ofInstant(instant, ZoneOffset.UTC), order);
    } else if (value instanceof TemporalAccessor temporal) {
      LocalDate day = temporal.query(TemporalQueries.localDate());
      if (day != null) {
        return List.of(of(day, temporal.query(TemporalQueries.localTime())));
      }
    } else if (value instanceof Number number) {
      boolean whole = number.doubleValue() == (double) number.longValue();
      return whole ? readings(Long.toString(number.longValue()), order) : List.of();
    }
    return readings(value.toString(), order);
  }

  /** By their starts as they are written, in which a day is its midnight; then by their ends. */
  @Override
  public int compareTo(DateSpan other) {
    int order = start().compareTo(other.start());
    return order != 0 ? order : last.compareTo(other.last);
  }

  /** The offset of a Z, +02, +0200 or +02:00 at the end, if a time of day comes before it. */
  public static @Nullable Duration zoneOf(String text) {
    if (text.endsWith("Z") || text.endsWith("z")) {
      return Duration.ZERO;
    }
    int sign = Math.max(text.lastIndexOf('+'), text.lastIndexOf('-'));
    if (sign < text.length() - "+02:00".length() || text.lastIndexOf(':', sign) < 0) {
      return null;
    }
    int digits = 0;
    int count = 0;
    for (int at = sign + 1; at < text.length(); at++) {
      char each = text.charAt(at);
      if (each >= '0' && each <= '9') {
        digits = 10 * digits + each - '0';
        count++;
      } else if (each != ':') {
        return null;
      }
    }
    long minutes = count <= 2 ? 60L * digits : 60L * (digits / 100) + digits % 100;
    return Duration.ofMinutes(text.charAt(sign) == '-' ? -minutes : minutes);
  }

  private LocalDateTime start() {
    return first.atTime(time == null ? LocalTime.MIDNIGHT : time);
  }

  static DateSpan of(LocalDate day, @Nullable LocalTime time) {
    return new DateSpan(day, day, time);
  }
}
