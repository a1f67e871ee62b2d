package io.github.octagonhull.record.wkb;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Sends the vertices of ISO or extended WKB to a visitor, and makes no object. Z and M are dropped,
 * an empty point sends nothing, and arcs are densified in steps of a degree. For one thread.
 *
 * <p>JTS's reader guesses at a wrong byte order mark and ignores bytes left over, so it finds
 * made-up points in values that are not WKB.
 */
public final class WkbWalker {
  private static final int POINT = 1;
  private static final int LINE_STRING = 2;
  private static final int POLYGON = 3;
  private static final int MULTI_POINT = 4;
  private static final int MULTI_LINE_STRING = 5;
  private static final int MULTI_POLYGON = 6;
  private static final int GEOMETRY_COLLECTION = 7;
  private static final int CIRCULAR_STRING = 8;
  private static final int COMPOUND_CURVE = 9;
  private static final int CURVE_POLYGON = 10;
  private static final int MULTI_CURVE = 11;
  private static final int MULTI_SURFACE = 12;
  private static final int POLYHEDRAL_SURFACE = 15;
  private static final int TIN = 16;
  private static final int TRIANGLE = 17;

  // Extended WKB sets these bits of the type; ISO adds 1000 for Z, 2000 for M or 3000 for both.
  private static final int HAS_Z = 0x80000000;
  private static final int HAS_M = 0x40000000;
  private static final int HAS_SRID = 0x20000000;

  private static final int HEADER_BYTES = 5;
  private static final int PLAIN_POINT_BYTES = HEADER_BYTES + 2 * Double.BYTES;

  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final VertexVisitor visitor;
  private byte[] bytes = {};
  private int at;
  private int end;
  private boolean bigEndian;
  private int vertexBytes;
  private int srid;
  private boolean hasArcs;

  /** A walker for any number of geometries. */
  public WkbWalker(VertexVisitor visitor) {
    this.visitor = visitor;
  }

  /**
   * Walks the geometry in a range of bytes.
   *
   * @throws MalformedWkb unless they are exactly one geometry, perhaps after sending some vertices
   */
  public void walk(byte[] wkb, int from, int to) {
    bytes = wkb;
    at = from;
    end = to;
    srid = 0;
    hasArcs = false;
    // A collection's members follow it, so a count stands in for recursion.
    for (long unread = 1; unread > 0; unread--) {
      unread += geometry();
    }
    if (at != end) {
      throw new MalformedWkb("the geometry ends after " + (at - from) + " bytes");
    }
  }

  /**
   * Whether some bytes are a little-endian point of x and y, as nearly all in a large layer are.
   */
  public static boolean isPlainPoint(byte[] wkb, int from, int to) {
    return to - from == PLAIN_POINT_BYTES
        && wkb[from] == 1
        && (int) INTS.get(wkb, from + 1) == POINT;
  }

  /** The x of such a point. */
  public static double plainX(byte[] wkb, int from) {
    return Double.longBitsToDouble((long) LONGS.get(wkb, from + HEADER_BYTES));
  }

  /** The y of such a point. */
  public static double plainY(byte[] wkb, int from) {
    return plainX(wkb, from + Double.BYTES);
  }

  /** The SRID that the latest geometry names; 0 or less for none. */
  public int srid() {
    return srid;
  }

  /** Whether the latest geometry has arcs, whose vertices are not all the file's own. */
  public boolean hasArcs() {
    return hasArcs;
  }

  /** Returns the number of members that follow. */
  private long geometry() {
    int type = header();
    visitor.start(type);
    switch (type) {
      case POINT -> point();
      case LINE_STRING, CIRCULAR_STRING, COMPOUND_CURVE -> {
        curve(type);
        visitor.endLine();
      }
      case POLYGON, TRIANGLE, CURVE_POLYGON -> {
        for (long rings = count(); rings > 0; rings--) {
          curve(type == CURVE_POLYGON ? header() : LINE_STRING);
          visitor.endRing();
        }
        visitor.endPolygon();
      }
      case MULTI_POINT,
          MULTI_LINE_STRING,
          MULTI_POLYGON,
          GEOMETRY_COLLECTION,
          MULTI_CURVE,
          MULTI_SURFACE,
          POLYHEDRAL_SURFACE,
          TIN -> {
        return count();
      }
      default -> throw unknownType(type);
    }
    return 0;
  }

  /** Takes on a geometry's byte order and dimensions, and returns its plain type. */
  private int header() {
    byte order = bytes[take(1)];
    if (order != 0 && order != 1) {
      throw new MalformedWkb("a geometry starts with 00 or 01; convert WKT or hex text first");
    }
    bigEndian = order == 0;
    int flagged = (int) count();
    int code = flagged & ~(HAS_Z | HAS_M | HAS_SRID);
    int thousands = code / 1000;
    if (thousands > 3) {
      throw unknownType(code);
    }
    if ((flagged & HAS_SRID) != 0) {
      int named = (int) count();
      srid = srid > 0 ? srid : named;
    }
    int z = (flagged & HAS_Z) != 0 || thousands % 2 == 1 ? 1 : 0;
    int m = (flagged & HAS_M) != 0 || thousands >= 2 ? 1 : 0;
    vertexBytes = (2 + z + m) * Double.BYTES;
    return code % 1000;
  }

  private void point() {
    int vertex = take(vertexBytes);
    double x = x(vertex);
    double y = y(vertex);
    if (!Double.isNaN(x) || !Double.isNaN(y)) {
      visitor.vertex(x, y);
      visitor.endPoint();
    }
  }

  private void curve(int type) {
    if (type != COMPOUND_CURVE) {
      simpleCurve(type);
      return;
    }
    for (long pieces = count(); pieces > 0; pieces--) {
      simpleCurve(header());
    }
  }

  private void simpleCurve(int type) {
    if (type != LINE_STRING && type != CIRCULAR_STRING) {
      throw new MalformedWkb("type " + type + " is no part of a curve");
    }
    long count = count();
    int first = take(count * vertexBytes);
    if (type == LINE_STRING || count == 0) {
      for (int vertex = first; vertex < at; vertex += vertexBytes) {
        visitor.vertex(x(vertex), y(vertex));
      }
      return;
    }
    if (count % 2 == 0) {
      throw new MalformedWkb("its arcs have an even number of points");
    }
    hasArcs = true;
    visitor.vertex(x(first), y(first));
    for (int b = first + vertexBytes; b < at; b += 2 * vertexBytes) {
      int a = b - vertexBytes;
      int c = b + vertexBytes;
      CircularArc.densify(x(a), y(a), x(b), y(b), x(c), y(c), visitor);
    }
  }

  /** Steps over some bytes, and returns where they start. */
  private int take(long length) {
    if (length > end - at) {
      throw new MalformedWkb("it is cut short");
    }
    int start = at;
    at += (int) length;
    return start;
  }

  private long count() {
    int bits = (int) INTS.get(bytes, take(Integer.BYTES));
    return Integer.toUnsignedLong(bigEndian ? Integer.reverseBytes(bits) : bits);
  }

  private double x(int vertex) {
    long bits = (long) LONGS.get(bytes, vertex);
    return Double.longBitsToDouble(bigEndian ? Long.reverseBytes(bits) : bits);
  }

  private double y(int vertex) {
    return x(vertex + Double.BYTES);
  }

  private static MalformedWkb unknownType(int code) {
    return new MalformedWkb("type " + code + " is no type of geometry");
  }
}
