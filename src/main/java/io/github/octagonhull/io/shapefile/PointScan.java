package io.github.octagonhull.io.shapefile;

import io.github.octagonhull.io.Sinks;
import io.github.octagonhull.layer.PointSink;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** One thread's pass over some records, each of whose points goes to the sink of its row. */
final class PointScan {
  /** Records between reports of progress. Short calls also get the loop compiled sooner. */
  private static final int BATCH = 1024;

  private final DbfRows rows;
  private final List<DbfColumn> columns;
  private final Sinks sinks;
  private final @Nullable SinkCache cache;
  private final Window table;
  private @Nullable PointSink nullGroup;

  /**
   * Prepares a pass.
   *
   * @param reuseSinks whether rows with equal cells share a sink without asking again
   */
  PointScan(DbfRows rows, List<DbfColumn> columns, Sinks sinks, boolean reuseSinks) {
    this.rows = rows;
    this.columns = columns;
    this.sinks = sinks;
    this.cache = reuseSinks ? new SinkCache(columns, sinks) : null;
    this.table = new Window(rows.file());
  }

  void read(Records records, long first, long end, AtomicLong done) throws IOException {
    Records.Cursor cursor = records.from(first);
    for (long start = first; start < end; start += BATCH) {
      int size = (int) Math.min(BATCH, end - start);
      readBatch(cursor, start, size);
      done.addAndGet(size);
    }
  }

  private void readBatch(Records.Cursor cursor, long start, int size) throws IOException {
    for (int i = 0; i < size; i++) {
      ShapeRecord shape = cursor.next();
      PointSink sink = sinkOf(start + i);
      if (sink != null) {
        shape.sendPoints(sink);
        sink.endFeature();
      }
    }
  }

  /** Null for a deleted row. */
  private @Nullable PointSink sinkOf(long record) throws IOException {
    if (record >= rows.count()) {
      if (nullGroup == null || cache == null) {
        nullGroup = sinks.sinkFor(Collections.nCopies(columns.size(), null));
      }
      return nullGroup;
    }
    int row = rows.fetch(table, record);
    if (DbfRows.isDeleted(table, row)) {
      return null;
    }
    return cache != null
        ? cache.sinkFor(table, row)
        : sinks.sinkFor(DbfColumn.values(columns, table, row));
  }
}
