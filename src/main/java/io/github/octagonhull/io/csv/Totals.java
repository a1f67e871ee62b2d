package io.github.octagonhull.io.csv;

import java.util.regex.Pattern;

/** Recognises a spreadsheet's row of totals, which would otherwise be a far-off vertex. */
final class Totals {
  private static final Pattern LABEL =
      Pattern.compile("(grand )?(total|sum|somm|gesamt)\\p{L}{0,5}:?", Pattern.CASE_INSENSITIVE);

  /** Totals are rounded as their cells are shown. */
  private static final double TOLERANCE = 1e-4;

  /** In a shorter table, a point is often the sum of the others: a square's last corner is. */
  private static final int LEAST_UNLABELLED = 10;

  private double sumX;
  private double sumY;
  private long rows;

  /** Whether this row holds the sums of the rows so far. If not, it is added to them. */
  boolean isTotal(Row row, double x, double y) {
    if (rows > 1 && isNear(x, sumX) && isNear(y, sumY) && (isLabelled(row) || isBare(row))) {
      return true;
    }
    sumX += x;
    sumY += y;
    rows++;
    return false;
  }

  private static boolean isNear(double value, double sum) {
    return Math.abs(value - sum) < TOLERANCE * Math.abs(sum);
  }

  private static boolean isLabelled(Row row) {
    return row.texts().stream().anyMatch(cell -> LABEL.matcher(cell).matches());
  }

  /** Has cells besides the two sums, all of them empty. */
  private boolean isBare(Row row) {
    return rows >= LEAST_UNLABELLED
        && row.size() > 2
        && row.texts().stream().filter(cell -> !cell.isEmpty()).count() == 2;
  }
}
