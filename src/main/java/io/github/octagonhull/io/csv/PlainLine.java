package io.github.octagonhull.io.csv;

import com.fasterxml.jackson.core.io.NumberInput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cells of a line, and reads them, where they lie as bytes. It takes only a line that is
 * a whole row under any {@link Quoting}, and refuses the rest.
 */
final class PlainLine {
  private static final long ONES = 0x0101010101010101L;
  private static final long ZEROS = '0' * ONES;
  private static final long LOW_BITS = 0x7F * ONES;

  /** So many digits, and these powers of ten, are exact doubles: their quotient is well rounded. */
  private static final int EXACT_DIGITS = 15;

  private static final double[] TENS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private final byte separator;
  private final boolean quotesHideSeparators;
  private final int mostCells;
  private final char[] scratch = new char[32];
  private byte[] bytes = {};

  /** Cell i lies between the bytes at edges i and i + 1. */
  private final int[] edges;

  private int size;

  PlainLine(Dialect dialect, int mostCells) {
    this.separator = (byte) dialect.separator();
    this.quotesHideSeparators = !dialect.hasBareQuotes() && !Quoting.isOpen(dialect);
    this.mostCells = mostCells;
    this.edges = new int[mostCells + Long.BYTES + 2];
  }

  static boolean suits(Dialect dialect) {
    return dialect.separator() < 0x7F && (dialect.quote() == '"' || dialect.hasBareQuotes());
  }

  /** Sets the bytes, which must end in a line feed and room for a word. */
  void lookAt(byte[] text) {
    bytes = text;
  }

  /** Finds the cells of the line that starts here. Gives the index of its line break, or -1. */
  int split(int start) {
    byte[] text = bytes;
    int[] found = edges;
    long separators = separator * ONES;
    found[0] = start - 1;
    int count = 0;
    for (int at = start; count < mostCells; ) {
      long word = ByteText.word(text, at);
      long stops = firstStop(word);
      long hits = equalBytes(word, separators) & (stops - 1) & ~stops;
      // Whether a word has a separator cannot be predicted, so the first is stored without asking.
      found[count + 1] = at + (Long.numberOfTrailingZeros(hits) >>> 3);
      count += (int) ((hits | -hits) >>> 63);
      for (hits &= hits - 1; hits != 0; hits &= hits - 1) {
        found[++count] = at + (Long.numberOfTrailingZeros(hits) >>> 3);
      }
      if (stops == 0) {
        at += Long.BYTES;
        continue;
      }
      at += Long.numberOfTrailingZeros(stops) >>> 3;
      if (text[at] != '"') {
        found[++count] = at;
        size = count;
        return count <= mostCells ? at : -1;
      }
      at = pastQuote(found[count] + 1, at);
      if (at < 0) {
        break;
      }
    }
    return -1;
  }

  /** The lowest bit set, if any, is in the first line break or quote: a zero byte borrows. */
  private static long firstStop(long word) {
    long feeds = (word ^ ('\n' * ONES)) - ONES;
    long returns = (word ^ ('\r' * ONES)) - ONES;
    long quotes = (word ^ ('"' * ONES)) - ONES;
    return (feeds | returns | quotes) & ~(word | LOW_BITS);
  }

  /** The highest bit of each byte in which two words agree. */
  private static long equalBytes(long word, long wanted) {
    long difference = word ^ wanted;
    return ~(((difference & LOW_BITS) + LOW_BITS) | difference | LOW_BITS);
  }

  /** Passes over a quoted cell, or a quote within text. Gives -1 for any other. */
  private int pastQuote(int cell, int quote) {
    if (cell < quote) {
      return bytes[cell] > ' ' ? quote + 1 : -1;
    }
    for (int at = quote + 1; ; at++) {
      byte b = bytes[at];
      if (b == '"' && bytes[++at] != '"') {
        return bytes[at] == separator || bytes[at] == '\n' || bytes[at] == '\r' ? at : -1;
      }
      if (b == '\n' || b == '\r' || (b == separator && !quotesHideSeparators)) {
        return -1;
      }
    }
  }

  int size() {
    return size;
  }

  /** Where a cell starts, with its quote or padding. */
  int start(int cell) {
    return edges[cell] + 1;
  }

  int end(int cell) {
    return edges[cell + 1];
  }

  /** Whether nothing but separators follows so many cells. */
  boolean endsAfter(int cells) {
    return size <= cells || edges[size] - edges[cells] == size - cells;
  }

  /** Whether the line surely is not blank. */
  boolean startsWithText() {
    byte first = bytes[start(0)];
    return first > ' ' && first != '"' && first != separator;
  }

  /** The text of a cell, as a {@link Row} has it. */
  String text(int cell, LineBuffer lines) throws IOException {
    if (cell >= size) {
      return "";
    }
    int start = start(cell);
    return bytes[start] == '"'
        ? lines.decode(start + 1, end(cell) - 1).replace("\"\"", "\"")
        : Row.withoutPadding(lines.decode(start, end(cell)));
  }

  /**
   * The value of a cell with just a minus, digits and a decimal mark, or NaN.
   *
   * @param marks what the file's marks mean; if null, only a point and 15 digits are taken
   */
  double number(int cell, @Nullable Numbers marks) {
    // Signs and lengths cannot be predicted, so the usual number is read without a branch on them.
    int from = start(cell);
    int to = end(cell);
    int sign = (((bytes[from] & 0xFF) ^ '-') - 1) >>> 31;
    long whole = ByteText.word(bytes, from + sign) ^ ZEROS;
    int before = Long.numberOfTrailingZeros(nonDigits(whole)) >>> 3;
    int mark = from + sign + before;
    int after = to - mark - 1;
    if (before < 1 || before > 7 || after < 1 || after > 8) {
      return anyNumber(from, to, marks);
    }
    long fraction = (ByteText.word(bytes, mark + 1) ^ ZEROS) << (-Byte.SIZE * after);
    if (nonDigits(fraction) != 0 || !isDecimalMark(from + sign, mark, to, marks)) {
      return Double.NaN;
    }
    double digits = valueOf(whole << (-Byte.SIZE * before)) * TENS[after] + valueOf(fraction);
    return digits / TENS[after] * (1 - 2 * sign);
  }

  /** The highest bit of each byte that is more than 9. */
  private static long nonDigits(long word) {
    return (((word & LOW_BITS) + (0x80 - 10) * ONES) | word) & ~LOW_BITS;
  }

  /** Joins eight digits into pairs, those into fours, and those into one number. */
  private static int valueOf(long digits) {
    long pairs = (digits * 10 + (digits >>> 8)) & 0x00FF00FF00FF00FFL;
    long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000FFFF0000FFFFL;
    return (int) (fours * 10_000 + (fours >>> 32));
  }

  private double anyNumber(int start, int end, @Nullable Numbers marks) {
    byte[] text = bytes;
    int from = start;
    int to = end;
    if (text[from] == '"' || (text[from] == ' ' && from < to)) {
      to -= text[from++] == '"' ? 1 : 0;
    }
    int sign = text[from] == '-' ? 1 : 0;
    int first = from + sign;
    int mark = -1;
    long digits = 0;
    for (int at = first; at < to; at++) {
      int digit = text[at] - '0';
      if (digit >= 0 && digit <= 9) {
        digits = 10 * digits + digit;
      } else if (mark < 0) {
        mark = at;
      } else {
        return Double.NaN;
      }
    }
    int count = to - first - (mark < 0 ? 0 : 1);
    if (count <= 0 || (mark >= 0 && !isDecimalMark(first, mark, to, marks))) {
      return Double.NaN;
    }
    if (count > EXACT_DIGITS) {
      return marks == null ? Double.NaN : longNumber(from, to);
    }
    return digits / TENS[mark < 0 ? 0 : to - mark - 1] * (1 - 2 * sign);
  }

  private boolean isDecimalMark(int first, int mark, int end, @Nullable Numbers marks) {
    char c = (char) bytes[mark];
    if (marks == null || (c != '.' && c != ',')) {
      return c == '.';
    }
    return marks.isKnownDecimal(
        c, Numbers.readsTwoWays((char) bytes[first], mark - first, end - mark - 1));
  }

  private double longNumber(int from, int to) {
    if (to - from > scratch.length) {
      return Double.NaN;
    }
    for (int at = from; at < to; at++) {
      scratch[at - from] = bytes[at] == ',' ? '.' : (char) bytes[at];
    }
    return NumberInput.parseDouble(scratch, 0, to - from, true);
  }
}
