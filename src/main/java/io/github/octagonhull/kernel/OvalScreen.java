package io.github.octagonhull.kernel;

import java.util.Arrays;

/**
 * Tests points against an {@link InscribedOval} in a plain loop that the JIT turns into vector
 * instructions, with no flag or module. For one thread.
 *
 * <p>The JIT does that only for a loop with no branch and no offset that it does not know, so the
 * points are copied, a row at a time, and the loop keeps one sum for each column. The few columns
 * whose sums have moved are then read again.
 *
 * <p>The sums add no error: one stays put only if each term is at most 1 as computed, and the
 * oval's margin allows for the rounding of those.
 */
final class OvalScreen {
  /** Long enough to repay the loop's set-up. From 4 KB, HotSpot copies in a slower way. */
  private static final int COLUMNS = 480;

  /** The points of one call. More rows share the search of the sums, but lengthen the columns. */
  static final int BLOCK = 16 * COLUMNS;

  /**
   * Subtracting a number from 0 to 1 leaves this as it is; anything greater, or NaN, moves it for
   * good.
   */
  private static final double UNMOVED = -0x1p53;

  private static final double[] UNMOVED_SUMS = new double[COLUMNS];

  static {
    Arrays.fill(UNMOVED_SUMS, UNMOVED);
  }

  /** Past this many columns to read again, the source's own loop is faster. */
  private static final int MAX_MOVED = COLUMNS / 4;

  /** How many blocks are then left to that loop, beside which one more try costs little. */
  private static final int PAUSE = 16;

  /** A row's x, its y, and the sums. In one array they are aligned alike. */
  private final double[] scratch = new double[3 * COLUMNS];

  private final int[] moved = new int[MAX_MOVED];
  private int pause;

  OvalScreen() {
    resetSums();
  }

  /** As {@link PointSource#screen}, but leaves out the points in the oval too. */
  int screen(
      PointSource source, InscribedOval oval, PointFilter filter, int from, int to, int[] misses) {
    if (to - from != BLOCK || pause > 0) {
      pause = Math.max(0, pause - 1);
      return source.screen(filter, from, to, misses);
    }
    for (int row = from; row < to; row += COLUMNS) {
      source.copy(row, COLUMNS, scratch);
      addRow(oval, scratch);
    }
    int movedCount = 0;
    for (int column = nextMoved(0); column < COLUMNS; column = nextMoved(column + 1)) {
      scratch[2 * COLUMNS + column] = UNMOVED;
      if (movedCount == MAX_MOVED) {
        resetSums();
        pause = PAUSE;
        return source.screen(filter, from, to, misses);
      }
      moved[movedCount++] = column;
    }
    int count = 0;
    for (int row = from; row < to; row += COLUMNS) {
      for (int i = 0; i < movedCount; i++) {
        int index = row + moved[i];
        if (!filter.drops(source.x(index), source.y(index))) {
          misses[count++] = index;
        }
      }
    }
    return count;
  }

  private static void addRow(InscribedOval oval, double[] scratch) {
    // Only differences: the JIT may swap the sides of a sum, and then fail to pair the iterations.
    AffineFrame frame = oval.frame();
    double originX = frame.originX();
    double originY = frame.originY();
    double ux = frame.ux();
    double minusUy = -frame.uy();
    double vx = frame.vx();
    double minusVy = -frame.vy();
    double roundness = oval.roundness();
    double minusRoundness = -roundness;
    for (int i = 0; i < COLUMNS; i++) {
      double x = scratch[i] - originX;
      double y = scratch[COLUMNS + i] - originY;
      double u = x * ux - y * minusUy;
      double v = x * vx - y * minusVy;
      // From left to right, so that each term is rounded away, or not, by itself.
      scratch[2 * COLUMNS + i] =
          scratch[2 * COLUMNS + i] - u * u - v * v - (u * u * roundness - v * v * minusRoundness);
    }
  }

  private void resetSums() {
    System.arraycopy(UNMOVED_SUMS, 0, scratch, 2 * COLUMNS, COLUMNS);
  }

  private int nextMoved(int from) {
    int offset =
        Arrays.mismatch(scratch, 2 * COLUMNS + from, 3 * COLUMNS, UNMOVED_SUMS, from, COLUMNS);
    return offset < 0 ? COLUMNS : from + offset;
  }
}
