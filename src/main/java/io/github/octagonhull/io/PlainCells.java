package io.github.octagonhull.io;

import io.github.octagonhull.record.RawColumn;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;

/**
 * Reads the cells of a {@link RawColumn} that are plainly text, whole numbers or days. Each method
 * takes the cells as ranges of bytes, and leaves any other cell to be decoded.
 */
public final class PlainCells {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long HIGH_BITS = 0x8080808080808080L;

  /** Any number of this many digits fits a long. */
  private static final int LONG_DIGITS = 18;

  private PlainCells() {}

  /** Keeps the cells that are UTF-8. */
  public static void asText(RawColumn cells, int count) {
    cells.isText = true;
    for (int i = 0; i < count; i++) {
      if (cells.starts[i] >= 0 && !isUtf8(cells.bytes, cells.starts[i], cells.ends[i])) {
        cells.starts[i] = RawColumn.DECODE;
      }
    }
  }

  /** Turns digits, perhaps after a minus, into numbers. */
  public static void asIntegers(RawColumn cells, int count) {
    cells.isText = false;
    for (int i = 0; i < count; i++) {
      int start = cells.starts[i];
      if (start >= 0) {
        boolean isNegative = start < cells.ends[i] && cells.bytes[start] == '-';
        long size = digits(cells.bytes, isNegative ? start + 1 : start, cells.ends[i]);
        cells.numbers[i] = isNegative ? -size : size;
        cells.starts[i] = size < 0 ? RawColumn.DECODE : 0;
      }
    }
  }

  /** Turns 20210314, or with dashes 2021-03-14, into days from 1970. */
  public static void asDays(RawColumn cells, int count, boolean hasDashes) {
    cells.isText = false;
    byte[] bytes = cells.bytes;
    int gap = hasDashes ? 1 : 0;
    for (int i = 0; i < count; i++) {
      int at = cells.starts[i];
      cells.starts[i] = at < 0 ? at : RawColumn.DECODE;
      if (at >= 0
          && cells.ends[i] - at == 8 + 2 * gap
          && (!hasDashes || (bytes[at + 4] == '-' && bytes[at + 7] == '-'))) {
        int year = (int) digits(bytes, at, at + 4);
        int month = (int) digits(bytes, at + 4 + gap, at + 6 + gap);
        int day = (int) digits(bytes, at + 6 + 2 * gap, at + 8 + 2 * gap);
        if (year > 0
            && month > 0
            && month <= 12
            && day > 0
            && day <= Month.of(month).length(Year.isLeap(year))) {
          cells.numbers[i] = LocalDate.of(year, month, day).toEpochDay();
          cells.starts[i] = 0;
        }
      }
    }
  }

  /** Their number, or -1 if the bytes are anything else. */
  private static long digits(byte[] bytes, int from, int to) {
    long number = 0;
    int outside = from == to || to - from > LONG_DIGITS ? -1 : 0;
    for (int at = from; at < to; at++) {
      int digit = bytes[at] - '0';
      outside |= digit | (9 - digit);
      number = 10 * number + digit;
    }
    return outside < 0 ? -1 : number;
  }

  /** Whether some bytes are well-formed UTF-8. */
  public static boolean isUtf8(byte[] bytes, int from, int to) {
    int at = from;
    if (to - from >= Long.BYTES) {
      long all = (long) WORDS.get(bytes, to - Long.BYTES);
      for (int word = from; word < to - Long.BYTES; word += Long.BYTES) {
        all |= (long) WORDS.get(bytes, word);
      }
      at = (all & HIGH_BITS) == 0 ? to : from;
    }
    while (at >= 0 && at < to) {
      at = bytes[at] >= 0 ? at + 1 : pastCharacter(bytes, at, to);
    }
    return at == to;
  }

  /** Where a character of several bytes ends, or -1 if there is none. */
  private static int pastCharacter(byte[] bytes, int from, int to) {
    int length = Integer.numberOfLeadingZeros(~(bytes[from] << 24));
    if (length < 2 || length > 4 || length > to - from) {
      return -1;
    }
    int code = bytes[from] & (0x7F >> length);
    for (int at = from + 1; at < from + length; at++) {
      if ((bytes[at] & 0xC0) != 0x80) {
        return -1;
      }
      code = (code << 6) | (bytes[at] & 0x3F);
    }
    int shortest = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    boolean exists = code <= Character.MAX_CODE_POINT && (code < 0xD800 || code > 0xDFFF);
    return length == shortest && exists ? from + length : -1;
  }
}
