package io.github.octagonhull.crs;

import java.util.Locale;

/**
 * How x and y stand to east and north.
 *
 * @param isSwapped whether x is the north-south axis
 * @param east 1, or -1 for an axis that counts westwards
 * @param north 1, or -1 for an axis that counts southwards
 */
record AxisOrder(boolean isSwapped, int east, int north) {
  static final AxisOrder EAST_NORTH = new AxisOrder(false, 1, 1);
  static final AxisOrder WEST_SOUTH = new AxisOrder(false, -1, -1);

  /** From the directions of x and y. Those of a polar map say nothing, so there x's name tells. */
  static AxisOrder of(String xName, String xDirection, String yDirection) {
    String x = xDirection.toUpperCase(Locale.ROOT);
    String y = yDirection.toUpperCase(Locale.ROOT);
    boolean isSwapped = isMeridional(x);
    if (isSwapped && isMeridional(y)) {
      return new AxisOrder(CrsNames.key(xName).startsWith("N"), 1, 1);
    }
    return new AxisOrder(
        isSwapped,
        x.equals("WEST") || y.equals("WEST") ? -1 : 1,
        x.equals("SOUTH") || y.equals("SOUTH") ? -1 : 1);
  }

  private static boolean isMeridional(String direction) {
    return direction.startsWith("NORTH") || direction.startsWith("SOUTH");
  }

  /** As files have it: east first. The few systems that count westwards keep their order. */
  AxisOrder inFiles() {
    return east < 0 ? this : unswapped();
  }

  /** In place on pairs, from axes whose unit has the given size. */
  void toEastNorth(double[] xy, int count, double unit) {
    int across = isSwapped ? 1 : 0;
    for (int i = 0; i < 2 * count; i += 2) {
      double up = xy[i + 1 - across] * north * unit;
      xy[i] = xy[i + across] * east * unit;
      xy[i + 1] = up;
    }
  }

  void fromEastNorth(double[] xy, int count, double unit) {
    int across = isSwapped ? 1 : 0;
    for (int i = 0; i < 2 * count; i += 2) {
      double up = xy[i + 1] * north / unit;
      xy[i + across] = xy[i] * east / unit;
      xy[i + 1 - across] = up;
    }
  }

  AxisOrder unswapped() {
    return new AxisOrder(false, east, north);
  }
}
