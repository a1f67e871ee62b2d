package io.github.octagonhull.record.wkb;

/** Takes a geometry's vertices, and hears afterwards what they made up. */
@FunctionalInterface
public interface VertexVisitor {
  void vertex(double x, double y);

  /** A geometry of this plain type follows: 1 for a point, and so on. */
  default void start(int type) {}

  /** The vertex before was a point. */
  default void endPoint() {}

  /** The vertices since the last end were a line. */
  default void endLine() {}

  /** The vertices since the last end were a ring, the first of a polygon being its shell. */
  default void endRing() {}

  /** The rings since the last polygon were one. */
  default void endPolygon() {}
}
