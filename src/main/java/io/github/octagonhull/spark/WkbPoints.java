package io.github.octagonhull.spark;

import io.github.octagonhull.spark.HullAggregator.PartialHull;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;

/**
 * Reads the points of ISO or extended WKB into a hull. JTS's reader guesses at a wrong byte order
 * mark and ignores bytes left over, so it finds made-up points in values that are not WKB.
 */
final class WkbPoints {
  private static final int POINT = 1;
  private static final int LINE_STRING = 2;
  private static final int POLYGON = 3;
  private static final int GEOMETRY_COLLECTION = 7;

  // Extended WKB sets these bits of the type; ISO adds 1000 for Z, 2000 for M or 3000 for both.
  private static final int HAS_Z = 0x80000000;
  private static final int HAS_M = 0x40000000;
  private static final int HAS_SRID = 0x20000000;

  /** Enough of a bad value to find its row by, with {@code hex(geometry) LIKE '...%'}. */
  private static final int QUOTED_BYTES = 24;

  private final ByteBuffer wkb;
  private final PartialHull hull;

  private WkbPoints(byte[] wkb, PartialHull hull) {
    this.wkb = ByteBuffer.wrap(wkb);
    this.hull = hull;
  }

  /** Throws {@link IllegalArgumentException} unless the bytes are exactly one geometry. */
  static void read(byte[] wkb, PartialHull hull) {
    new WkbPoints(wkb, hull).readAll();
  }

  private void readAll() {
    try {
      // A collection's members follow it, so a count stands in for recursion.
      for (long unread = 1; unread > 0; unread--) {
        unread += readGeometry();
      }
    } catch (BufferUnderflowException e) {
      throw malformed("it is cut short");
    }
    if (wkb.hasRemaining()) {
      throw malformed("the geometry ends after " + wkb.position() + " bytes");
    }
  }

  /** Returns the number of members that follow. */
  private long readGeometry() {
    byte order = wkb.get();
    if (order != 0 && order != 1) {
      throw malformed("a geometry starts with 00 or 01; convert WKT or hex text first");
    }
    wkb.order(order == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    int flagged = wkb.getInt();
    int code = flagged & ~(HAS_Z | HAS_M | HAS_SRID);
    int type = code % 1000;
    int thousands = code / 1000;
    if (type < POINT || type > GEOMETRY_COLLECTION || thousands > 3) {
      throw malformed("type " + code + " is not one of the seven basic types");
    }
    if ((flagged & HAS_SRID) != 0) {
      wkb.getInt();
    }
    int z = (flagged & HAS_Z) != 0 || thousands % 2 == 1 ? 1 : 0;
    int m = (flagged & HAS_M) != 0 || thousands >= 2 ? 1 : 0;
    switch (type) {
      case POINT -> readPoints(1, z + m);
      case LINE_STRING -> readPoints(readCount(), z + m);
      case POLYGON -> {
        for (long rings = readCount(); rings > 0; rings--) {
          readPoints(readCount(), z + m);
        }
      }
      default -> {
        return readCount();
      }
    }
    return 0;
  }

  private void readPoints(long count, int droppedOrdinates) {
    for (long point = 0; point < count; point++) {
      hull.add(wkb.getDouble(), wkb.getDouble());
      for (int i = 0; i < droppedOrdinates; i++) {
        wkb.getDouble();
      }
    }
  }

  private long readCount() {
    return Integer.toUnsignedLong(wkb.getInt());
  }

  private IllegalArgumentException malformed(String cause) {
    int length = wkb.limit();
    String start =
        HexFormat.of().withUpperCase().formatHex(wkb.array(), 0, Math.min(length, QUOTED_BYTES));
    return new IllegalArgumentException(
        "octagon_hull_wkb: malformed WKB of " + length + " bytes, X'" + start + "': " + cause);
  }
}
