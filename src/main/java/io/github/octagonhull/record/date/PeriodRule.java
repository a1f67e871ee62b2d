package io.github.octagonhull.record.date;

import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How records are divided into periods: by which field, how finely, and how its dates are read. */
public record PeriodRule(String field, Unit unit, DateOrder order) {
  private static final Pattern SYNTAX =
      Pattern.compile("(?is)(.+): *(year|season|quarter|month|week|day)(?:: *(dmy|mdy))? *");

  /** A length of period. Its periods are numbered in the order of time. */
  public enum Unit {
    YEAR,
    /** Three months, of which December, January and February open the year. */
    SEASON,
    QUARTER,
    MONTH,
    /** As in ISO 8601, from Monday to Sunday. */
    WEEK,
    DAY;

    private static final List<String> SEASONS = List.of("-DJF", "-MAM", "-JJA", "-SON");

    /** 1970-01-01 was a Thursday. */
    private static final int DAYS_SINCE_MONDAY = 3;

    long number(int year, int month, int day) {
      return switch (this) {
        case YEAR -> year;
        case SEASON -> 4L * year + month / 3;
        case QUARTER -> 4L * year + (month - 1) / 3;
        case MONTH -> 12L * year + month - 1;
        case WEEK -> Math.floorDiv(DAY.number(year, month, day) + DAYS_SINCE_MONDAY, 7);
        case DAY -> LocalDate.of(year, month, day).toEpochDay();
      };
    }

    String label(int number) {
      return switch (this) {
        case YEAR -> year(number);
        case SEASON -> year(number >> 2) + SEASONS.get(number & 3);
        case QUARTER -> year(number >> 2) + "-Q" + ((number & 3) + 1);
        case MONTH ->
            year(Math.floorDiv(number, 12)) + "-" + twoDigits(Math.floorMod(number, 12) + 1);
        case WEEK -> {
          LocalDate thursday = LocalDate.ofEpochDay(7L * number);
          yield year(thursday.getYear())
              + "-W"
              + twoDigits(thursday.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
        }
        case DAY -> LocalDate.ofEpochDay(number).toString();
      };
    }

    private static String year(int year) {
      String day = LocalDate.of(year, 1, 1).toString();
      return day.substring(0, day.length() - "-01-01".length());
    }

    private static String twoDigits(int number) {
      return (number < 10 ? "0" : "") + number;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Reads {@code FIELD:UNIT}, perhaps followed by {@code :dmy} or {@code :mdy}. */
  public static PeriodRule parse(String text) {
    Matcher parts = SYNTAX.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "a period is a field and one of year, season, quarter, month, week or day, as in"
              + (" eventDate:month, not '" + text + "'"));
    }
    String order = parts.group(3) == null ? "unknown" : parts.group(3);
    return new PeriodRule(
        parts.group(1),
        Unit.valueOf(parts.group(2).toUpperCase(Locale.ROOT)),
        DateOrder.valueOf(order.toUpperCase(Locale.ROOT)));
  }
}
