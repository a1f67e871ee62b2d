package io.github.octagonhull.io.csv;

import com.fasterxml.jackson.core.io.NumberInput;
import io.github.octagonhull.record.location.CoordinateText;
import org.jspecify.annotations.Nullable;

/** Reads a cell of just a minus, digits and a decimal mark where it lies, exactly as Java would. */
final class PlainNumbers {
  private static final long ONES = 0x0101010101010101L;
  private static final long ZEROS = '0' * ONES;
  private static final long LOW_BITS = 0x7F * ONES;

  /** So many digits, and these powers of ten, are exact doubles: their quotient is well rounded. */
  private static final int EXACT_DIGITS = 15;

  private static final double[] TENS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private static final long TWO_TO_THE_52 = Double.doubleToLongBits(0x1p52);
  private static final double[] SIGNED_SCALE = {1e8, -1e8};
  private static final int NO_MARK = 0x100;
  private static final int MOST_CHARS = 32;

  private PlainNumbers() {}

  /**
   * Reads some cells as {@link #read} does, in one loop that has no call for the usual coordinate:
   * up to seven digits, a decimal mark, and up to eight more.
   *
   * @param edge where the first cell's start is among the edges, which its end follows
   * @param stride the number of edges in a row
   */
  static void readColumn(
      byte[] bytes,
      int[] edges,
      int edge,
      int stride,
      CoordinateText marks,
      double[] into,
      int first,
      int most) {
    boolean isPoint = marks.isKnownDecimal('.', false);
    int mark = isPoint ? '.' : marks.isKnownDecimal(',', false) ? ',' : NO_MARK;
    int unclear = marks.isKnownDecimal(isPoint ? '.' : ',', true) ? 0 : 3;
    for (int record = first, at = edge; record < most; record++, at += stride) {
      int from = edges[at] + 1;
      int to = edges[at + 1];
      // Signs and lengths cannot be predicted, so nothing branches on them.
      int sign = (((bytes[from] & 0xFF) ^ '-') - 1) >>> 31;
      long whole = ByteText.word(bytes, from + sign) ^ ZEROS;
      int before = Long.numberOfTrailingZeros(nonDigits(whole)) >>> 3;
      int point = from + sign + before;
      int after = to - point - 1;
      long fraction = (ByteText.word(bytes, point + 1) ^ ZEROS) & (-1L >>> (-Byte.SIZE * after));
      boolean isUsual =
          ((before | (before - 1) | (after - 1)) & ~7) == 0
              && bytes[point] == mark
              && after != unclear
              && nonDigits(fraction) == 0;
      into[record] =
          isUsual
              ? scaled(whole << (-Byte.SIZE * before), fraction, sign)
              : read(bytes, from, to, marks);
    }
  }

  private static double scaled(long whole, long fraction, int sign) {
    long digits = valueOf(whole) * 100_000_000 + valueOf(fraction);
    // A cast would wait for the division of the number before, whose register it reuses.
    return (Double.longBitsToDouble(TWO_TO_THE_52 | digits) - 0x1p52) / SIGNED_SCALE[sign];
  }

  /** The highest bit of each byte that is more than 9. */
  private static long nonDigits(long word) {
    return (((word & LOW_BITS) + (0x80 - 10) * ONES) | word) & ~LOW_BITS;
  }

  /** Joins eight digits into pairs, those into fours, and those into one number. */
  private static long valueOf(long digits) {
    long pairs = ((digits * (10 << 8 | 1)) >>> 8) & 0x00FF00FF00FF00FFL;
    long fours = ((pairs * (100 << 16 | 1)) >>> 16) & 0x0000FFFF0000FFFFL;
    return (fours * (10_000L << 32 | 1)) >>> 32;
  }

  /**
   * The number in a cell, or NaN.
   *
   * @param marks what the file's marks mean; if null, only a point and 15 digits are taken
   */
  static double read(byte[] bytes, int start, int end, @Nullable CoordinateText marks) {
    int from = start;
    int to = end;
    if (bytes[from] == '"' || (bytes[from] == ' ' && from < to)) {
      to -= bytes[from++] == '"' ? 1 : 0;
    }
    int sign = bytes[from] == '-' ? 1 : 0;
    int first = from + sign;
    int mark = -1;
    long digits = 0;
    for (int at = first; at < to; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9) {
        digits = 10 * digits + digit;
      } else if (mark < 0) {
        mark = at;
      } else {
        return Double.NaN;
      }
    }
    int count = to - first - (mark < 0 ? 0 : 1);
    if (count <= 0 || (mark >= 0 && !isDecimalMark(bytes, first, mark, to, marks))) {
      return Double.NaN;
    }
    if (count > EXACT_DIGITS) {
      return marks == null ? Double.NaN : longNumber(bytes, from, to);
    }
    return digits / TENS[mark < 0 ? 0 : to - mark - 1] * (1 - 2 * sign);
  }

  private static boolean isDecimalMark(
      byte[] bytes, int first, int mark, int end, @Nullable CoordinateText marks) {
    char c = (char) bytes[mark];
    if (marks == null || (c != '.' && c != ',')) {
      return c == '.';
    }
    return marks.isKnownDecimal(
        c, CoordinateText.readsTwoWays((char) bytes[first], mark - first, end - mark - 1));
  }

  private static double longNumber(byte[] bytes, int from, int to) {
    if (to - from > MOST_CHARS) {
      return Double.NaN;
    }
    char[] scratch = new char[MOST_CHARS];
    for (int at = from; at < to; at++) {
      scratch[at - from] = bytes[at] == ',' ? '.' : (char) bytes[at];
    }
    return NumberInput.parseDouble(scratch, 0, to - from, true);
  }
}
