package io.github.octagonhull.kernel;

/**
 * The paper's section 5, tuned: an octagon, a bucket for the points beyond each side, and a sort
 * and a scan of each bucket. O(n log n) at worst.
 */
final class SideBuckets {
  private final double[] x;
  private final double[] y;
  private final Octagon octagon;

  /** The points beyond side s are members[starts[s]] up to members[starts[s + 1]]. */
  private final int[] starts = new int[Octagon.INSIDE + 2];

  private final int[] members;

  private SideBuckets(double[] x, double[] y, int count) {
    this.x = x;
    this.y = y;
    octagon = new Octagon(x, y, count);
    int[] candidates = new int[count];
    // A corner lies on two sides, and would send each test to the slow, exact stage.
    for (int corner : octagon.corners) {
      candidates[corner] = -1;
    }
    int candidateCount = 0;
    for (int i = 0; i < count; i++) {
      int unlessCorner = ~candidates[i];
      candidates[candidateCount] = i;
      candidateCount += octagon.mayBeOutside(x[i], y[i]) & unlessCorner;
    }
    members = sortBySide(candidates, classify(candidates, candidateCount));
  }

  /** Each candidate's side. Leaves the size of each bucket in {@link #starts}, one place on. */
  private byte[] classify(int[] candidates, int count) {
    byte[] sides = new byte[count];
    for (int i = 0; i < count; i++) {
      int side = octagon.sideBeyond(x[candidates[i]], y[candidates[i]]);
      sides[i] = (byte) side;
      starts[side + 1]++;
    }
    return sides;
  }

  private int[] sortBySide(int[] candidates, byte[] sides) {
    for (int side = 0; side < Octagon.INSIDE; side++) {
      starts[side + 1] += starts[side];
    }
    // To spare a branch, the inner points all go to one last slot.
    int[] sorted = new int[starts[Octagon.INSIDE] + 1];
    int[] next = starts.clone();
    for (int i = 0; i < sides.length; i++) {
      int side = sides[i];
      sorted[next[side]] = candidates[i];
      next[side] += (side - Octagon.INSIDE) >>> 31;
    }
    return sorted;
  }

  /** The hull of the first {@code count} points, at least one and all finite, as a ring. */
  static int[] ring(double[] x, double[] y, int count) {
    return new SideBuckets(x, y, count).ring();
  }

  private int[] ring() {
    int sideCount = octagon.corners.length;
    int largest = 0;
    for (int side = 0; side < sideCount; side++) {
      largest = Math.max(largest, starts[side + 1] - starts[side]);
    }
    PointList bucket = new PointList(largest + 2);
    PointList chain = new PointList(largest + 2);
    int[] cycle = new int[members.length + sideCount];
    int size = 0;
    for (int side = 0; side < sideCount; side++) {
      int count = starts[side + 1] - starts[side];
      if (count < 2) {
        // A lone point beyond a side is a vertex.
        cycle[size] = octagon.corner(side);
        cycle[size + 1] = members[starts[side]];
        size += 1 + count;
        continue;
      }
      fill(bucket, side);
      PointSort.sort(bucket, chain);
      int lengthBeforeNextCorner = keepRightTurns(chain) - 1;
      System.arraycopy(chain.ids, 0, cycle, size, lengthBeforeNextCorner);
      size += lengthBeforeNextCorner;
    }
    return RingOrder.rotatedTo(cycle, size, octagon.south);
  }

  /** A side's points between its two corners. Lower sides get a half turn, to face up as well. */
  private void fill(PointList bucket, int side) {
    double sign = side < octagon.firstLowerSide ? 1 : -1;
    int[] ids = bucket.ids;
    int count = starts[side + 1] - starts[side];
    ids[0] = octagon.corner(side);
    System.arraycopy(members, starts[side], ids, 1, count);
    ids[count + 1] = octagon.corner(side + 1);
    bucket.size = count + 2;
    for (int i = 0; i < count + 2; i++) {
      bucket.x[i] = sign * x[ids[i]];
      bucket.y[i] = sign * y[ids[i]];
    }
  }

  /** Moves the upper chain of the sorted points to their front, and returns its length. */
  private static int keepRightTurns(PointList sorted) {
    double[] x = sorted.x;
    double[] y = sorted.y;
    int top = 0;
    for (int i = 1; i < sorted.size; i++) {
      double px = x[i];
      double py = y[i];
      if (px == x[top] && py == y[top]) {
        continue;
      }
      while (top > 0 && Orientation.of(x[top - 1], y[top - 1], x[top], y[top], px, py) >= 0) {
        top--;
      }
      top++;
      x[top] = px;
      y[top] = py;
      sorted.ids[top] = sorted.ids[i];
    }
    return top + 1;
  }
}
