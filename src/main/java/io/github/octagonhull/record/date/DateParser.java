package io.github.octagonhull.record.date;

import static java.lang.Integer.parseInt;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Year;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads dates and times from text. Every word and number must be accounted for. */
final class DateParser {
  /** Longer than any date, and short enough to keep the patterns quick. */
  private static final int MAX_LENGTH = 100;

  /** As in POSIX, two-digit years from this one on are in the 1900s. */
  private static final int PIVOT_YEAR = 69;

  private static final String ZONE =
      "(?: ?(?:z|utc?|gmt|[a-z]{1,3}[sd]t|[cewm][ae]t)\\b)?(?: ?[+-]\\d\\d?(?::?\\d\\d)?)?(?: ?[(\\[].*[)\\]])?";
  private static final Pattern TIME =
      Pattern.compile(
          "(?:(?<=\\d)t|[ _]|(?<=[a-z]\\d{4}):)(\\d\\d?)[:h](\\d\\d)(?::(\\d\\d)([.,]\\d+)?)?"
              + "(?: ?([ap])\\.? ?m\\b\\.?)?"
              + ZONE);
  private static final Pattern COMPACT_TIME =
      Pattern.compile(
          "(?:(?<=\\d)t|(?<=^\\d{8})[ _-]?)(\\d\\d)(\\d\\d)?(\\d\\d)?([.,]\\d+)?()" + ZONE + "$");
  private static final Pattern INTERVAL =
      Pattern.compile("(\\d{4}(?:-[^/\\[]+|\\d{4}|(?=/\\d{4})))/([^/]+)");
  private static final Pattern DAY_WITH_ZONE =
      Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?:z|[+-]\\d\\d:\\d\\d)");

  /** pandas writes 20210304.0 in a column of whole numbers that has a blank. */
  private static final Pattern WHOLE_AS_DECIMAL = Pattern.compile("^(-?\\d{4,})\\.0$");

  private static final Pattern WEEK = Pattern.compile("(\\d{4})-?w(\\d\\d)(?:-?(\\d))?");

  /**
   * Milliseconds from 1653 to 2099, but for some months around 1970; or seconds from 1938 to 2030,
   * but for some years around it. Shorter numbers could be either, or anything else.
   */
  private static final Pattern UNIX_TIME =
      Pattern.compile(
          "(?!-?9+$)(?:-?[1-9](?:\\d{8}|\\d{10,11})|(?:-[1-9]|[1-3]|4(?=0))\\d{12}|1[0-8]\\d{8})");

  private static final Pattern COMPACT_DATE =
      Pattern.compile(
          "(1[7-9]|20)\\d\\d(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])([01]\\d|2[0-4])[0-5]\\d");

  /** Seven digits hold a year and its day only if it is between these years. */
  private static final int FIRST_YEAR = 1700;

  private static final int LAST_YEAR = 2099;

  private static final Pattern TOKEN = Pattern.compile("\\d+|\\p{L}+|[^-/.,: ]");
  private static final Pattern FILLER =
      Pattern.compile(
          "st|nd|rd|th|er|of|at|del?|[年月日]|(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?");

  private DateParser() {}

  /** As {@link DateSpan#readings}. */
  static List<DateSpan> read(String text, DateOrder order) {
    try {
      DateSpan iso = IsoDates.read(text);
      if (iso != null) {
        return List.of(iso);
      } else if (text.length() > MAX_LENGTH) {
        return List.of();
      }
      String plain = text.toLowerCase(Locale.ROOT).replace('\u00a0', ' ').replace('\u202f', ' ');
      plain = WHOLE_AS_DECIMAL.matcher(plain).replaceFirst("$1");
      Matcher interval = INTERVAL.matcher(plain);
      return interval.matches()
          ? interval(interval.group(1), interval.group(2))
          : dateAndTime(plain, order);
    } catch (DateTimeException | NumberFormatException noSuchDate) {
      return List.of();
    }
  }

  /** The end may leave out what it shares with the start, as in 2021-03-04/06. */
  private static List<DateSpan> interval(String start, String end) {
    String startDay = start.split("[t ]", -1)[0];
    String endDay = end.matches("\\d\\d:.*") ? "" : end.split("[t ]", -1)[0];
    if (!endDay.matches("\\d{4}.*")) {
      endDay = startDay.substring(0, Math.max(0, startDay.length() - endDay.length())) + endDay;
    }
    List<DateSpan> from = dateAndTime(start, DateOrder.UNKNOWN);
    List<DateSpan> to = dateAndTime(endDay, DateOrder.UNKNOWN);
    return from.size() != 1 || to.size() != 1 || to.get(0).last().isBefore(from.get(0).first())
        ? List.of()
        : List.of(new DateSpan(from.get(0).first(), to.get(0).last(), from.get(0).time()));
  }

  private static List<DateSpan> dateAndTime(String text, DateOrder order) {
    if (!UNIX_TIME.matcher(text).matches() || isCompactDate(text)) {
      return written(text, order);
    }
    long number = Long.parseLong(text);
    return DateSpan.readings(
        Instant.ofEpochMilli(Math.abs(number) < 10_000_000_000L ? number * 1000 : number), order);
  }

  /** 202103041230 is also a moment of 1976, and is taken for one only if that is a midnight. */
  private static boolean isCompactDate(String text) {
    return COMPACT_DATE.matcher(text).matches() && Long.parseLong(text) % 86_400_000 != 0;
  }

  private static List<DateSpan> written(String text, DateOrder order) {
    Matcher clock = TIME.matcher(text);
    if (!clock.find() && !clock.usePattern(COMPACT_TIME).find(0)) {
      Matcher zoned = DAY_WITH_ZONE.matcher(text);
      return date(zoned.matches() ? zoned.group(1) : text, order, null);
    }
    String rest = text.substring(0, clock.start()) + " " + text.substring(clock.end());
    return date(rest.strip(), order, time(clock));
  }

  private static LocalTime time(Matcher clock) {
    int hour = parseInt(clock.group(1));
    int minute = clock.group(2) == null ? 0 : parseInt(clock.group(2));
    int second = clock.group(3) == null ? 0 : parseInt(clock.group(3));
    String fraction = clock.group(4) == null ? "" : clock.group(4).substring(1);
    if (hour <= 12 && clock.group(5) != null && !clock.group(5).isEmpty()) {
      hour = hour % 12 + (clock.group(5).equals("p") ? 12 : 0);
    }
    int nanos = parseInt((fraction + "000000000").substring(0, 9));
    // The end of a day and a leap second stay in the day that is written.
    return hour == 24 && minute == 0 && second == 0
        ? LocalTime.MAX
        : LocalTime.of(hour, minute, second == 60 ? 59 : second, nanos);
  }

  private static List<DateSpan> date(String text, DateOrder order, @Nullable LocalTime time) {
    Matcher week = WEEK.matcher(text);
    if (week.matches()) {
      String day = week.group(3);
      String iso = week.group(1) + "-W" + week.group(2) + "-" + (day == null ? "1" : day);
      LocalDate first = LocalDate.parse(iso, DateTimeFormatter.ISO_WEEK_DATE);
      return List.of(new DateSpan(first, first.plusDays(day == null ? 6 : 0), time));
    }
    List<String> numbers = new ArrayList<>();
    int month = 0;
    for (Matcher tokens = TOKEN.matcher(text); tokens.find(); ) {
      String token = tokens.group();
      if (token.charAt(0) >= '0' && token.charAt(0) <= '9') {
        numbers.add(token);
      } else if (!FILLER.matcher(token).matches()) {
        month = month == 0 ? MonthNames.number(token) : 0;
        if (month == 0) {
          return List.of();
        }
      }
    }
    if (numbers.isEmpty() || numbers.size() > 3 || text.startsWith("-")) {
      return List.of();
    }
    return month > 0 ? named(numbers, month, order, time) : numeric(text, numbers, order, time);
  }

  private static List<DateSpan> named(
      List<String> numbers, int month, DateOrder order, @Nullable LocalTime time) {
    String first = numbers.get(0);
    if (numbers.size() != 2) {
      return numbers.size() == 1 ? span(year(first, DateOrder.UNKNOWN), month, 0, time) : List.of();
    }
    return first.length() == 4
        ? span(parseInt(first), month, parseInt(numbers.get(1)), time)
        : span(year(numbers.get(1), order), month, parseInt(first), time);
  }

  private static List<DateSpan> numeric(
      String text, List<String> numbers, DateOrder order, @Nullable LocalTime time) {
    String first = numbers.get(0);
    String last = numbers.get(numbers.size() - 1);
    if (numbers.size() == 1 && first.length() == 8) {
      // A year at the end puts its century where the month would be, so only one can fit.
      return parseInt(first.substring(4, 6)) <= 12
          ? span(digits(first, 0, 4), digits(first, 4, 6), digits(first, 6, 8), time)
          : yearLast(digits(first, 0, 2), digits(first, 2, 4), digits(first, 4, 8), order, time);
    } else if (numbers.size() == 1 && first.length() == 7) {
      int year = digits(first, 0, 4);
      return year < FIRST_YEAR || year > LAST_YEAR
          ? List.of()
          : List.of(DateSpan.of(LocalDate.ofYearDay(year, digits(first, 4, 7)), time));
    } else if (numbers.size() == 1) {
      return span(year(first, DateOrder.UNKNOWN), 0, 0, time);
    } else if (numbers.size() == 2 && text.contains(".") && first.length() == 4) {
      return List.of(); // A decimal year.
    } else if (numbers.size() == 2 && first.length() == 4 && last.length() == 3) {
      return List.of(DateSpan.of(LocalDate.ofYearDay(parseInt(first), parseInt(last)), time));
    } else if (numbers.size() == 2) {
      return first.length() == 4
          ? span(parseInt(first), parseInt(last), 0, time)
          : span(year(last, DateOrder.UNKNOWN), parseInt(first), 0, time);
    }
    int middle = parseInt(numbers.get(1));
    if (first.length() == 4) {
      return span(parseInt(first), middle, parseInt(last), time);
    }
    DateOrder usual = order == DateOrder.UNKNOWN && text.contains(".") ? DateOrder.DMY : order;
    return yearLast(parseInt(first), middle, year(last, order), usual, time);
  }

  private static List<DateSpan> yearLast(
      int first, int second, int year, DateOrder order, @Nullable LocalTime time) {
    if (order != DateOrder.UNKNOWN || first == second) {
      return order == DateOrder.MDY
          ? span(year, first, second, time)
          : span(year, second, first, time);
    }
    List<DateSpan> readings = new ArrayList<>(span(year, second, first, time));
    readings.addAll(span(year, first, second, time));
    if (readings.size() == 1 && Math.max(first, second) > 12) {
      DateSpan only = readings.get(0);
      DateOrder shows = first > 12 ? DateOrder.DMY : DateOrder.MDY;
      return List.of(new DateSpan(only.first(), only.last(), only.time(), shows));
    }
    return readings;
  }

  /** 0 if it is none. Two digits could as well be a day, so they count only in a stated order. */
  private static int year(String digits, DateOrder order) {
    int year = parseInt(digits);
    if (digits.length() == 2 && order != DateOrder.UNKNOWN) {
      return year + (year >= PIVOT_YEAR ? 1900 : 2000);
    }
    return digits.length() == 4 ? year : 0;
  }

  private static int digits(String text, int from, int to) {
    return parseInt(text, from, to, 10);
  }

  /** A day or month of 0 is unknown, as databases write it. Empty if there is no such date. */
  private static List<DateSpan> span(int year, int month, int day, @Nullable LocalTime time) {
    if (year == 0 || month > 12 || (month == 0 && day > 0)) {
      return List.of();
    }
    LocalDate start = LocalDate.of(year, Math.max(month, 1), 1);
    if (day == 0) {
      int days = month == 0 ? Year.of(year).length() : start.lengthOfMonth();
      return List.of(new DateSpan(start, start.plusDays(days - 1), null));
    }
    return day > start.lengthOfMonth()
        ? List.of()
        : List.of(DateSpan.of(start.withDayOfMonth(day), time));
  }
}
