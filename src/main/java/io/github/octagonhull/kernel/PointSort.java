package io.github.octagonhull.kernel;

/**
 * A stable sort by x, then y. Points are dealt into as many equal slices of x as there are points,
 * which leaves little to do on spread-out data; a merge sort of each slice keeps the worst case at
 * O(n log n).
 */
final class PointSort {
  /** Up to here insertion beats both dealing and merging. */
  private static final int INSERTION_LIMIT = 12;

  private PointSort() {}

  private static boolean precedes(double ax, double ay, double bx, double by) {
    return ax < bx || (ax == bx && ay < by);
  }

  /**
   * Sorts points whose x lies between the first one's and the last one's.
   *
   * @param points overwritten
   * @param sorted receives the result, and has room for it
   */
  static void sort(PointList points, PointList sorted) {
    int count = points.size;
    sorted.size = 0;
    if (count <= INSERTION_LIMIT) {
      sorted.addAll(points);
      insertionSort(sorted, 0, count);
      return;
    }
    double minX = points.x[0];
    double scale = Math.min((count - 1) / (points.x[count - 1] - minX), Double.MAX_VALUE);
    int[] ends = new int[count + 1];
    for (int i = 0; i < count; i++) {
      ends[slice(points.x[i], minX, scale, count) + 1]++;
    }
    for (int slice = 0; slice < count; slice++) {
      ends[slice + 1] += ends[slice];
    }
    for (int i = 0; i < count; i++) {
      move(points, i, sorted, ends[slice(points.x[i], minX, scale, count)]++);
    }
    sorted.size = count;
    // Short slices are finished by one insertion pass, which never crosses a slice's border.
    for (int slice = 0, start = 0; slice < count; start = ends[slice++]) {
      if (ends[slice] - start > INSERTION_LIMIT) {
        mergeSort(sorted, start, ends[slice], points);
      }
    }
    insertionSort(sorted, 0, count);
  }

  /** Never decreases as x grows, whatever overflows. */
  private static int slice(double x, double minX, double scale, int count) {
    return scale > 0 ? Math.min((int) ((x - minX) * scale), count - 1) : 0;
  }

  private static void insertionSort(PointList points, int from, int to) {
    double[] x = points.x;
    double[] y = points.y;
    int[] ids = points.ids;
    for (int i = from + 1; i < to; i++) {
      double px = x[i];
      double py = y[i];
      int id = ids[i];
      int at = i;
      for (; at > from && precedes(px, py, x[at - 1], y[at - 1]); at--) {
        x[at] = x[at - 1];
        y[at] = y[at - 1];
        ids[at] = ids[at - 1];
      }
      x[at] = px;
      y[at] = py;
      ids[at] = id;
    }
  }

  private static void mergeSort(PointList points, int from, int to, PointList scratch) {
    for (long start = from; start < to; start += INSERTION_LIMIT) {
      insertionSort(points, (int) start, (int) Math.min(start + INSERTION_LIMIT, to));
    }
    for (long run = INSERTION_LIMIT; run < to - from; run *= 2) {
      for (long start = from; start + run < to; start += 2 * run) {
        merge(
            points, (int) start, (int) (start + run), (int) Math.min(start + 2 * run, to), scratch);
      }
    }
  }

  private static void merge(PointList points, int from, int middle, int to, PointList scratch) {
    int length = middle - from;
    System.arraycopy(points.x, from, scratch.x, 0, length);
    System.arraycopy(points.y, from, scratch.y, 0, length);
    System.arraycopy(points.ids, from, scratch.ids, 0, length);
    int left = 0;
    int right = middle;
    for (int at = from; left < length; at++) {
      if (right < to
          && precedes(points.x[right], points.y[right], scratch.x[left], scratch.y[left])) {
        move(points, right++, points, at);
      } else {
        move(scratch, left++, points, at);
      }
    }
  }

  private static void move(PointList source, int from, PointList target, int to) {
    target.x[to] = source.x[from];
    target.y[to] = source.y[from];
    target.ids[to] = source.ids[from];
  }
}
