package io.github.octagonhull.range;

/** A set of a {@link WorldGrid}'s cells: 56 bytes for one, and 11 to 22 a cell for many. */
public final class OccupiedCells {
  /** An odd number with well-mixed bits, to scatter neighbouring cells. */
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  /** An open hash table of cell + 1, at most three quarters full. 0 is a free slot. */
  private long[] slots = new long[2];

  private int size;

  public void add(long cell) {
    int at = slotOf(cell + 1);
    if (slots[at] == 0) {
      slots[at] = cell + 1;
      if (4L * ++size > 3L * slots.length) {
        long[] full = slots;
        slots = new long[2 * full.length];
        size = 0;
        addAll(full);
      }
    }
  }

  public void merge(OccupiedCells other) {
    addAll(other.slots);
  }

  public int size() {
    return size;
  }

  private void addAll(long[] entries) {
    for (long entry : entries) {
      if (entry != 0) {
        add(entry - 1);
      }
    }
  }

  /** Reads the memory that adding a cell will need, and gives a number of no meaning. */
  public long fetch(long cell) {
    return slots[homeOf(cell + 1)];
  }

  private int homeOf(long entry) {
    // Each length scatters differently, or copying one table into a smaller would pile up.
    long hash = (entry + slots.length) * MIXER;
    return (int) (((hash ^ (hash >>> 32)) * MIXER) >>> 32) & (slots.length - 1);
  }

  private int slotOf(long entry) {
    int mask = slots.length - 1;
    int at = homeOf(entry);
    while (slots[at] != 0 && slots[at] != entry) {
      at = (at + 1) & mask;
    }
    return at;
  }
}
