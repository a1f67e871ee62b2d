package io.github.octagonhull.io.geopackage;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.io.ByteOrderValues;
import org.locationtech.jts.io.WKBWriter;

/** A GeoPackage's geometry: "GP", a version, flags, the system's id, perhaps bounds, and WKB. */
final class GeometryBlobs {
  private static final int HEADER_BYTES = 8;
  private static final int LITTLE_ENDIAN = 0x01;
  private static final int XY_BOUNDS = 0x02;
  private static final int EMPTY = 0x10;
  private static final int EXTENSION = 0x20;

  /** By the flags' code: no bounds, or those of XY, XYZ, XYM or XYZM. */
  private static final int[] BOUNDS_BYTES = {0, 32, 48, 48, 64};

  private GeometryBlobs() {}

  /** Where the WKB starts, or -1 if the blob is no standard geometry. */
  static int wkbStart(byte[] bytes, int from, int to) {
    if (to - from < HEADER_BYTES
        || bytes[from] != 'G'
        || bytes[from + 1] != 'P'
        || bytes[from + 2] != 0) {
      return -1;
    }
    int flags = bytes[from + 3];
    int bounds = flags >> 1 & 7;
    boolean isStandard = bounds < BOUNDS_BYTES.length && (flags & EXTENSION) == 0;
    int start = isStandard ? from + HEADER_BYTES + BOUNDS_BYTES[bounds] : to;
    return start < to ? start : -1;
  }

  /** The id of the coordinate system, from the first bytes of a blob. */
  static int srsId(byte[] header) {
    if (header.length < HEADER_BYTES) {
      return -1;
    }
    boolean isLittle = (header[3] & LITTLE_ENDIAN) != 0;
    return ByteBuffer.wrap(header)
        .order(isLittle ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)
        .getInt(4);
  }

  static byte[] of(Geometry geometry, int srsId) {
    byte[] wkb = new WKBWriter(2, ByteOrderValues.LITTLE_ENDIAN).write(geometry);
    boolean hasBounds = !geometry.isEmpty() && !(geometry instanceof Point);
    int flags = LITTLE_ENDIAN | (hasBounds ? XY_BOUNDS : 0) | (geometry.isEmpty() ? EMPTY : 0);
    ByteBuffer blob = ByteBuffer.allocate(HEADER_BYTES + BOUNDS_BYTES[flags >> 1 & 7] + wkb.length);
    blob.order(ByteOrder.LITTLE_ENDIAN).put(new byte[] {'G', 'P', 0, (byte) flags}).putInt(srsId);
    if (hasBounds) {
      Envelope box = geometry.getEnvelopeInternal();
      blob.putDouble(box.getMinX()).putDouble(box.getMaxX());
      blob.putDouble(box.getMinY()).putDouble(box.getMaxY());
    }
    return blob.put(wkb).array();
  }
}
