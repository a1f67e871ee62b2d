package io.github.octagonhull.layer;

import java.util.ArrayList;
import java.util.List;

/**
 * A shape on the globe, its points joined by great-circle arcs.
 *
 * @param path one point, a line, or a ring that ends where it starts and has its inside on the left
 */
record Outline(List<Place> path, boolean isRing) {
  /** Of corners in counter-clockwise order, not closed. */
  static Outline through(List<Place> corners) {
    if (corners.size() < 3) {
      return new Outline(corners, false);
    }
    List<Place> ring = new ArrayList<>(corners);
    ring.add(corners.get(0));
    return new Outline(ring, true);
  }
}
