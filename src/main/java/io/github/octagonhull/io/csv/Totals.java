package io.github.octagonhull.io.csv;

import io.github.octagonhull.record.BatchReader;
import java.util.regex.Pattern;

/**
 * Recognises a spreadsheet's row of totals, which would otherwise be a far-off vertex. Only the
 * first stretch of a file knows the sums so far. So in a file long enough to be divided, a total
 * must also be twice as large as any coordinate before it, which every stretch can watch for.
 */
final class Totals {
  private static final Pattern LABEL =
      Pattern.compile("(grand )?(total|sum|somm|gesamt)\\p{L}{0,5}:?", Pattern.CASE_INSENSITIVE);

  /** Totals are rounded as their cells are shown. */
  private static final double TOLERANCE = 1e-4;

  /** In a shorter table, a point is often the sum of the others: a square's last corner is. */
  private static final int LEAST_UNLABELLED = 10;

  private final boolean isLongFile;
  private final boolean knowsSums;
  private double sumX;
  private double sumY;
  private double mostX;
  private double mostY;
  private long rows;

  Totals(boolean isLongFile, boolean knowsSums) {
    this.isLongFile = isLongFile;
    this.knowsSums = knowsSums;
  }

  /** Starts the sums again, but remembers how large coordinates are. */
  Totals forPart(boolean isLong, boolean isFirst) {
    Totals part = new Totals(isLong, isFirst);
    part.mostX = mostX;
    part.mostY = mostY;
    return part;
  }

  /** Adds a point that is no total whatever its row says; otherwise false. */
  boolean addIfOrdinary(double x, double y) {
    if (isLongFile ? Math.abs(x) > 2 * mostX || Math.abs(y) > 2 * mostY : isSum(x, y)) {
      return false;
    }
    add(x, y);
    return true;
  }

  /** Whether this row holds the sums of the rows so far. If not, it is added to them. */
  boolean isTotal(Row row, double x, double y) {
    if (addIfOrdinary(x, y)) {
      return false;
    }
    if (isLabelled(row) || isBare(row)) {
      if (!knowsSums) {
        throw new BatchReader.BadSplit();
      }
      if (isSum(x, y)) {
        return true;
      }
    }
    add(x, y);
    return false;
  }

  private void add(double x, double y) {
    sumX += x;
    sumY += y;
    rows++;
    if (Math.abs(x) > mostX || Math.abs(y) > mostY) {
      mostX = Math.max(mostX, Math.abs(x));
      mostY = Math.max(mostY, Math.abs(y));
    }
  }

  private boolean isSum(double x, double y) {
    return rows > 1 && isNear(x, sumX) && isNear(y, sumY);
  }

  private static boolean isNear(double value, double sum) {
    return Math.abs(value - sum) < TOLERANCE * Math.abs(sum);
  }

  private static boolean isLabelled(Row row) {
    return row.texts().stream().anyMatch(cell -> LABEL.matcher(cell).matches());
  }

  /** Has cells besides the two sums, all of them empty. */
  private boolean isBare(Row row) {
    return (rows >= LEAST_UNLABELLED || !knowsSums)
        && row.size() > 2
        && row.texts().stream().filter(cell -> !cell.isEmpty()).count() == 2;
  }
}
