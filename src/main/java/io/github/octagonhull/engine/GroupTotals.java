package io.github.octagonhull.engine;

import java.util.Arrays;

/**
 * One thread's figures for the groups that have a {@link Screen}, by their screens' numbers: a copy
 * of the inner box, and the counts and sums of the points that the group no longer holds. They lie
 * together, so that most points touch 64 bytes of their group and no object. Doubles count exactly
 * up to 9 × 10¹⁵.
 */
final class GroupTotals {
  private static final int FEATURES = 4;
  private static final int POINTS = 5;
  private static final int SUM_X = 6;
  private static final int SUM_Y = 7;
  private static final int WIDTH = 8;

  private double[] values = new double[WIDTH];

  void reserve(int screens) {
    if (WIDTH * screens > values.length) {
      values = Arrays.copyOf(values, Math.max(WIDTH * screens, 2 * values.length));
    }
  }

  /**
   * Counts the points that lie in their groups' boxes, and lists the others.
   *
   * @param numbers for each group the number of its screen, or 0, which has an empty box
   * @return how many were listed
   */
  int screen(PointBlock points, int[] numbers, int[] missed) {
    double[] all = values;
    int count = 0;
    for (int i = 0; i < points.count; i++) {
      int group = points.groups[i];
      int at = group < numbers.length ? WIDTH * numbers[group] : 0;
      double x = points.xs[i];
      double y = points.ys[i];
      if (at < all.length && x > all[at] && x < all[at + 1] && y > all[at + 2] && y < all[at + 3]) {
        all[at + FEATURES] += points.starts[i];
        all[at + POINTS]++;
        all[at + SUM_X] += x;
        all[at + SUM_Y] += y;
      } else {
        missed[count++] = i;
      }
    }
    return count;
  }

  void setBox(int number, InnerBox box) {
    reserve(number + 1);
    values[WIDTH * number] = box.minX();
    values[WIDTH * number + 1] = box.maxX();
    values[WIDTH * number + 2] = box.minY();
    values[WIDTH * number + 3] = box.maxY();
  }

  /** There must be room for this number. */
  void add(int number, double x, double y, int newFeatures) {
    values[WIDTH * number + FEATURES] += newFeatures;
    values[WIDTH * number + POINTS]++;
    values[WIDTH * number + SUM_X] += x;
    values[WIDTH * number + SUM_Y] += y;
  }

  /** Adds what another has under its number to what this has under its own. */
  void add(int number, GroupTotals other, int otherNumber) {
    reserve(number + 1);
    for (int i = FEATURES; i < WIDTH && WIDTH * otherNumber < other.values.length; i++) {
      values[WIDTH * number + i] += other.values[WIDTH * otherNumber + i];
    }
  }

  /** Moves in all of another's. */
  void absorb(GroupTotals other) {
    for (int number = other.values.length / WIDTH - 1; number >= 0; number--) {
      add(number, other, number);
    }
    other.values = new double[WIDTH];
  }

  /** Moves the sum of x as if each point had been so much further east. */
  void shift(int number, double east) {
    values[WIDTH * number + SUM_X] += east * values[WIDTH * number + POINTS];
  }

  void clear(int number) {
    for (int i = FEATURES; i < WIDTH; i++) {
      values[WIDTH * number + i] = 0;
    }
  }

  long features(int number) {
    return (long) values[WIDTH * number + FEATURES];
  }

  double meanX(int number) {
    return values[WIDTH * number + SUM_X] / values[WIDTH * number + POINTS];
  }

  double meanY(int number) {
    return values[WIDTH * number + SUM_Y] / values[WIDTH * number + POINTS];
  }
}
