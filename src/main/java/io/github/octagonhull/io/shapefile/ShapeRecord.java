package io.github.octagonhull.io.shapefile;

import io.github.octagonhull.record.Batch;
import java.io.IOException;

/** A movable view of one record of a .shp, whose counts are checked before they are believed. */
final class ShapeRecord {
  private static final int POINT_BYTES = 16;

  /** A Z or M array starts with its least and greatest value. */
  private static final int RANGE_BYTES = 16;

  /** A point with Z, M and some padding. A batch of these fits a window. */
  private static final int MAX_POINT_RECORD_BYTES = 120;

  private final FileWindow window;
  private long content;
  private long end;
  private long code;
  private ShapeType type = ShapeType.NULL;
  private long parts;
  private long points;
  private long firstPoint;

  ShapeRecord(FileWindow window) {
    this.window = window;
  }

  /**
   * Moves to a record that lies inside the file.
   *
   * @param offset where the record's header starts
   * @param length the bytes after that header
   * @return whether they hold a shape of a known type, with all its points
   */
  boolean moveTo(long offset, long length) throws IOException {
    if (length < Integer.BYTES) {
      return false;
    }
    content = offset + ShpHeader.ENTRY_BYTES;
    end = content + length;
    int at = window.fetch(content, (int) Math.min(length, ShapeType.POLYGON.headBytes));
    code = window.unsignedInt(at);
    ShapeType found = ShapeType.of(code);
    if (found == null || length < found.headBytes) {
      return false;
    }
    type = found;
    parts = 0;
    if (found == ShapeType.POINT) {
      points = 1;
    } else if (found == ShapeType.NULL) {
      points = 0;
    } else if (found == ShapeType.MULTIPOINT) {
      points = window.unsignedInt(at + 36);
    } else {
      parts = window.unsignedInt(at + 36);
      points = window.unsignedInt(at + 40);
    }
    firstPoint = content + found.headBytes + parts * (found == ShapeType.MULTIPATCH ? 8 : 4);
    return endOfPoints() <= end;
  }

  void addPointsTo(Batch batch) throws IOException {
    long last = endOfPoints();
    for (long position = firstPoint; position < last; position += POINT_BYTES) {
      int at = window.fetch(position, POINT_BYTES);
      batch.add(window.real(at), window.real(at + Double.BYTES));
    }
  }

  /**
   * Copies the points of adjoining records, if all are single points of this length. That is nearly
   * every record of a large layer, and a loop this plain is compiled in no time.
   *
   * @param count at most {@link Batch#CAPACITY} records, which lie inside the file
   */
  boolean copyRun(long offset, long length, int count, double[] x, double[] y) throws IOException {
    if (length < Integer.BYTES + POINT_BYTES || length > MAX_POINT_RECORD_BYTES) {
      return false;
    }
    int stride = ShpHeader.ENTRY_BYTES + (int) length;
    int at = window.fetch(offset, count * stride);
    if (window.extent(at + 4) != length
        || ShapeType.of(window.unsignedInt(at + 8)) != ShapeType.POINT) {
      return false;
    }
    long lengthAndType = window.word(at + 4);
    long differences = 0;
    for (int i = 0; i < count; i++, at += stride) {
      differences |= window.word(at + 4) ^ lengthAndType;
      x[i] = window.real(at + 12);
      y[i] = window.real(at + 20);
    }
    return differences == 0;
  }

  ShapeType type() {
    return type;
  }

  /** Fits an int, since a record has at most 8 GiB. */
  int pointCount() {
    return (int) points;
  }

  /** The index of each part's first point, as the file has it. */
  int[] partStarts() throws IOException {
    return partInts(content + type.headBytes);
  }

  /** What each part of a multipatch is. */
  int[] partTypes() throws IOException {
    return partInts(content + type.headBytes + parts * Integer.BYTES);
  }

  /** X and y of each point in turn. */
  double[] xy() throws IOException {
    return reals(firstPoint, 2 * pointCount());
  }

  /** One for each point, or none. */
  double[] z() throws IOException {
    return ShapeType.hasZ(code) ? ordinatesAt(endOfPoints()) : new double[0];
  }

  /** One for each point, or none: only the record's length tells. */
  double[] m() throws IOException {
    long start = endOfPoints() + (ShapeType.hasZ(code) ? ordinateBytes() : 0);
    return ShapeType.mayHaveM(code) ? ordinatesAt(start) : new double[0];
  }

  private long endOfPoints() {
    return firstPoint + points * POINT_BYTES;
  }

  private long ordinateBytes() {
    return (type == ShapeType.POINT ? 0 : RANGE_BYTES) + points * Double.BYTES;
  }

  private double[] ordinatesAt(long start) throws IOException {
    long last = start + ordinateBytes();
    return last > end ? new double[0] : reals(last - points * Double.BYTES, pointCount());
  }

  private double[] reals(long start, int count) throws IOException {
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      values[i] = window.real(window.fetch(start + (long) i * Double.BYTES, Double.BYTES));
    }
    return values;
  }

  private int[] partInts(long start) throws IOException {
    int[] values = new int[(int) parts];
    for (int i = 0; i < values.length; i++) {
      int at = window.fetch(start + (long) i * Integer.BYTES, Integer.BYTES);
      values[i] = (int) window.unsignedInt(at);
    }
    return values;
  }
}
