package io.github.octagonhull.range;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/** The quick way through the commonest spelling: 2021-03-04, perhaps with a time and an offset. */
final class IsoDates {
  private IsoDates() {}

  /**
   * Null for any other spelling.
   *
   * @throws DateTimeException for a day or time that does not exist
   */
  static @Nullable DateSpan read(String text) {
    if (!fits(text, 0, "0000-00-00")) {
      return null;
    }
    int month = number(text, 5, 7);
    int day = number(text, 8, 10);
    if (month == 0 || day == 0) {
      return null;
    }
    LocalDate date = LocalDate.of(number(text, 0, 4), month, day);
    if (text.length() == 10) {
      return DateSpan.of(date, null);
    }
    LocalTime time = "T ".indexOf(text.charAt(10)) >= 0 ? time(text) : null;
    return time == null ? null : DateSpan.of(date, time);
  }

  private static @Nullable LocalTime time(String text) {
    if (!fits(text, 11, "00:00")) {
      return null;
    }
    int end = fits(text, 16, ":00") ? 19 : 16;
    int second = end == 19 ? number(text, 17, 19) : 0;
    int nanos = 0;
    if (end == 19 && fits(text, end, ".0")) {
      end++;
      for (int unit = 100_000_000; fits(text, end, "0"); unit /= 10) {
        nanos += unit * (text.charAt(end++) - '0');
      }
    }
    if (fits(text, end, "+00:00") || fits(text, end, "-00:00")) {
      end += 6;
    } else if (fits(text, end, "Z")) {
      end++;
    }
    int hour = number(text, 11, 13);
    return end == text.length() && hour < 24 && second < 60
        ? LocalTime.of(hour, number(text, 14, 16), second, nanos)
        : null;
  }

  /** A 0 in the pattern stands for any digit. */
  private static boolean fits(String text, int start, String pattern) {
    if (start + pattern.length() > text.length()) {
      return false;
    }
    for (int i = 0; i < pattern.length(); i++) {
      char c = text.charAt(start + i);
      if (pattern.charAt(i) == '0' ? c < '0' || c > '9' : c != pattern.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private static int number(String text, int from, int to) {
    int value = 0;
    for (int i = from; i < to; i++) {
      value = 10 * value + text.charAt(i) - '0';
    }
    return value;
  }
}
