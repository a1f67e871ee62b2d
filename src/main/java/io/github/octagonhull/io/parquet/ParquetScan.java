package io.github.octagonhull.io.parquet;

import static io.github.octagonhull.io.parquet.ValueDecoder.end;
import static io.github.octagonhull.io.parquet.ValueDecoder.start;

import io.github.octagonhull.io.parquet.LocationColumns.Form;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.Words;
import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.Columns;
import io.github.octagonhull.record.location.Location;
import io.github.octagonhull.record.location.LocationReader;
import io.github.octagonhull.record.wkb.MalformedWkb;
import io.github.octagonhull.record.wkb.WkbRecords;
import io.github.octagonhull.record.wkb.WkbWalker;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One thread's pass over some row groups, which puts their locations into batches. */
final class ParquetScan {
  final WkbRecords geometries;

  /** One for each way in which the parts name their location. */
  final Map<Location, LocationReader> readers = new LinkedHashMap<>();

  private final Batch batch;
  private long index;

  ParquetScan(Batch batch) {
    this.batch = batch;
    this.geometries = new WkbRecords(batch);
  }

  /** How many rows it has read. */
  long rows() {
    return index;
  }

  /**
   * Reads the row group that a file is at.
   *
   * @param firstRow how many rows of the file come before it
   */
  void read(RowGroup group, long rows, long firstRow, LocationColumns location, Columns named) {
    Form form = location.form();
    ColumnCursor xs = group.cursor(location.x());
    ColumnCursor ys = group.cursor(location.y());
    LocationReader reader = readerOf(location);
    ListedVertices lists = form.lists > 0 ? new ListedVertices(form, xs, ys) : null;
    for (long row = 0; row < rows; ) {
      int count = group.startBatch(row);
      if (reader != null) {
        for (int i = 0; i < count; i++) {
          reader.add(named, batch, index + i, 0);
        }
      } else if (lists != null) {
        for (int i = 0; i < count; i++) {
          lists.walkNextRow(geometries.begin(index + i));
          geometries.end();
        }
      } else if (form == Form.WKB) {
        addWkb(xs, xs.seek(row), count, firstRow + row);
      } else {
        xs.coordinates(row, count, batch.xs());
        ys.coordinates(row, count, batch.ys());
        batch.addPoints(index, count);
      }
      batch.handOn();
      index += count;
      row += count;
    }
  }

  /** Null if the columns hold geometries, or numbers that are all there is to the location. */
  private @Nullable LocationReader readerOf(LocationColumns columns) {
    Location location = columns.named();
    if (location == null || (columns.form() != Form.NUMBERS && columns.form() != Form.TEXT)) {
      return null;
    }
    LocationReader reader = readers.computeIfAbsent(location, Location::reader);
    boolean isText = columns.x().type().isText() || columns.y().type().isText();
    return reader.isPlain() && !isText ? null : reader;
  }

  private void addWkb(ColumnCursor cursor, int first, int count, long firstRow) {
    if (copyPoints(cursor, first, count, batch.xs(), batch.ys())) {
      batch.addPoints(index, count);
      return;
    }
    for (int i = 0; i < count; i++) {
      long cell = cursor.isNull(first + i) ? 0 : cursor.cell(first + i);
      try {
        geometries.add(index + i, cursor.bytes(), start(cell), end(cell));
      } catch (MalformedWkb e) {
        throw new DataException(
            ("the geometry in row " + Words.count(firstRow + i + 1) + " is not WKB, as ")
                + (e.getMessage() + "; write the file again, or choose with " + Option.GEOMETRY),
            e);
      }
    }
  }

  /** Copies the cells if all are plain points, as in nearly every batch of a large layer. */
  private static boolean copyPoints(
      ColumnCursor cursor, int first, int count, double[] xs, double[] ys) {
    byte[] bytes = cursor.bytes();
    for (int i = 0; i < count; i++) {
      long cell = cursor.cell(first + i);
      if (cursor.isNull(first + i) || !WkbWalker.isPlainPoint(bytes, start(cell), end(cell))) {
        return false;
      }
      xs[i] = WkbWalker.plainX(bytes, start(cell));
      ys[i] = WkbWalker.plainY(bytes, start(cell));
    }
    return true;
  }
}
