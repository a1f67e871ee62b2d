package io.github.octagonhull.spark;

import io.github.octagonhull.record.wkb.MalformedWkb;
import io.github.octagonhull.record.wkb.VertexVisitor;
import io.github.octagonhull.record.wkb.WkbWalker;
import java.util.HexFormat;

/** Reads the points of ISO or extended WKB into a hull. */
final class WkbPoints implements VertexVisitor {
  /** Later types may have arcs, whose hull could only be near. */
  private static final int LAST_BASIC_TYPE = 7;

  /** Enough of a bad value to find its row by, with {@code hex(geometry) LIKE '...%'}. */
  private static final int QUOTED_BYTES = 24;

  private final byte[] wkb;
  private final HullBuffer hull;

  private WkbPoints(byte[] wkb, HullBuffer hull) {
    this.wkb = wkb;
    this.hull = hull;
  }

  /** Throws {@link IllegalArgumentException} unless the bytes are exactly one geometry. */
  static void read(byte[] wkb, HullBuffer hull) {
    WkbPoints points = new WkbPoints(wkb, hull);
    try {
      new WkbWalker(points).walk(wkb, 0, wkb.length);
    } catch (MalformedWkb e) {
      throw points.malformed(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public void start(int type) {
    if (type > LAST_BASIC_TYPE) {
      throw malformed("type " + type + " is not one of the seven basic types");
    }
  }

  @Override
  public void vertex(double x, double y) {
    hull.add(x, y);
  }

  private IllegalArgumentException malformed(String cause) {
    String start =
        HexFormat.of().withUpperCase().formatHex(wkb, 0, Math.min(wkb.length, QUOTED_BYTES));
    return new IllegalArgumentException(
        "octagon_hull_wkb: malformed WKB of " + wkb.length + " bytes, X'" + start + "': " + cause);
  }
}
