package io.github.octagonhull.algorithm;

import io.github.octagonhull.kernel.Orientation;

/**
 * Section 5.2: the triangle of a box's side and the farthest point found outside it so far.
 *
 * <p>Distances are rounded, and may even overflow. That can only cost speed: a triangle of any
 * three input points is inside the hull, and the test against it is exact.
 */
final class FarthestTriangle {
  private final BoxSide side;
  private double apexX;
  private double apexY;
  private double apexDistance = Double.NEGATIVE_INFINITY;

  private FarthestTriangle(BoxSide side) {
    this.side = side;
    // Flat at first, so that it covers nothing right of the side.
    this.apexX = side.startX();
    this.apexY = side.startY();
  }

  static FarthestTriangle[] perSide(AklToussaintBox box) {
    FarthestTriangle[] triangles = new FarthestTriangle[box.size()];
    for (int j = 0; j < triangles.length; j++) {
      triangles[j] = new FarthestTriangle(box.side(j));
    }
    return triangles;
  }

  /** Whether a point right of the side is outside the triangle. If so, it may become the apex. */
  boolean admits(double x, double y) {
    if (Orientation.of(side.startX(), side.startY(), apexX, apexY, x, y) >= 0
        && Orientation.of(apexX, apexY, side.endX(), side.endY(), x, y) >= 0) {
      return false;
    }
    // Times the side's length, which is the same for every point.
    double distance =
        (side.endY() - side.startY()) * (x - side.startX())
            - (side.endX() - side.startX()) * (y - side.startY());
    if (distance > apexDistance) {
      apexDistance = distance;
      apexX = x;
      apexY = y;
    }
    return true;
  }
}
