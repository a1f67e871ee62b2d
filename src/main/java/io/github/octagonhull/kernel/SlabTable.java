package io.github.octagonhull.kernel;

import org.jspecify.annotations.Nullable;

/**
 * The inside of a convex polygon as a row of upright slabs, each with a range of y, so that testing
 * a point takes one look-up and one comparison. The ranges lean as the polygon does, or a thin,
 * slanting one would fit nowhere.
 *
 * <p>The slabs are placed with rounded arithmetic and then checked with exact predicates; one that
 * fails the check stays empty. A covered point lies strictly between two points of the polygon, so
 * it is a vertex of no hull that holds the polygon. NaN and infinities are never covered.
 */
public final class SlabTable {
  /** Adding this rounds to a whole number and leaves it in the low bits, faster than a cast. */
  private static final double ROUNDER = 0x1.8p52;

  private static final long ROUNDER_BITS = Double.doubleToRawLongBits(ROUNDER);

  /** Each slab is checked as if this much wider, in slabs, to allow for rounding. */
  private static final double OVERLAP = 0.01;

  private final double scale;
  private final double shift;
  private final double slope;

  // For each slab the middle of its range of y, and the reach from there: not positive if it is
  // empty. The length is a power of two, so that a mask stands in for the JIT's bounds checks.
  private final double[] middles;
  private final double[] reaches;

  /** Covers a polygon of at least one vertex, clockwise, over its whole width. */
  public static SlabTable inside(PointList polygon, int slabs) {
    return new SlabTable(polygon, BulkWindow.EVERYWHERE, slabs);
  }

  /**
   * Covers the part of a polygon that is within a window; null if the polygon has no area.
   *
   * @param polygon clockwise
   * @param window null for the whole polygon
   */
  public static @Nullable SlabTable within(
      PointList polygon, @Nullable BulkWindow window, int slabs) {
    return polygon.size < 3
        ? null
        : new SlabTable(polygon, window == null ? BulkWindow.EVERYWHERE : window, slabs);
  }

  private SlabTable(PointList polygon, BulkWindow window, int slabs) {
    ChainWalk top = new ChainWalk(polygon, 1, window.maxY());
    ChainWalk bottom = new ChainWalk(polygon, -1, window.minY());
    double minX = Math.max(window.minX(), top.minX());
    double maxX = Math.min(window.maxX(), top.maxX());
    double width = (maxX - minX) / slabs;
    double lean = (top.slopeOfMiddle(minX, maxX) + bottom.slopeOfMiddle(minX, maxX)) / 2;
    slope = Double.isFinite(lean) ? lean : 0;
    scale = 1 / width;
    shift = ROUNDER - (minX + width / 2) * scale;
    middles = new double[Integer.highestOneBit(2 * slabs - 1)];
    reaches = new double[middles.length];
    for (int slab = 0; slab < slabs; slab++) {
      double centre = (ROUNDER + slab - shift) * width;
      double left = centre - (0.5 + OVERLAP) * width;
      double right = centre + (0.5 + OVERLAP) * width;
      // Positions never decrease as x grows, so every x of this slab lies between left and right.
      boolean encloses = position(left) < ROUNDER + slab && position(right) > ROUNDER + slab;
      boolean usable = encloses && width > 0 && left >= top.minX() && right <= top.maxX();
      if (usable) {
        setRange(slab, bottom.levelWithin(left, right, slope), top.levelWithin(left, right, slope));
      }
    }
  }

  /** Rounding never reverses an order, so a y within the reach is between low and high. */
  private void setRange(int slab, double low, double high) {
    double middle = low / 2 + high / 2;
    middles[slab] = middle;
    reaches[slab] = Math.min(middle - low, high - middle);
  }

  /** Whether the point is surely no vertex. */
  public boolean covers(double x, double y) {
    // So short that the JIT inlines it even where it has seen few calls.
    return isInRange(position(x), y - slope * x);
  }

  private boolean isInRange(double position, double level) {
    long slab = Double.doubleToRawLongBits(position) - ROUNDER_BITS;
    int at = (int) slab & (middles.length - 1);
    // The range first: it fails for every vertex, so repeated ones cost no mispredicted branch.
    return reaches[at] > Math.abs(level - middles[at]) && at == slab;
  }

  private double position(double x) {
    return x * scale + shift;
  }
}
