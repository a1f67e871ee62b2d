package io.github.octagonhull.engine;

import java.util.Arrays;

/**
 * The counts and sums of the points that groups no longer hold, by the numbers of their {@link
 * Screen}s. Each thread adds to its own. Doubles count exactly up to 9 × 10¹⁵.
 */
final class GroupTotals {
  private static final int WIDTH = 4;

  private double[] values = {};

  void reserve(int screens) {
    if (WIDTH * screens > values.length) {
      values = Arrays.copyOf(values, Math.max(WIDTH * screens, 2 * values.length));
    }
  }

  void add(int number, double x, double y, int newFeatures) {
    int at = WIDTH * number;
    if (at >= values.length) {
      reserve(number + 1);
    }
    values[at] += newFeatures;
    values[at + 1]++;
    values[at + 2] += x;
    values[at + 3] += y;
  }

  /** Adds what another has under its number to what this has under its own. */
  void add(int number, GroupTotals other, int otherNumber) {
    reserve(number + 1);
    for (int i = 0; i < WIDTH && WIDTH * otherNumber < other.values.length; i++) {
      values[WIDTH * number + i] += other.values[WIDTH * otherNumber + i];
    }
  }

  /** Moves in all of another's. */
  void absorb(GroupTotals other) {
    for (int number = other.values.length / WIDTH - 1; number >= 0; number--) {
      add(number, other, number);
    }
    other.values = new double[0];
  }

  /** Moves the sum of x as if each point had been so much further east. */
  void shift(int number, double east) {
    values[WIDTH * number + 2] += east * values[WIDTH * number + 1];
  }

  void clear(int number) {
    reserve(number + 1);
    Arrays.fill(values, WIDTH * number, WIDTH * number + WIDTH, 0);
  }

  long features(int number) {
    return (long) values[WIDTH * number];
  }

  double meanX(int number) {
    return values[WIDTH * number + 2] / values[WIDTH * number + 1];
  }

  double meanY(int number) {
    return values[WIDTH * number + 3] / values[WIDTH * number + 1];
  }
}
