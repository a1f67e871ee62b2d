package io.github.octagonhull.io.csv;

import io.github.octagonhull.record.BatchReader;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Recognises a spreadsheet's row of totals, which would otherwise be a far-off vertex. Only the
 * first part of a file knows the sums so far. So in a file long enough to be divided, a total must
 * also be twice as large as any coordinate before it, which every part can watch for.
 */
final class TotalsRow {
  private static final Pattern LABEL =
      Pattern.compile(
          "(grand )?(tota+(l(s|es?|i|en|t)?|ux)|sum(s|m?as?|men?|mary)?|somm[ae]s?|gesamt\\p{L}{0,5}):?",
          Pattern.CASE_INSENSITIVE);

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

  /** Starts from a guess at how large coordinates are, which must be the same for every part. */
  TotalsRow(boolean isLongFile, boolean knowsSums, double usualX, double usualY) {
    this.isLongFile = isLongFile;
    this.knowsSums = knowsSums;
    this.mostX = usualX;
    this.mostY = usualY;
  }

  /** Adds points as {@link #addIfOrdinary} does. Gives the first that is NaN or not ordinary. */
  int addOrdinary(double[] xs, double[] ys, int first, int most) {
    int at = first;
    while (at < most) {
      at = isLongFile ? addSmall(xs, ys, at, most) : at;
      if (at == most || Double.isNaN(xs[at] + ys[at]) || !addIfOrdinary(xs[at], ys[at])) {
        break;
      }
      at++;
    }
    return at;
  }

  /** Nearly every point is no larger than those before, and this loop keeps all in registers. */
  private int addSmall(double[] xs, double[] ys, int first, int most) {
    double x = sumX;
    double y = sumY;
    int at = first;
    for (; at < most && Math.abs(xs[at]) <= mostX && Math.abs(ys[at]) <= mostY; at++) {
      x += xs[at];
      y += ys[at];
    }
    sumX = x;
    sumY = y;
    rows += at - first;
    return at;
  }

  /** Adds a point that is no total whatever its row says; otherwise false. */
  boolean addIfOrdinary(double x, double y) {
    if (isLongFile ? Math.abs(x) > 2 * mostX || Math.abs(y) > 2 * mostY : isSum(x, y)) {
      return false;
    }
    add(x, y);
    return true;
  }

  /**
   * Whether a row that is not ordinary holds the sums of the rows so far. If not, it is added to
   * them.
   */
  boolean isTotal(List<String> row, double x, double y) {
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

  private static boolean isLabelled(List<String> row) {
    return row.stream().anyMatch(cell -> LABEL.matcher(cell).matches());
  }

  /** Has cells besides the two sums, all of them empty. */
  private boolean isBare(List<String> row) {
    return (rows >= LEAST_UNLABELLED || !knowsSums)
        && row.size() > 2
        && row.stream().filter(cell -> !cell.isEmpty()).count() == 2;
  }
}
