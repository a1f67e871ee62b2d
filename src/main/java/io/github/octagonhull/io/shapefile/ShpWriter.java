package io.github.octagonhull.io.shapefile;

import static io.github.octagonhull.io.shapefile.ShpHeader.ENTRY_BYTES;

import io.github.octagonhull.io.Bytes;
import io.github.octagonhull.io.HeadedStream;
import io.github.octagonhull.layer.DataException;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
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
  private final OutputStream shp;

  /** The .shp itself if its header can be written last, and otherwise a place to wait. */
  private final OutputStream shapes;

  private final SpillBuffer index = new SpillBuffer();
  private final Envelope bounds = new Envelope();
  private long size = ShpHeader.BYTES;
  private long count;
  private long misfits;

  ShpWriter(String fileName, boolean ofPoints, OutputStream shp) throws IOException {
    this.ofPoints = ofPoints;
    this.fileName = fileName;
    this.shp = shp;
    shapes = shp instanceof HeadedStream ? shp : new SpillBuffer();
    if (shp instanceof HeadedStream) {
      shp.write(new byte[ShpHeader.BYTES]);
    }
  }

  /** The bytes of the .shp so far. */
  long size() {
    return size;
  }

  /** How many geometries did not fit the layer's type, and so became null shapes. */
  long misfits() {
    return misfits;
  }

  /** The records of consecutive rows. */
  final class Records {
    private final Bytes records = new Bytes();

    /** The index, whose offsets are known only when the block is appended. */
    private final Bytes entries = new Bytes();

    private final Envelope extent = new Envelope();
    private final List<Ring> rings = new ArrayList<>();
    private int unfit;

    void add(int row, @Nullable Geometry geometry) {
      int start = records.putInt(Integer.reverseBytes(row + 1)).putInt(0).size();
      if (geometry == null || !(ofPoints ? addPoint(geometry) : addPolygons(geometry))) {
        records.putInt(NULL_CODE);
        unfit += geometry == null || geometry.isEmpty() ? 0 : 1;
      }
      int length = bigEndianWords(records.size() - start);
      records.setInt(start - Integer.BYTES, length);
      entries.putInt(start - ENTRY_BYTES).putInt(length);
    }

    private boolean addPoint(Geometry geometry) {
      if (!(geometry instanceof Point point) || point.isEmpty()) {
        return false;
      }
      extent.expandToInclude(point.getX(), point.getY());
      records.putInt(POINT_CODE).putDouble(point.getX()).putDouble(point.getY());
      return true;
    }

    private boolean addPolygons(Geometry geometry) {
      rings.clear();
      collect(geometry, rings);
      if (rings.isEmpty()) {
        return false;
      }
      Envelope box = new Envelope();
      for (int i = 0; i < rings.size(); i++) {
        rings.get(i).points().expandEnvelope(box);
      }
      extent.expandToInclude(box);
      putBox(records.putInt(POLYGON_CODE), box);
      int totalAt = records.putInt(rings.size()).skip(Integer.BYTES * (1 + rings.size()));
      int points = 0;
      for (int i = 0; i < rings.size(); i++) {
        records.setInt(totalAt + Integer.BYTES * (1 + i), points);
        points += rings.get(i).putTo(records);
      }
      records.setInt(totalAt, points);
      return true;
    }

    void append() throws IOException {
      if (size + records.size() > MAX_BYTES) {
        throw DataException.in(fileName, "would pass a shapefile's 4 GiB; write another format");
      }
      for (int at = 0; at < entries.size(); at += ENTRY_BYTES) {
        entries.setInt(at, bigEndianWords(size + entries.intAt(at)));
      }
      size += records.size();
      count += entries.size() / ENTRY_BYTES;
      misfits += unfit;
      bounds.expandToInclude(extent);
      unfit = 0;
      extent.setToNull();
      records.moveTo(shapes);
      entries.moveTo(index);
    }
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

  void finishShp() throws IOException {
    if (shapes instanceof SpillBuffer body) {
      shp.write(header(size));
      body.copyTo(shp);
    } else {
      ((HeadedStream) shp).rewriteHead(header(size));
    }
    shp.close();
  }

  void writeShx(OutputStream out) throws IOException {
    out.write(header(ShpHeader.BYTES + count * ENTRY_BYTES));
    index.copyTo(out);
  }

  private byte[] header(long fileBytes) {
    Bytes header = new Bytes().putInt(Integer.reverseBytes(ShpHeader.FILE_CODE)).put(new byte[20]);
    header.putInt(bigEndianWords(fileBytes)).putInt(VERSION);
    header.putInt(ofPoints ? POINT_CODE : POLYGON_CODE);
    if (!bounds.isNull()) {
      putBox(header, bounds);
    }
    return Arrays.copyOf(header.array(), ShpHeader.BYTES);
  }

  private static void putBox(Bytes out, Envelope box) {
    out.putDouble(box.getMinX()).putDouble(box.getMinY());
    out.putDouble(box.getMaxX()).putDouble(box.getMaxY());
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

    /** Tells how many points it has put. */
    int putTo(Bytes out) {
      int count = points.size();
      for (int i = 0; i < count; i++) {
        int point = reversed ? count - 1 - i : i;
        out.putDouble(points.getX(point)).putDouble(points.getY(point));
      }
      return count;
    }
  }
}
