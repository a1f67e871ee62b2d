package io.github.octagonhull.record.select;

import io.github.octagonhull.record.date.DateOrder;
import io.github.octagonhull.record.date.DateSpan;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * When a value may be, in milliseconds since 1970 by the clock as it is written. A day is its
 * midnight.
 *
 * @param latest after {@code earliest} for a month, a year or an interval
 * @param zone if one is written
 * @param other the reading with day and month exchanged, if the value allows both
 */
record TimeReading(
    long earliest, long latest, @Nullable Duration zone, @Nullable TimeReading other) {
  private static final long MILLIS_PER_DAY = 86_400_000;

  /** Null if the value is no date. */
  static @Nullable TimeReading of(@Nullable Object value, DateOrder order) {
    List<DateSpan> spans = value == null ? List.of() : DateSpan.readings(value, order);
    if (spans.isEmpty()) {
      return null;
    }
    Duration zone = value instanceof String text ? DateSpan.zoneOf(text.strip()) : null;
    return of(spans.get(0), zone, spans.size() > 1 ? of(spans.get(1), zone, null) : null);
  }

  private static TimeReading of(
      DateSpan span, @Nullable Duration zone, @Nullable TimeReading other) {
    LocalTime time = span.time();
    long clock = time == null ? 0 : time.toNanoOfDay() / 1_000_000;
    long earliest = midnight(span.first()) + clock;
    boolean oneDay = span.first().equals(span.last());
    return new TimeReading(earliest, oneDay ? earliest : midnight(span.last()), zone, other);
  }

  private static long midnight(LocalDate day) {
    return day.toEpochDay() * MILLIS_PER_DAY;
  }

  boolean isMoment() {
    return earliest == latest && other == null;
  }

  LocalDateTime start() {
    return LocalDateTime.ofInstant(Instant.ofEpochMilli(earliest), ZoneOffset.UTC);
  }

  Instant instant() {
    return Instant.ofEpochMilli(earliest).minus(zone == null ? Duration.ZERO : zone);
  }

  /** Another moment in this one's zone. */
  TimeReading at(LocalDateTime time) {
    long millis = time.toInstant(ZoneOffset.UTC).toEpochMilli();
    return new TimeReading(millis, millis, zone, null);
  }

  /**
   * Every outcome that a {@link Comparison} with another value may have. If that has no zone, this
   * counts as written, as it does for a period; if only this has none, it is in UTC.
   */
  int outcomesAgainst(TimeReading that) {
    long shift =
        that.zone == null ? 0 : that.zone.toMillis() - (zone == null ? 0 : zone.toMillis());
    int outcomes = 0;
    for (TimeReading a = this; a != null; a = a.other) {
      for (TimeReading b = that; b != null; b = b.other) {
        long least = a.earliest + shift - b.latest;
        long most = a.latest + shift - b.earliest;
        outcomes |= least < 0 ? Comparison.LESS : 0;
        outcomes |= most > 0 ? Comparison.GREATER : 0;
        outcomes |= (least <= 0 && most >= 0) ? Comparison.EQUAL : 0;
      }
    }
    return outcomes;
  }
}
