package io.github.octagonhull.kernel;

import java.util.Arrays;

/** A growing list of points, each with an id that says where it came from. */
public sealed class PointList permits Candidates {
  double[] x;
  double[] y;
  int[] ids;
  int size;

  public PointList(int capacity) {
    x = new double[capacity];
    y = new double[capacity];
    ids = new int[capacity];
  }

  /** Refuses a point that has no place in a hull. */
  public static void requireFinite(double x, double y, long index) {
    if (!(Double.isFinite(x) && Double.isFinite(y))) {
      throw new IllegalArgumentException(
          "Point " + index + " is not finite: (" + x + ", " + y + ")");
    }
  }

  public int size() {
    return size;
  }

  public double x(int position) {
    return x[position];
  }

  public double y(int position) {
    return y[position];
  }

  public int id(int position) {
    return ids[position];
  }

  public void setId(int position, int id) {
    ids[position] = id;
  }

  public void add(double px, double py, int id) {
    if (size == x.length) {
      reserve(1);
    }
    set(size++, px, py, id);
  }

  void set(int position, double px, double py, int id) {
    x[position] = px;
    y[position] = py;
    ids[position] = id;
  }

  /** The x values, in an array that may be longer than the list. Not a copy. */
  public double[] xs() {
    return x;
  }

  /** The y values, in an array that may be longer than the list. Not a copy. */
  public double[] ys() {
    return y;
  }

  /** The hull as a ring of positions in this list. */
  public int[] ring() {
    return ArrayHull.ring(x, y, size);
  }

  /** The hull as a ring of ids. */
  public int[] ringOfIds() {
    int[] ring = ring();
    for (int i = 0; i < ring.length; i++) {
      ring[i] = ids[ring[i]];
    }
    return ring;
  }

  /** The hull's vertices in ring order, as a new list. */
  public PointList hull() {
    return at(ring());
  }

  PointList at(int[] positions) {
    PointList chosen = new PointList(positions.length);
    for (int position : positions) {
      chosen.add(x[position], y[position], ids[position]);
    }
    return chosen;
  }

  void addAll(PointList other) {
    reserve(other.size);
    System.arraycopy(other.x, 0, x, size, other.size);
    System.arraycopy(other.y, 0, y, size, other.size);
    System.arraycopy(other.ids, 0, ids, size, other.size);
    size += other.size;
  }

  /** Makes room for so many more points. */
  void reserve(int more) {
    if (more > x.length - size) {
      int capacity = Math.max(size + more, (int) Math.min(2L * size, Integer.MAX_VALUE - 8));
      x = Arrays.copyOf(x, capacity);
      y = Arrays.copyOf(y, capacity);
      ids = Arrays.copyOf(ids, capacity);
    }
  }
}
