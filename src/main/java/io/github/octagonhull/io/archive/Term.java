package io.github.octagonhull.io.archive;

import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A field of a Darwin Core table. Values are spelled as {@link RawRows#cell} spells them.
 *
 * @param index its column, or -1 if it has none
 * @param fallback the value for an empty cell, or nothing
 * @param dates finds the dates in a cell, if it has some that are not written year first
 */
record Term(String name, int index, String fallback, @Nullable Pattern dates) {
  /** Whether a value is always what its cell holds. */
  boolean isPlain() {
    return index >= 0 && fallback.isEmpty() && dates == null;
  }

  boolean isCoordinate() {
    return name.equalsIgnoreCase("decimalLatitude") || name.equalsIgnoreCase("decimalLongitude");
  }

  /** The value in the current row, with any dates as ISO 8601 has them. */
  String valueIn(RawRows row) {
    String cell = row.cell(index);
    String value = cell.isEmpty() ? fallback : cell;
    if (dates == null) {
      return value;
    }
    StringBuilder iso = new StringBuilder();
    Matcher date = dates.matcher(value);
    while (date.find()) {
      String month = date.group("M").length() < 2 ? "-0${M}" : "-${M}";
      date.appendReplacement(
          iso, "${Y}" + month + (date.group("D").length() < 2 ? "-0${D}" : "-${D}"));
    }
    return date.appendTail(iso).toString();
  }

  /**
   * Null unless a table's {@code dateFormat} starts with a day, month and year in another order
   * than ISO's. The text guide calls it a hint, so a value that does not fit stays as it is.
   */
  static @Nullable Pattern datesOf(String format) {
    Matcher parts =
        Pattern.compile("(?i)\\s*(D|M|Y)\\1*+([-/. ]?)(D|M|Y)\\3*+[-/. ]?(D|M|Y)").matcher(format);
    if (!parts.lookingAt()) {
      return null;
    }
    String order = (parts.group(1) + parts.group(3) + parts.group(4)).toUpperCase(Locale.ROOT);
    if (order.equals("YMD") || order.chars().distinct().count() < 3) {
      return null;
    }
    boolean isPacked = parts.group(2).isEmpty();
    String zero = isPacked ? "0" : "0?";
    // A day and month may not be taken from the end of an ISO date that starts a span.
    StringJoiner pattern = new StringJoiner(isPacked ? "" : "[-/. ]", "(?<![\\d:-])", "(?!\\d)");
    for (int i = 0; i < order.length(); i++) {
      pattern.add(
          switch (order.charAt(i)) {
            case 'D' -> "(?<D>[12]\\d|3[01]|" + zero + "[1-9])";
            case 'M' -> "(?<M>1[0-2]|" + zero + "[1-9])";
            default -> "(?<Y>1[5-9]\\d\\d|2\\d{3})";
          });
    }
    return Pattern.compile(pattern.toString());
  }
}
