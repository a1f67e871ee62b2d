package io.github.octagonhull.range;

import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How records are divided into periods: by which field, how finely, and how its dates are read. */
public record PeriodRule(String field, Unit unit, DateOrder order) {
  private static final Pattern SYNTAX =
      Pattern.compile("(?is)(.+): *(year|month|week|day)(?:: *(dmy|mdy))? *");

  /** A length of period. Its labels sort as text in the order of time. */
  public enum Unit {
    YEAR,
    MONTH,
    WEEK,
    DAY;

    String label(LocalDate date) {
      if (this == WEEK) {
        int week = date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
        return date.get(IsoFields.WEEK_BASED_YEAR) + (week < 10 ? "-W0" : "-W") + week;
      }
      String day = date.toString();
      return day.substring(0, day.length() - (this == YEAR ? 6 : this == MONTH ? 3 : 0));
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
          "a period is a field and one of year, month, week or day, as in eventDate:month, not '"
              + text
              + "'");
    }
    String order = parts.group(3) == null ? "unknown" : parts.group(3);
    return new PeriodRule(
        parts.group(1),
        Unit.valueOf(parts.group(2).toUpperCase(Locale.ROOT)),
        DateOrder.valueOf(order.toUpperCase(Locale.ROOT)));
  }
}
