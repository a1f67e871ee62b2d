package io.github.octagonhull.algorithm;

import io.github.octagonhull.kernel.Orientation;
import java.util.function.IntPredicate;

/**
 * Section 5 in constant space: as {@link BucketHull}, but a bucket is a range of the input, sorted
 * by heapsort, and the scan's stack is the front of the input. Points are only ever swapped. O(N
 * log N) at worst.
 */
public final class InPlaceBucketHull {
  private final IndexedPoints points;
  private int hullSize;

  private InPlaceBucketHull(IndexedPoints points) {
    this.points = points;
  }

  /**
   * Moves the hull's vertices to the front of the box's points, of which there is at least one, and
   * returns their number. The box is of no use afterwards.
   */
  public static int of(AklToussaintBox box, boolean farthestTriangle) {
    IndexedPoints points = box.points();
    SignedZeros zeros = new SignedZeros(points);
    InPlaceBucketHull hull = new InPlaceBucketHull(points);
    int survivors = hull.gatherSurvivors(box, farthestTriangle);
    int from = 0;
    for (int j = 0; j < box.size(); j++) {
      from = hull.addBucket(box.side(j), from, survivors);
    }
    points.arrangeClockwiseFromLowest(hull.hullSize);
    zeros.restore(hull.hullSize);
    return hull.hullSize;
  }

  /** Moves the corners and the points outside the box to the front, and returns their number. */
  private int gatherSurvivors(AklToussaintBox box, boolean farthestTriangle) {
    FarthestTriangle[] triangles = FarthestTriangle.perSide(box);
    int end = 0;
    for (int p = 0; p < points.size(); p++) {
      int side = box.sideFacing(p);
      boolean survives =
          side == AklToussaintBox.INSIDE
              ? box.hasCorner(p)
              : !farthestTriangle || triangles[side].admits(points.x(p), points.y(p));
      if (survives) {
        points.swap(p, end++);
      }
    }
    return end;
  }

  /**
   * Takes a side's first corner and its bucket from the survivors in [from, to), and adds their
   * vertices to the hull. Returns where the remaining survivors start.
   */
  private int addBucket(BoxSide side, int from, int to) {
    int first = gather(from, to, p -> side.startsAt(points.x(p), points.y(p)));
    int end = gather(first, to, p -> side.hasOnItsRight(points.x(p), points.y(p)));
    int middle = gather(first, end, p -> side.isInFirstHalf(points.x(p)));
    heapsort(side, first, middle);
    heapsort(side, middle, end);

    int corner = hullSize;
    for (int p = from; p < end; p++) {
      popConcaveAngles(corner, points.x(p), points.y(p));
      points.swap(p, hullSize++);
    }
    popConcaveAngles(corner, side.endX(), side.endY());
    return end;
  }

  private int gather(int from, int to, IntPredicate wanted) {
    int end = from;
    for (int p = from; p < to; p++) {
      if (wanted.test(p)) {
        points.swap(p, end++);
      }
    }
    return end;
  }

  private void popConcaveAngles(int corner, double x, double y) {
    for (; hullSize - corner > 1; hullSize--) {
      int a = hullSize - 2;
      int b = hullSize - 1;
      if (Orientation.of(points.x(a), points.y(a), points.x(b), points.y(b), x, y) > 0) {
        return;
      }
    }
  }

  private void heapsort(BoxSide side, int from, int to) {
    int size = to - from;
    for (int parent = size / 2 - 1; parent >= 0; parent--) {
      siftDown(side, from, parent, size);
    }
    while (--size > 0) {
      points.swap(from, from + size);
      siftDown(side, from, 0, size);
    }
  }

  private void siftDown(BoxSide side, int root, int parent, int size) {
    while (parent < size / 2) {
      int child = 2 * parent + 1;
      if (child + 1 < size && side.compare(points, root + child, root + child + 1) < 0) {
        child++;
      }
      if (side.compare(points, root + parent, root + child) >= 0) {
        return;
      }
      points.swap(root + parent, root + child);
      parent = child;
    }
  }
}
