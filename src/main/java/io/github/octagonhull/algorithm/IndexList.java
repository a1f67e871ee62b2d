package io.github.octagonhull.algorithm;

import java.util.Arrays;

/** A growing array of point indices. */
final class IndexList {
  private int[] items = new int[8];
  private int size;

  int size() {
    return size;
  }

  int get(int position) {
    return items[position];
  }

  void add(int index) {
    makeRoomForOne();
    items[size++] = index;
  }

  int removeLast() {
    return items[--size];
  }

  /** Puts one index in place of those in [from, to), which may be none, with one memory shift. */
  void replace(int from, int to, int index) {
    makeRoomForOne();
    if (to != from + 1) {
      System.arraycopy(items, to, items, from + 1, size - to);
      size += from + 1 - to;
    }
    items[from] = index;
  }

  void remove(int position) {
    System.arraycopy(items, position + 1, items, position, --size - position);
  }

  int[] toArray() {
    return Arrays.copyOf(items, size);
  }

  private void makeRoomForOne() {
    if (size == items.length) {
      items = Arrays.copyOf(items, grown(size));
    }
  }

  /** Twice the capacity, within the JVM's limit on arrays. */
  static int grown(int capacity) {
    return (int) Math.min(2L * capacity, Integer.MAX_VALUE - 8);
  }
}
