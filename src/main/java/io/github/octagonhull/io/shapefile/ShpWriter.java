package io.github.octagonhull.io.shapefile;

import static io.github.octagonhull.io.shapefile.ShpHeader.ENTRY_BYTES;

import io.github.octagonhull.layer.DataException;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Builds the .shp and the .shx of a two-dimensional layer of polygons or of points. */
final class ShpWriter implements Closeable {
  private static final int NULL_CODE = 0;
  private static final int POINT_CODE = 1;
  private static final int POLYGON_CODE = 5;
  private static final int VERSION = 1000;

  /** Sizes are signed counts of 16-bit words. */
  private static final long MAX_BYTES = 2L * Integer.MAX_VALUE;

  private final String fileName;
  private final boolean ofPoints;
  private final SpillBuffer shapes = new SpillBuffer();
  private final SpillBuffer index = new SpillBuffer();
  private final Envelope bounds = new Envelope();
  private int count;

  ShpWriter(String fileName, boolean ofPoints) {
    this.ofPoints = ofPoints;
    this.fileName = fileName;
  }

  /** Adds a shape, and tells whether the geometry fits the layer. If not, the shape is null. */
  boolean add(@Nullable Geometry geometry) {
    boolean fits = geometry != null && (ofPoints ? addPoint(geometry) : addPolygons(geometry));
    if (!fits) {
      startRecord(Integer.BYTES).putInt(NULL_CODE);
    }
    return fits;
  }

  private boolean addPoint(Geometry geometry) {
    if (!(geometry instanceof Point point) || point.isEmpty()) {
      return false;
    }
    bounds.expandToInclude(point.getX(), point.getY());
    startRecord(Integer.BYTES + 2 * Double.BYTES)
        .putInt(POINT_CODE)
        .putDouble(point.getX())
        .putDouble(point.getY());
    return true;
  }

  /** The bytes of the .shp so far. */
  long size() {
    return ShpHeader.BYTES + shapes.size();
  }

  private boolean addPolygons(Geometry geometry) {
    List<Ring> rings = new ArrayList<>(1);
    collect(geometry, rings);
    if (rings.isEmpty()) {
      return false;
    }
    Envelope box = new Envelope();
    int points = 0;
    for (Ring ring : rings) {
      ring.points().expandEnvelope(box);
      points += ring.points().size();
    }
    bounds.expandToInclude(box);
    long length = ShapeType.POLYGON.headBytes + 4L * rings.size() + 16L * points;
    putBox(startRecord(length).putInt(POLYGON_CODE), box).putInt(rings.size()).putInt(points);
    int start = 0;
    for (Ring ring : rings) {
      shapes.room(Integer.BYTES).putInt(start);
      start += ring.points().size();
    }
    for (Ring ring : rings) {
      putPoints(ring);
    }
    return true;
  }

  private static void collect(Geometry geometry, List<Ring> rings) {
    if (geometry instanceof Polygon polygon && !polygon.isEmpty()) {
      rings.add(Ring.turning(polygon.getExteriorRing(), false));
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        rings.add(Ring.turning(polygon.getInteriorRingN(i), true));
      }
    } else if (geometry instanceof GeometryCollection) {
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        collect(geometry.getGeometryN(i), rings);
      }
    }
  }

  /** Writes a record's header and its index entry, and makes room for the head of its shape. */
  private ByteBuffer startRecord(long length) {
    long offset = size();
    if (offset + ENTRY_BYTES + length > MAX_BYTES) {
      throw DataException.in(fileName, "would pass a shapefile's 4 GiB; write another format");
    }
    index.room(ENTRY_BYTES).putInt(bigEndianWords(offset)).putInt(bigEndianWords(length));
    return shapes
        .room(ENTRY_BYTES + ShapeType.POLYGON.headBytes)
        .putInt(Integer.reverseBytes(++count))
        .putInt(bigEndianWords(length));
  }

  private void putPoints(Ring ring) {
    CoordinateSequence points = ring.points();
    for (int i = 0; i < points.size(); i++) {
      int point = ring.reversed() ? points.size() - 1 - i : i;
      shapes.room(2 * Double.BYTES).putDouble(points.getX(point)).putDouble(points.getY(point));
    }
  }

  void writeShp(OutputStream out) throws IOException {
    write(shapes, out);
  }

  void writeShx(OutputStream out) throws IOException {
    write(index, out);
  }

  private void write(SpillBuffer body, OutputStream out) throws IOException {
    ByteBuffer header = ByteBuffer.allocate(ShpHeader.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    header.putInt(Integer.reverseBytes(ShpHeader.FILE_CODE)).position(24);
    header
        .putInt(bigEndianWords(ShpHeader.BYTES + body.size()))
        .putInt(VERSION)
        .putInt(ofPoints ? POINT_CODE : POLYGON_CODE);
    if (!bounds.isNull()) {
      putBox(header, bounds);
    }
    out.write(header.array());
    body.copyTo(out);
  }

  private static ByteBuffer putBox(ByteBuffer buffer, Envelope box) {
    buffer.putDouble(box.getMinX()).putDouble(box.getMinY());
    return buffer.putDouble(box.getMaxX()).putDouble(box.getMaxY());
  }

  private static int bigEndianWords(long bytes) {
    return Integer.reverseBytes((int) (bytes / 2));
  }

  @Override
  public void close() throws IOException {
    try (index) {
      shapes.close();
    }
  }

  private record Ring(CoordinateSequence points, boolean reversed) {
    static Ring turning(LinearRing ring, boolean counterClockwise) {
      CoordinateSequence points = ring.getCoordinateSequence();
      return new Ring(points, Orientation.isCCW(points) != counterClockwise);
    }
  }
}
