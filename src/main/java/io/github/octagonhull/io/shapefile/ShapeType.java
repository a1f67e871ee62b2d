package io.github.octagonhull.io.shapefile;

import org.jspecify.annotations.Nullable;

/** The layouts of a record. Each but the first and the last also has a Z and an M form. */
enum ShapeType {
  NULL(4),
  POINT(4),
  MULTIPOINT(40),
  POLYLINE(44),
  POLYGON(44),
  MULTIPATCH(44);

  /** The bytes before the parts or, without parts, before the points. */
  final int headBytes;

  ShapeType(int headBytes) {
    this.headBytes = headBytes;
  }

  static @Nullable ShapeType of(long code) {
    return switch ((int) code) {
      case 0 -> NULL;
      case 1, 11, 21 -> POINT;
      case 8, 18, 28 -> MULTIPOINT;
      case 3, 13, 23 -> POLYLINE;
      case 5, 15, 25 -> POLYGON;
      case 31 -> MULTIPATCH;
      default -> null;
    };
  }

  static boolean hasZ(long code) {
    return code / 10 == 1 || code == 31;
  }

  /** Measures are optional even in these types. */
  static boolean mayHaveM(long code) {
    return code > 10;
  }
}
