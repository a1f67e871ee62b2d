package io.github.octagonhull.crs;

/** The numbers that people write in place of a coordinate that they lack. */
public final class NoData {
  private NoData() {}

  /** Whether a point is 0,0, or nines on one axis or both. Quick for the many that are not. */
  public static boolean isPossibleAt(double x, double y) {
    return x == y ? x == 0 || isNines(x, 99) : isNines(x) || isNines(y);
  }

  /** Such as -999 or 9999.99. On one axis alone, 99 is an ordinary longitude. */
  public static boolean isNines(double value) {
    return isNines(value, 999);
  }

  private static boolean isNines(double value, int least) {
    double size = Math.abs(value);
    return size >= least && (long) size % 100 == 99 && isAllNines(size);
  }

  private static boolean isAllNines(double size) {
    long whole = (long) size;
    while (whole % 10 == 9) {
      whole /= 10;
    }
    double rest = (long) size + 1 - size;
    // What is left to the next power of ten is 1, 0.1, 0.01 and so on.
    return whole == 0 && Math.abs(Math.IEEEremainder(Math.log10(rest), 1)) < 1e-3;
  }
}
