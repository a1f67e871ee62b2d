package io.github.octagonhull.kernel;

import static io.github.octagonhull.kernel.RowScreen.COLUMNS;
import static io.github.octagonhull.kernel.RowScreen.SUMS;
import static io.github.octagonhull.kernel.RowScreen.UNMOVED;

import java.util.Arrays;
import java.util.Objects;

/**
 * Tests a block of points against an {@link InnerShape} with vector instructions. For one thread.
 *
 * <p>The block is read as rows, and a loop with no branch keeps one sum for each column. The few
 * columns whose sums have moved are then read again.
 *
 * <p>The sums add no error: one stays put only if each term is at most 1 as computed, and the
 * shape's margin allows for the rounding of those.
 */
final class BlockScreen {
  /** The Vector API wherever its module is present, and otherwise the plain loops. */
  static final RowScreen QUICKEST =
      Objects.requireNonNullElse(RowScreen.withVectorApi(), new PlainScreen());

  /** The points of one call. More rows share the search of the sums, but lengthen the columns. */
  static final int BLOCK = 16 * COLUMNS;

  private static final double[] UNMOVED_SUMS = new double[COLUMNS];

  static {
    Arrays.fill(UNMOVED_SUMS, UNMOVED);
  }

  /** Past this many columns to read again, the source's own loop is faster. */
  private static final int MAX_MOVED = COLUMNS / 4;

  /** How many blocks are then left to that loop, beside which one more try costs little. */
  private static final int PAUSE = 16;

  /** A row's x, its y, and the sums. In one array they are aligned alike. */
  private final double[] scratch = new double[SUMS + COLUMNS];

  private final int[] moved = new int[MAX_MOVED];
  private final RowScreen rows;
  private int pause;

  BlockScreen(RowScreen rows) {
    this.rows = rows;
    resetSums();
  }

  /** As {@link PointSource#screen}, but leaves out the points in the shape too. */
  int screen(
      PointSource source, InnerShape shape, PointFilter filter, int from, int to, int[] misses) {
    if (to - from != BLOCK || pause > 0) {
      pause = Math.max(0, pause - 1);
      return source.screen(filter, from, to, misses);
    }
    for (int row = from; row < to; row += COLUMNS) {
      rows.addRow(shape, source, row, scratch);
    }
    int movedCount = 0;
    for (int column = nextMoved(0); column < COLUMNS; column = nextMoved(column + 1)) {
      scratch[SUMS + column] = UNMOVED;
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

  private void resetSums() {
    System.arraycopy(UNMOVED_SUMS, 0, scratch, SUMS, COLUMNS);
  }

  private int nextMoved(int from) {
    int offset = Arrays.mismatch(scratch, SUMS + from, SUMS + COLUMNS, UNMOVED_SUMS, from, COLUMNS);
    return offset < 0 ? COLUMNS : from + offset;
  }
}
