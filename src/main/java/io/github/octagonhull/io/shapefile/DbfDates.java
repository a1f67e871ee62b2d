package io.github.octagonhull.io.shapefile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a date field. The format has 20210314, but some writers use 03/14/2021. There the month
 * comes first, as in GDAL, unless a cell of the field can only start with a day. Thread-safe.
 */
final class DbfDates {
  private static final Pattern YEAR_LAST = Pattern.compile(" *(\\d\\d?)/(\\d\\d?)/(\\d{4})");

  private final DbfRows rows;
  private final int offset;
  private final int width;
  private @Nullable Boolean isMonthFirst;

  DbfDates(DbfRows rows, int offset, int width) {
    this.rows = rows;
    this.offset = offset;
    this.width = width;
  }

  /** Null for zeros. It throws for anything else that is no date. */
  @Nullable LocalDate read(String cell) throws IOException {
    String digits = cell.replace("-", "").replace("/", "");
    int date = Integer.parseInt(digits);
    if (date == 0) {
      return null;
    }
    Matcher parts = YEAR_LAST.matcher(cell);
    if (parts.matches()) {
      int month = isMonthFirst() ? 1 : 2;
      return LocalDate.of(part(parts, 3), part(parts, month), part(parts, 3 - month));
    }
    if (digits.length() != "YYYYMMDD".length()) {
      throw new DateTimeException(cell);
    }
    return LocalDate.of(date / 10_000, date / 100 % 100, date % 100);
  }

  private synchronized boolean isMonthFirst() throws IOException {
    if (isMonthFirst == null) {
      isMonthFirst =
          rows.allCells(
              offset,
              width,
              cell -> {
                Matcher parts = YEAR_LAST.matcher(new String(cell, ISO_8859_1));
                return !parts.matches() || part(parts, 1) <= 12 || part(parts, 2) > 12;
              });
    }
    return isMonthFirst;
  }

  private static int part(Matcher parts, int group) {
    return Integer.parseInt(parts.group(group));
  }
}
