package io.github.octagonhull.io.shapefile;

import static io.github.octagonhull.io.shapefile.ShpRecords.BATCH;

import io.github.octagonhull.layer.PointSink;
import io.github.octagonhull.record.Sinks;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * One thread's pass over some records, each of whose points goes to the sink of its row.
 *
 * <p>With many groups, the time goes into waiting for memory. So a batch of records takes three
 * short loops instead of one long one: the processor then waits for several groups at once.
 */
final class PointScan {
  private final DbfRows rows;
  private final List<DbfColumn> columns;
  private final Sinks sinks;
  private final @Nullable SinkCache cache;
  private final FileWindow table;
  private final @Nullable PointSink[] targets = new PointSink[BATCH];
  private final double[] x = new double[BATCH];
  private final double[] y = new double[BATCH];
  private final DbfCells cells;
  private final long first;
  private final @Nullable GeometryDecoder geometries;
  private @Nullable PointSink nullGroup;

  /**
   * Prepares a pass.
   *
   * @param columns those that choose the sink
   * @param first the record to start at
   * @param reuseSinks whether rows with equal cells share a sink without asking again
   */
  PointScan(DbfTable dbf, List<DbfColumn> columns, long first, Sinks sinks, boolean reuseSinks) {
    this.rows = dbf.rows();
    this.first = first;
    this.columns = columns;
    this.sinks = sinks;
    this.cache = reuseSinks ? new SinkCache(columns, sinks) : null;
    this.table = new FileWindow(rows.file());
    this.cells = new DbfCells(rows, dbf.columns(), table, first);
    this.geometries = sinks.wantsShapes() ? new GeometryDecoder(new GeometryFactory()) : null;
  }

  void read(ShpRecords records, long end, AtomicLong done) throws IOException {
    sinks.begin(cells);
    ShpRecords.Cursor cursor = records.from(first);
    for (long start = first; start < end; start += BATCH) {
      int size = (int) Math.min(BATCH, end - start);
      findTargets(start, size);
      if (geometries == null && cursor.nextPoints(size, x, y)) {
        sendPoints(start, size);
      } else {
        sendShapes(cursor, start, size);
      }
      done.addAndGet(size);
    }
  }

  /** Fetches as many rows at a time as a window holds, which keeps reading out of the hot loop. */
  private void findTargets(long start, int size) throws IOException {
    int withRow = (int) Math.max(0, Math.min(size, rows.count() - start));
    int rowsAtOnce = FileWindow.CAPACITY / rows.stride();
    for (int from = 0; from < withRow; from += rowsAtOnce) {
      int count = Math.min(rowsAtOnce, withRow - from);
      lookUp(rows.fetch(table, start + from, count), start, from, from + count);
    }
    for (int i = withRow; i < size; i++) {
      targets[i] = wants(start + i) ? nullGroup() : null;
    }
  }

  /** A deleted or unwanted row has no target. */
  private void lookUp(int firstRow, long start, int from, int to) throws IOException {
    for (int i = from, row = firstRow; i < to; i++, row += rows.stride()) {
      boolean wanted = !DbfRows.isDeleted(table, row) && wants(start + i);
      targets[i] = wanted ? sinkOf(row) : null;
    }
  }

  private boolean wants(long record) {
    cells.moveTo(record);
    return sinks.wantsRecord();
  }

  private PointSink sinkOf(int row) throws IOException {
    return cache != null
        ? cache.sinkFor(table, row)
        : sinks.sinkFor(DbfColumn.values(columns, table, row));
  }

  private PointSink nullGroup() {
    if (nullGroup == null || cache == null) {
      nullGroup = sinks.sinkFor(Collections.nCopies(columns.size(), null));
    }
    return nullGroup;
  }

  private void sendPoints(long start, int size) {
    for (int i = 0; i < size; i++) {
      PointSink sink = targets[i];
      if (sink != null) {
        cells.moveTo(start + i);
        sink.add(x[i], y[i]);
        sink.endFeature();
      }
    }
  }

  private void sendShapes(ShpRecords.Cursor cursor, long start, int size) throws IOException {
    for (int i = 0; i < size; i++) {
      ShapeRecord shape = cursor.next();
      PointSink sink = targets[i];
      cells.moveTo(start + i);
      if (sink != null && geometries != null) {
        sink.addFeature(geometries.of(shape));
      } else if (sink != null) {
        shape.sendPoints(sink);
        sink.endFeature();
      }
    }
  }
}
