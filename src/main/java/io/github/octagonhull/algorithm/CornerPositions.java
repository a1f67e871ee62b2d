package io.github.octagonhull.algorithm;

import java.util.Arrays;

/** Section 3.2: where the box's corners are in an array that holds the whole temporary hull. */
final class CornerPositions {
  private final int[] positions;

  CornerPositions(AklToussaintBox box) {
    positions = new int[box.size() + 1];
    Arrays.setAll(positions, j -> j);
  }

  int low(int side) {
    return positions[side];
  }

  int high(int side) {
    return positions[side + 1];
  }

  /** Follows an insertion on this side, which moved every later corner. */
  void shiftAfter(int side, int places) {
    for (int j = side + 1; j < positions.length; j++) {
      positions[j] += places;
    }
  }
}
