package io.github.octagonhull.algorithm;

/**
 * A counter-clockwise stretch of the temporary hull in one array, with the steps of section 3.2
 * that the array variants share. Edge k runs from position k to position k + 1. The limits {@code
 * low} and {@code high} are the positions of two consecutive box corners, and p is right of the
 * side between them.
 */
final class VertexArray {
  /** What a search returns for a point that the temporary hull already holds. */
  static final int NO_EDGE = -1;

  private final IndexedPoints points;
  private final IndexList vertices = new IndexList();

  /** Starts as the box's sides from {@code firstSide} to {@code lastSide}, both included. */
  private VertexArray(AklToussaintBox box, int firstSide, int lastSide) {
    points = box.points();
    vertices.add(box.start(firstSide));
    for (int j = firstSide; j <= lastSide; j++) {
      vertices.add(box.end(j));
    }
  }

  /** The whole box, with its first corner repeated at the end. */
  static VertexArray around(AklToussaintBox box) {
    return new VertexArray(box, 0, box.size() - 1);
  }

  /** One array for each side of the box. */
  static VertexArray[] perSide(AklToussaintBox box) {
    VertexArray[] buffers = new VertexArray[box.size()];
    for (int j = 0; j < buffers.length; j++) {
      buffers[j] = new VertexArray(box, j, j);
    }
    return buffers;
  }

  /** The hull made of stretches that each end where the next starts. */
  static int[] join(VertexArray... stretches) {
    IndexList ring = new IndexList();
    for (VertexArray stretch : stretches) {
      for (int k = 0; k < stretch.last(); k++) {
        ring.add(stretch.vertices.get(k));
      }
    }
    return stretches[0].points.clockwiseFromLowest(ring);
  }

  /** The position of the last vertex. */
  int last() {
    return vertices.size() - 1;
  }

  /** Section 3.2: finds an edge that has p on its right by trying each in turn. */
  int scan(int low, int high, int p) {
    for (int edge = low; edge < high; edge++) {
      if (faces(edge, p)) {
        return edge;
      }
    }
    return NO_EDGE;
  }

  /**
   * Section 3.5: the same by dichotomy. Seen from the low corner the vertices fan out from right to
   * left, so halving finds the wedge that holds p, and the edge that closes this wedge decides.
   */
  int bisect(int low, int high, int p) {
    int corner = vertices.get(low);
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (points.isRightOf(corner, vertices.get(middle), p)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return faces(low, p) ? low : NO_EDGE;
  }

  private boolean faces(int edge, int p) {
    return points.isRightOf(vertices.get(edge), vertices.get(edge + 1), p);
  }

  /**
   * Checks backwards and forwards from the edge for concave angles, as far as the limits, and puts
   * p in their place.
   *
   * @return by how many places the later vertices moved
   */
  int insert(int low, int high, int edge, int p) {
    int before = edge;
    while (before > low && !points.isConvex(vertices.get(before - 1), vertices.get(before), p)) {
      before--;
    }
    int after = edge + 1;
    while (after < high && !points.isConvex(p, vertices.get(after), vertices.get(after + 1))) {
      after++;
    }
    vertices.replace(before + 1, after, p);
    return before + 2 - after;
  }
}
