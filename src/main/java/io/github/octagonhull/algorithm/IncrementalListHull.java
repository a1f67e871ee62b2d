package io.github.octagonhull.algorithm;

/**
 * Section 3.5, the doubly linked list: as {@link IncrementalArrayHull}, with no memory shifts and
 * no corner positions to update, but with no way to bisect. O(N²) at worst.
 */
public final class IncrementalListHull {
  private IncrementalListHull() {}

  /** The hull of the box's points, of which there is at least one. */
  public static int[] of(AklToussaintBox box) {
    IndexedPoints points = box.points();
    Vertex[] corners = linkedCorners(box);
    for (int p = 0; p < points.size(); p++) {
      int side = box.sideFacing(p);
      if (side != AklToussaintBox.INSIDE) {
        Vertex low = corners[side];
        Vertex high = corners[side + 1];
        for (Vertex from = low; from != high; from = from.next) {
          if (points.isRightOf(from.point, from.next.point, p)) {
            insert(points, low, high, from, p);
            break;
          }
        }
      }
    }
    IndexList ring = new IndexList();
    for (Vertex vertex = corners[0]; vertex != corners[box.size()]; vertex = vertex.next) {
      ring.add(vertex.point);
    }
    return points.clockwiseFromLowest(ring);
  }

  /** The box as a list, with its first corner repeated at the end. */
  private static Vertex[] linkedCorners(AklToussaintBox box) {
    Vertex[] corners = new Vertex[box.size() + 1];
    corners[0] = new Vertex(box.start(0));
    for (int j = 0; j < box.size(); j++) {
      corners[j + 1] = new Vertex(box.end(j));
      corners[j].linkTo(corners[j + 1]);
    }
    return corners;
  }

  /** Checks backwards and forwards for concave angles, as far as the limits, and links p in. */
  private static void insert(IndexedPoints points, Vertex low, Vertex high, Vertex from, int p) {
    Vertex before = from;
    while (before != low && !points.isConvex(before.previous.point, before.point, p)) {
      before = before.previous;
    }
    Vertex after = from.next;
    while (after != high && !points.isConvex(p, after.point, after.next.point)) {
      after = after.next;
    }
    Vertex inserted = new Vertex(p);
    before.linkTo(inserted);
    inserted.linkTo(after);
  }

  private static final class Vertex {
    final int point;
    Vertex previous = this;
    Vertex next = this;

    Vertex(int point) {
      this.point = point;
    }

    void linkTo(Vertex follower) {
      next = follower;
      follower.previous = this;
    }
  }
}
