package io.github.octagonhull.engine;

/** Finds, among a few points at different places, the one at a given place. */
final class PlaceIndex {
  /** An odd number with well-mixed bits. Whole coordinates differ only in their top bits. */
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  private final PointArrays points;

  /** An open hash table of positions plus one, at most a quarter full. */
  private final int[] slots;

  /** For so many points at most, which are appended to these. Once it is shared, none is added. */
  PlaceIndex(PointArrays points, int most) {
    this.points = points;
    slots = new int[Integer.highestOneBit(Math.min(most + 1, 1 << 27)) * 8];
  }

  void add(PointArrays source, int index) {
    points.add(source, index);
    slots[slotOf(source.xs[index], source.ys[index])] = points.size;
  }

  /** The position of the point at this place, or -1. */
  int find(double x, double y) {
    return slots[slotOf(x, y)] - 1;
  }

  /** Whether a point repeats one that came no later in the input. */
  boolean isRepeat(double x, double y, long origin) {
    int first = find(x, y);
    return first >= 0 && points.orderAt(first) <= origin >>> PointArrays.FLAG_BITS;
  }

  private int slotOf(double x, double y) {
    // Adding zero turns -0.0 into 0.0.
    long bits = Double.doubleToRawLongBits(x + 0.0);
    bits = (bits ^ (bits >>> 32)) * MIXER + Double.doubleToRawLongBits(y + 0.0);
    int at = (int) (((bits ^ (bits >>> 32)) * MIXER) >>> 32) & (slots.length - 1);
    while (slots[at] != 0 && (points.xs[slots[at] - 1] != x || points.ys[slots[at] - 1] != y)) {
      at = (at + 1) & (slots.length - 1);
    }
    return at;
  }
}
