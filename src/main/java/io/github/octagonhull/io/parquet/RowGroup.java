package io.github.octagonhull.io.parquet;

import io.github.octagonhull.record.Batch;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thread's place in a file: a row group, and a batch of its rows. A column is not read until it
 * is asked for, and keeps its buffers from one row group to the next.
 */
final class RowGroup {
  private final ParquetFile file;
  private final @Nullable ColumnCursor[] cursors;
  private final List<ColumnCursor> inUse = new ArrayList<>();
  private List<ThriftStruct> chunks = List.of();
  private long rows;
  private long batchStart;

  RowGroup(ParquetFile file) {
    this.file = file;
    this.cursors = new ColumnCursor[file.columns().size()];
  }

  /** Returns the number of its rows. */
  long moveTo(int group) {
    chunks = file.chunks(group);
    rows = file.rowsBefore(group + 1) - file.rowsBefore(group);
    for (ColumnCursor cursor : inUse) {
      cursor.start(chunks.get(cursor.column().index()), rows);
    }
    return rows;
  }

  /**
   * Starts a batch at a row, and returns its size. It ends with the first page that does, so that
   * the cells of every column in use stay where they were decoded.
   */
  int startBatch(long row) {
    batchStart = row;
    long end = Math.min(rows, row - row % Batch.CAPACITY + Batch.CAPACITY);
    for (ColumnCursor cursor : inUse) {
      end = cursor.column().repetition() > 0 ? end : Math.min(end, cursor.endOfPageWith(row));
    }
    return (int) (end - row);
  }

  /** The row of the batch's first record. */
  long batchStart() {
    return batchStart;
  }

  ColumnCursor cursor(LeafColumn column) {
    ColumnCursor cursor = cursors[column.index()];
    if (cursor == null) {
      cursor = new ColumnCursor(file, column);
      cursor.start(chunks.get(column.index()), rows);
      cursors[column.index()] = cursor;
      inUse.add(cursor);
    }
    return cursor;
  }
}
