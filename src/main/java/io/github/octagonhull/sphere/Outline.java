package io.github.octagonhull.sphere;

import java.util.ArrayList;
import java.util.List;

/**
 * A shape on the globe, its points joined by great-circle arcs.
 *
 * @param path one point, a line, or a ring that ends where it starts and has its inside on the left
 */
public record Outline(List<Place> path, boolean isRing) {
  /** Of corners in counter-clockwise order, not closed. */
  public static Outline through(List<Place> corners) {
    if (corners.size() < 3) {
      return new Outline(corners, false);
    }
    List<Place> ring = new ArrayList<>(corners);
    ring.add(corners.get(0));
    return new Outline(ring, true);
  }

  /** The same shape with no arc longer than so many radians. */
  Outline divided(double maxArc) {
    List<Place> points = new ArrayList<>(path.subList(0, 1));
    for (int i = 1; i < path.size(); i++) {
      points.addAll(path.get(i - 1).stepsTo(path.get(i), maxArc));
      points.add(path.get(i));
    }
    return new Outline(points, isRing);
  }
}
