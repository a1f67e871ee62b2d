package io.github.octagonhull.kernel;

/**
 * Some of the points already seen, by hash. A later, equal point is never a vertex. Points are
 * compared bit for bit, so a collision costs only time.
 */
final class RepeatCache {
  /** 256 KB. A larger one would wait for memory about as long as a repeat takes to sort. */
  private static final int MAX_SLOTS = 1 << 14;

  private static final long GOLDEN = 0x9E3779B97F4A7C15L;

  /** The bits of x and y in each slot. Masks stand in for the JIT's bounds checks. */
  private final long[] slots;

  private final long multiplier;
  private final int shift;

  /**
   * Starts with some points, of which there is at least one.
   *
   * @param seed chooses the hash function
   */
  RepeatCache(PointList points, long slotCount, long seed) {
    slots = new long[2 * Integer.highestOneBit(2 * (int) Math.min(slotCount, MAX_SLOTS) - 1)];
    multiplier = (2 * seed + 1) * GOLDEN;
    shift = Long.numberOfLeadingZeros(slots.length - 1);
    // No slot is empty, or it would stand for a point that was never seen.
    for (int at = 0; at < slots.length; at += 2) {
      slots[at] = bits(points.x[0]);
      slots[at + 1] = bits(points.y[0]);
    }
    for (int i = 0; i < points.size; i++) {
      put(points.x[i], points.y[i]);
    }
  }

  boolean holds(double x, double y) {
    // So short that the JIT inlines it even where it has seen few calls.
    return holdsBits(bits(x), bits(y));
  }

  private boolean holdsBits(long x, long y) {
    int at = slotOf(x, y);
    int mask = slots.length - 1;
    return slots[at & mask] == x && slots[(at + 1) & mask] == y;
  }

  /** Takes a finite point, in place of any other with its hash. */
  void put(double x, double y) {
    int at = slotOf(bits(x), bits(y));
    slots[at] = bits(x);
    slots[at + 1] = bits(y);
  }

  private int slotOf(long x, long y) {
    return (int) (((x + Long.rotateLeft(y, 29)) * multiplier) >>> shift) & ~1;
  }

  private static long bits(double value) {
    return Double.doubleToRawLongBits(value);
  }
}
