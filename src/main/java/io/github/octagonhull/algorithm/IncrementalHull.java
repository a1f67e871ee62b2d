package io.github.octagonhull.algorithm;

/**
 * Section 3.5, the optimised version: an array for each side of the box, searched by dichotomy. The
 * memory shifts keep it O(N²) at worst.
 */
public final class IncrementalHull {
  private IncrementalHull() {}

  /** The hull of the box's points, of which there is at least one. */
  public static int[] of(AklToussaintBox box) {
    VertexArray[] buffers = VertexArray.perSide(box);
    for (int p = 0; p < box.points().size(); p++) {
      int side = box.sideFacing(p);
      if (side != AklToussaintBox.INSIDE) {
        VertexArray buffer = buffers[side];
        int edge = buffer.bisect(0, buffer.last(), p);
        if (edge != VertexArray.NO_EDGE) {
          buffer.insert(0, buffer.last(), edge, p);
        }
      }
    }
    return VertexArray.join(buffers);
  }
}
