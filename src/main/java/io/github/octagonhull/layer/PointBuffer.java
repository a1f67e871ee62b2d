package io.github.octagonhull.layer;

import java.util.Arrays;
import org.locationtech.jts.geom.Envelope;

/** A growing list of points, at 16 bytes each. */
final class PointBuffer {
  /** Two doubles a point must fit in one array. */
  private static final int MAX_POINTS = 1_000_000_000;

  private double[] xy = new double[2];
  private int size;

  void add(double x, double y) {
    if (2 * size == xy.length) {
      if (size == MAX_POINTS) {
        throw new DataException("a group has more than a billion points to keep: split it");
      }
      xy = Arrays.copyOf(xy, 2 * Math.min(size + size / 2 + 2, MAX_POINTS));
    }
    xy[2 * size] = x;
    xy[2 * size + 1] = y;
    size++;
  }

  int size() {
    return size;
  }

  double x(int index) {
    return xy[2 * index];
  }

  double y(int index) {
    return xy[2 * index + 1];
  }

  Envelope bounds() {
    Envelope bounds = new Envelope();
    for (int i = 0; i < size; i++) {
      bounds.expandToInclude(x(i), y(i));
    }
    return bounds;
  }

  /** A copy: x0, y0, x1, y1 and so on. */
  double[] toArray() {
    return Arrays.copyOf(xy, 2 * size);
  }
}
