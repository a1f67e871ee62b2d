package io.github.octagonhull.algorithm;

import java.util.Arrays;

/**
 * Section 5, the optimal algorithm: a bucket for the points outside each side of the box, and
 * Andrew's scan of each bucket. O(N log N) at worst, when most points are outside the box.
 */
public final class BucketHull {
  private BucketHull() {}

  /**
   * The hull of the box's points, of which there is at least one.
   *
   * @param farthestTriangle whether to keep out of the buckets what a {@link FarthestTriangle}
   *     covers
   */
  public static int[] of(AklToussaintBox box, boolean farthestTriangle) {
    IndexedPoints points = box.points();
    int expectedSize = (int) Math.ceil(2 * Math.sqrt((double) points.size() / box.size()));
    Bucket[] buckets = new Bucket[box.size()];
    Arrays.setAll(buckets, j -> new Bucket(points, box.side(j), expectedSize));
    FarthestTriangle[] triangles = FarthestTriangle.perSide(box);

    for (int p = 0; p < points.size(); p++) {
      int side = box.sideFacing(p);
      if (side != AklToussaintBox.INSIDE
          && (!farthestTriangle || triangles[side].admits(points.x(p), points.y(p)))) {
        buckets[side].add(p);
      }
    }

    ConvexChain chain = new ConvexChain(points, box.start(0));
    for (int j = 0; j < buckets.length; j++) {
      buckets[j].scanInto(chain);
      chain.add(box.end(j));
      chain.endStretch();
    }
    return chain.toHull();
  }

  /**
   * Section 5.2, the left/right division: points before the middle of the side fill the array from
   * its front and the others from its back, and the halves are sorted apart.
   */
  private static final class Bucket {
    private final IndexedPoints points;
    private final BoxSide side;
    private int[] slots;
    private int front;
    private int back;

    Bucket(IndexedPoints points, BoxSide side, int capacity) {
      this.points = points;
      this.side = side;
      this.slots = new int[capacity];
      this.back = capacity;
    }

    void add(int p) {
      if (front == back) {
        grow();
      }
      slots[side.isInFirstHalf(points.x(p)) ? front++ : --back] = p;
    }

    private void grow() {
      int secondHalf = slots.length - back;
      slots = Arrays.copyOf(slots, IndexList.grown(slots.length));
      back = slots.length - secondHalf;
      System.arraycopy(slots, front, slots, back, secondHalf);
    }

    void scanInto(ConvexChain chain) {
      scan(Arrays.copyOfRange(slots, 0, front), chain);
      scan(Arrays.copyOfRange(slots, back, slots.length), chain);
    }

    private void scan(int[] half, ConvexChain chain) {
      IndexSort.sort(half, (p, q) -> side.compare(points, p, q));
      for (int p : half) {
        chain.add(p);
      }
    }
  }
}
