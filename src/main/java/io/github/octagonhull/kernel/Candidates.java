package io.github.octagonhull.kernel;

import org.jspecify.annotations.Nullable;

/**
 * The points of a stream that may still be vertices: the hull at the last {@link #reduce},
 * clockwise, then a batch of later points in their order. Repeats, and the middle one of three
 * successive points in line, are left out. Only exact tests decide that.
 */
public final class Candidates extends PointList {
  /** Room in the cache for repeats that are no vertices, as on the edges of a grid. */
  private static final int MAX_SPARE_SLOTS = 128;

  /**
   * Short streams come by the hundred thousand, and a cache would be most of the memory of each.
   */
  private static final int MIN_SEEN_FOR_CACHE = 1024;

  /**
   * Points in line take no room and little time, so this many count as one in a batch. They have to
   * count, or a table that would drop them sooner might never be built.
   */
  private static final int MAX_IN_LINE = 32;

  private int hullSize;
  private int offered;

  private boolean sawRepeat;

  /** Null until a repeat is noticed, so that other input does not pay for it. */
  private @Nullable RepeatCache repeats;

  public Candidates(int capacity) {
    super(capacity);
  }

  /** The number of vertices at the last {@link #reduce}. */
  public int hullSize() {
    return hullSize;
  }

  /** The number of points offered since the last {@link #reduce}, kept or not. */
  public int offered() {
    return offered;
  }

  /** Whether a batch of this size is complete, and so it is time to {@link #reduce}. */
  public boolean holdsBatch(int batch) {
    return size - hullSize >= batch || offered >= (sawRepeat ? batch : (long) batch * MAX_IN_LINE);
  }

  /** Whether an equal point is known to have been offered. */
  public boolean isRepeat(double px, double py) {
    return repeats != null && repeats.holds(px, py);
  }

  /** Offers a point from outside, which is refused by its index unless it is finite. */
  public void offerFinite(double px, double py, int index) {
    requireFinite(px, py, index);
    if (!isRepeat(px, py)) {
      offer(px, py, index);
    }
  }

  /** Takes the next point, which is finite, if it may be a vertex. */
  public void offer(double px, double py, int id) {
    offered++;
    if (repeats != null) {
      repeats.put(px, py);
    }
    int a = size - 2;
    int b = size - 1;
    // Most streams end before their first hull, and are not worth reading back.
    if (hullSize == 0 || a < hullSize) {
      add(px, py, id);
    } else if (y[a] == py && y[b] == py) {
      keepEnds(x, px, px, py, id);
    } else if (x[a] == px && x[b] == px) {
      keepEnds(y, py, px, py, id);
    } else if (Orientation.of(x[a], y[a], x[b], y[b], px, py) == 0) {
      keepEnds(x, px, px, py, id);
    } else {
      add(px, py, id);
    }
  }

  /**
   * Of the last two points and a new one, all in line, drops the middle one.
   *
   * @param along an axis on which points of that line differ, and the new point's value on it
   */
  private void keepEnds(double[] along, double value, double px, double py, int id) {
    int a = size - 2;
    int b = size - 1;
    if (isBetween(along[a], value, along[b])) {
      sawRepeat |= value == along[a] || value == along[b];
      return;
    }
    if (!isBetween(along[a], along[b], value)) {
      set(a, x[b], y[b], ids[b]);
    }
    set(b, px, py, id);
  }

  private static boolean isBetween(double end, double value, double otherEnd) {
    return (end <= value && value <= otherEnd) || (otherEnd <= value && value <= end);
  }

  /**
   * Drops every point but the hull's vertices.
   *
   * @param seen how many points the stream has had, filtered or not
   */
  public void reduce(long seen) {
    boolean repeatsGetThrough = seen >= MIN_SEEN_FOR_CACHE && (sawRepeat || endsWithRepeat());
    int[] cycle = OutwardRun.hull(x, y, hullSize, size);
    PointList hull = at(cycle == null ? ring() : cycle);
    size = 0;
    addAll(hull);
    hullSize = size;
    offered = 0;
    sawRepeat = false;
    if (repeatsGetThrough) {
      // A new hash function each time, until one keeps the places apart.
      long slots = 4L * size + (long) Math.min(Math.sqrt((double) seen), MAX_SPARE_SLOTS);
      repeats = new RepeatCache(this, slots, seen);
    }
  }

  private boolean endsWithRepeat() {
    for (int i = 0; i < size - 1; i++) {
      if (x[i] == x[size - 1] && y[i] == y[size - 1]) {
        return true;
      }
    }
    return false;
  }
}
