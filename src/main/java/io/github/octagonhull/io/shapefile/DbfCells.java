package io.github.octagonhull.io.shapefile;

import io.github.octagonhull.record.Cells;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The row that a {@link PointScan} is at. Moving is one store: the row is found when asked for. */
final class DbfCells implements Cells {
  private final DbfRows rows;
  private final DbfColumn[] columns;
  private final @Nullable RecentValues[] recent;
  private final FileWindow window;
  private final long first;
  private long record;

  /**
   * Prepares to follow a part.
   *
   * @param first the part's first record
   */
  DbfCells(DbfRows rows, List<DbfColumn> columns, FileWindow window, long first) {
    this.rows = rows;
    this.columns = columns.toArray(new DbfColumn[0]);
    this.recent = new RecentValues[columns.size()];
    this.window = window;
    this.first = first;
  }

  void moveTo(long record) {
    this.record = record;
  }

  @Override
  public long index() {
    return record - first;
  }

  @Override
  public @Nullable Object value(int column) {
    RecentValues values = recent[column];
    if (values == null) {
      values = new RecentValues(columns[column]);
      recent[column] = values;
    }
    try {
      return record < rows.count() ? values.valueIn(window, rows.fetch(window, record)) : null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public double number(int column) {
    try {
      return record < rows.count()
          ? columns[column].plainNumber(window, rows.fetch(window, record))
          : Double.NaN;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
