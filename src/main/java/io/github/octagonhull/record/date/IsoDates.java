package io.github.octagonhull.record.date;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.Year;
import org.jspecify.annotations.Nullable;

/** The quick way through the commonest spelling: 2021-03-04, perhaps with a time and an offset. */
final class IsoDates {
  /** Not this spelling, or not a day that exists. */
  static final int OTHER = -1;

  private IsoDates() {}

  /** The day that the bytes spell, as {@code year << 9 | month << 5 | day}; or {@link #OTHER}. */
  static int day(byte[] text, int from, int to) {
    if (to - from < 10 || text[from + 4] != '-' || text[from + 7] != '-') {
      return OTHER;
    }
    int year = 100 * pair(text, from) + pair(text, from + 2);
    int month = pair(text, from + 5);
    int day = pair(text, from + 8);
    boolean exists =
        year > 0
            && month > 0
            && month <= 12
            && day > 0
            && (day <= 28 || day <= Month.of(month).length(Year.isLeap(year)));
    return exists && (to - from == 10 || isTime(text, from + 10, to))
        ? year << 9 | month << 5 | day
        : OTHER;
  }

  /** Null for any other spelling. */
  static @Nullable DateSpan read(String value) {
    byte[] text = value.getBytes(StandardCharsets.ISO_8859_1);
    int day = day(text, 0, text.length);
    if (day == OTHER) {
      return null;
    }
    LocalDate date = LocalDate.of(day >> 9, day >> 5 & 15, day & 31);
    if (text.length == 10) {
      return DateSpan.of(date, null);
    }
    int second = text.length > 16 && text[16] == ':' ? pair(text, 17) : 0;
    int nanos = 0;
    if (text.length > 19 && text[19] == '.') {
      for (int at = 20, unit = 100_000_000; at < text.length && isDigit(text[at]); unit /= 10) {
        nanos += unit * (text[at++] - '0');
      }
    }
    return DateSpan.of(date, LocalTime.of(pair(text, 11), pair(text, 14), second, nanos));
  }

  private static boolean isTime(byte[] text, int from, int to) {
    if (to - from < 6
        || (text[from] != 'T' && text[from] != ' ')
        || !isBelow(24, text, from + 1)
        || text[from + 3] != ':'
        || !isBelow(60, text, from + 4)) {
      return false;
    }
    int at = from + 6;
    if (to - at >= 3 && text[at] == ':' && isBelow(60, text, at + 1)) {
      at += 3;
      if (to - at >= 2 && text[at] == '.' && isDigit(text[at + 1])) {
        do {
          at++;
        } while (at < to && isDigit(text[at]));
      }
    }
    return switch (to - at) {
      case 0 -> true;
      case 1 -> text[at] == 'Z';
      case 3, 6 ->
          (text[at] == '+' || text[at] == '-')
              && isBelow(24, text, at + 1)
              && (to - at == 3 || (text[at + 3] == ':' && isBelow(60, text, at + 4)));
      default -> false;
    };
  }

  private static boolean isBelow(int limit, byte[] text, int at) {
    return Integer.compareUnsigned(pair(text, at), limit) < 0;
  }

  /** The number of two digits. Anything else is so far below 0 that a year with it is too. */
  private static int pair(byte[] text, int at) {
    return isDigit(text[at]) && isDigit(text[at + 1])
        ? 10 * (text[at] - '0') + text[at + 1] - '0'
        : -10_000;
  }

  private static boolean isDigit(byte character) {
    return (char) (character - '0') <= 9;
  }
}
