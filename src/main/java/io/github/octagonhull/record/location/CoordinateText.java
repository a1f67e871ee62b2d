package io.github.octagonhull.record.location;

import com.fasterxml.jackson.core.io.NumberInput;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.Texts;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the coordinates of one file, with a decimal point or comma and any thousands separators.
 * Only a number like {@code 512,345} can be read two ways; the file's other numbers decide which.
 */
public final class CoordinateText {
  private static final int MOST_CHARS = 400;
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([.,' \u2019])\\d{3}(\\1\\d{3})*((?!\\1)[.,]\\d*)?");

  /** A spreadsheet keeps a number as text with a leading apostrophe, or as the formula ="1.5". */
  private static final Pattern KEPT_AS_TEXT = Pattern.compile("^'|^=\"(.*)\"$");

  private static final Pattern ACCOUNTANTS_MINUS = Pattern.compile("^\\((.+)\\)$|^(.+)-$");

  private final Object file;
  private final boolean prefersCommas;
  private final boolean degrees;
  private final Mark point = new Mark();
  private final Mark comma = new Mark();
  private final char[] chars = new char[MOST_CHARS];
  private boolean learning;
  private boolean hasLearnt;
  private boolean hasDecided;

  /** What the file has shown a point or a comma to mean. */
  private static final class Mark {
    boolean isDecimal;
    boolean groups;
    boolean wasTakenAsDecimal;
  }

  CoordinateText(Object file, boolean prefersCommas, boolean degrees) {
    this.file = file;
    this.prefersCommas = prefersCommas;
    this.degrees = degrees;
  }

  /** Takes a cell as evidence of what the marks mean, and decides nothing yet. */
  void learnFrom(RecordCells row, int column) {
    learning = true;
    read(row, column);
    learning = false;
  }

  /** Another that starts from the evidence so far. */
  CoordinateText copy() {
    CoordinateText copy = new CoordinateText(file, prefersCommas, degrees);
    copy.point.isDecimal = point.isDecimal;
    copy.point.groups = point.groups;
    copy.comma.isDecimal = comma.isDecimal;
    copy.comma.groups = comma.groups;
    return copy;
  }

  /** False if evidence in one part of the file may bear on a decision in the other. */
  boolean append(CoordinateText later) {
    hasLearnt |= later.hasLearnt;
    hasDecided |= later.hasDecided;
    return !(hasLearnt && hasDecided);
  }

  /** Whether a number with so many digits around its mark may have a thousands separator. */
  public static boolean readsTwoWays(char firstDigit, int before, int after) {
    return after == 3 && before > 0 && before <= 3 && firstDigit != '0';
  }

  /** Whether a point or a comma is decimal, and reading it so teaches nothing new. */
  public boolean isKnownDecimal(char c, boolean twoWays) {
    Mark mark = mark(c);
    return degrees || (twoWays ? mark.wasTakenAsDecimal && isClearlyDecimal(mark) : mark.isDecimal);
  }

  /** The number in a cell, or NaN. */
  double read(RecordCells row, int column) {
    Object value = row.value(column);
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    if (!(value instanceof String cell)
        || cell.length() > MOST_CHARS
        || !RecordCells.hasDigit(cell)) {
      return Double.NaN;
    }
    double number = plain(cell, row);
    return Double.isNaN(number) ? decorated(cell, row) : number;
  }

  /** Sign, digits, one mark and an exponent: nearly every cell, so it allocates nothing. */
  private double plain(String cell, RecordCells row) {
    int end = cell.length();
    cell.getChars(0, end, chars, 0);
    int first = chars[0] == '-' || chars[0] == '+' ? 1 : 0;
    int mark = skipDigits(first, end);
    boolean hasMark = mark < end && (chars[mark] == '.' || chars[mark] == ',');
    int last = hasMark ? skipDigits(mark + 1, end) : mark;
    if (last - first == (hasMark ? 1 : 0) || (last < end && !isExponent(last, end))) {
      return Double.NaN;
    }
    if (hasMark) {
      char c = chars[mark];
      chars[mark] = '.';
      if (degrees || last < end || !readsTwoWays(chars[first], mark - first, last - mark - 1)) {
        hasLearnt |= !mark(c).isDecimal;
        mark(c).isDecimal = true;
      } else if (!learning && !isDecimal(c, cell, row)) {
        System.arraycopy(chars, mark + 1, chars, mark, 3);
        end--;
      }
    }
    return NumberInput.parseDouble(chars, 0, end, true);
  }

  private int skipDigits(int from, int end) {
    int at = from;
    while (at < end && chars[at] >= '0' && chars[at] <= '9') {
      at++;
    }
    return at;
  }

  private boolean isExponent(int at, int end) {
    if (at + 1 >= end || (chars[at] != 'e' && chars[at] != 'E')) {
      return false;
    }
    int digits = chars[at + 1] == '-' || chars[at + 1] == '+' ? at + 2 : at + 1;
    return digits < end && skipDigits(digits, end) == end;
  }

  private boolean isDecimal(char c, String cell, RecordCells row) {
    Mark mark = mark(c);
    hasDecided = true;
    if (mark.groups && !mark.isDecimal) {
      return false;
    }
    if (!isClearlyDecimal(mark)) {
      throw ambiguity(cell, c, row);
    }
    mark.wasTakenAsDecimal = true;
    return true;
  }

  private boolean isClearlyDecimal(Mark mark) {
    Mark other = mark == point ? comma : point;
    boolean isUsual = mark == point || prefersCommas;
    return !mark.groups && (mark.isDecimal || other.groups || (isUsual && !other.isDecimal));
  }

  private double decorated(String cell, RecordCells row) {
    String text = KEPT_AS_TEXT.matcher(inAscii(cell).strip()).replaceFirst("$1");
    text = ACCOUNTANTS_MINUS.matcher(text).replaceFirst("-$1$2");
    if (text.isEmpty()) {
      return Double.NaN;
    }
    double value = text.equals(cell) ? Double.NaN : plain(text, row);
    if (!Double.isNaN(value) || degrees) {
      return value;
    }
    Matcher grouped = GROUPED.matcher(text);
    if (!grouped.matches()) {
      return Double.NaN;
    }
    char group = grouped.group(1).charAt(0);
    if (group == '.' || group == ',') {
      if (mark(group).wasTakenAsDecimal) {
        throw ambiguity(cell, group, row);
      }
      hasLearnt |= !mark(group).groups;
      mark(group).groups = true;
    }
    return Double.parseDouble(text.replace(grouped.group(1), "").replace(',', '.'));
  }

  /** Replaces typographers' dashes and spaces, and full-width characters. */
  private static String inAscii(String cell) {
    char[] chars = cell.replace('\u2212', '-').replace('\u2013', '-').toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (chars[i] >= '！' && chars[i] <= '～') {
        chars[i] = (char) (chars[i] - '！' + '!');
      } else if (Character.isSpaceChar(chars[i])) {
        chars[i] = ' ';
      }
    }
    return new String(chars);
  }

  private Mark mark(char c) {
    return c == '.' ? point : comma;
  }

  private RuntimeException ambiguity(String cell, char mark, RecordCells row) {
    return DataException.in(
        file,
        (row.name() + ": cannot tell whether the " + (mark == '.' ? "point" : "comma"))
            + (" in numbers like " + Texts.quoted(cell) + " marks decimals or thousands;")
            + " save the file with decimal points and no thousands separators");
  }
}
