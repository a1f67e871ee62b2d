package io.github.octagonhull.io.geopackage;

import io.github.octagonhull.io.PlainCells;
import io.github.octagonhull.io.text.StoredText;
import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.Columns;
import io.github.octagonhull.record.FieldType;
import io.github.octagonhull.record.RawColumn;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteErrorCode;

/**
 * The rows in a range of keys, a batch at a time, for a table in UTF-8. The geometries and the
 * busiest columns come as {@link JoinedCells}, and any other cell through {@link TableRows}.
 */
final class RowBlocks implements Columns, AutoCloseable {
  /** A block of this size stays in the second-level cache. */
  private static final int BLOCK_BYTES = 1 << 17;

  /** More than any key or filter has, and far below the columns that a query may have. */
  private static final int MOST_JOINED = 32;

  final JoinedCells geometries = new JoinedCells();
  private final FeatureTable table;
  private final TableRows others;
  private final @Nullable JoinedCells[] ofField;
  private final List<JoinedCells> joined = new ArrayList<>(List.of(geometries));
  private final PreparedStatement lastOfBlock;
  private final String blockQuery;
  private PreparedStatement block;
  private final long lastKey;
  private long nextKey;
  private boolean isDone;
  private int wantedRows = 64;

  RowBlocks(
      Connection database,
      FeatureTable table,
      TableRows others,
      int[] columns,
      long firstKey,
      long lastKey)
      throws SQLException {
    this.table = table;
    this.others = others;
    this.nextKey = firstKey;
    this.lastKey = lastKey;
    ofField = new JoinedCells[table.fields().size()];
    StringBuilder sql = new StringBuilder("SELECT count(*), ");
    sql.append(geometries.expression(table.geometry()));
    for (int column : columns) {
      // SQLite's text of a real is rounded, and a boolean has no short cut.
      boolean hasText = typeOf(column) != FieldType.REAL && typeOf(column) != FieldType.BOOLEAN;
      if (hasText && joined.size() <= MOST_JOINED) {
        JoinedCells cells = new JoinedCells();
        ofField[column] = cells;
        joined.add(cells);
        sql.append(", ").append(cells.expression(table.fields().get(column).name()));
      }
    }
    String range = table.rowsBetween("?", "?");
    String key = Sqlite.quoted(Objects.requireNonNull(table.key()));
    lastOfBlock = database.prepareStatement("SELECT " + key + range + " LIMIT 1 OFFSET ?");
    blockQuery = sql + range;
    block = database.prepareStatement(blockQuery);
  }

  /** Fetches the next block, and returns the number of its rows: 0 after the last. */
  int next() throws SQLException {
    while (!isDone) {
      long last;
      try (ResultSet found = query(lastOfBlock, nextKey, lastKey, wantedRows - 1)) {
        last = found.next() ? found.getLong(1) : lastKey;
      }
      try (ResultSet found = query(block, nextKey, last)) {
        return take(found, last);
      } catch (SQLException e) {
        if (wantedRows == 1 || e.getErrorCode() != SQLiteErrorCode.SQLITE_TOOBIG.code) {
          throw e;
        }
        wantedRows = 1;
        // The driver discards a statement that has failed.
        block.close();
        block = lastOfBlock.getConnection().prepareStatement(blockQuery);
      }
    }
    return 0;
  }

  private int take(ResultSet found, long last) throws SQLException {
    int rows = found.getInt(1);
    if (last < nextKey || rows > wantedRows) {
      throw TableRows.outOfOrder();
    }
    long bytes = 1;
    for (int i = 0; i < joined.size(); i++) {
      joined.get(i).split(found.getBytes(i + 2), rows);
      bytes += joined.get(i).bytes.length;
    }
    others.moveTo(nextKey, last);
    isDone = last >= lastKey;
    nextKey = isDone ? nextKey : last + 1;
    long fitting = Math.max(1, (long) rows * BLOCK_BYTES / bytes);
    wantedRows = (int) Math.min(Math.min(Batch.CAPACITY, 2L * rows), fitting);
    return rows;
  }

  private static ResultSet query(PreparedStatement statement, long... arguments)
      throws SQLException {
    for (int i = 0; i < arguments.length; i++) {
      statement.setLong(i + 1, arguments[i]);
    }
    return statement.executeQuery();
  }

  /** The key at which the next block starts. */
  long nextKey() {
    return nextKey;
  }

  private FieldType typeOf(int column) {
    return table.fields().get(column).type();
  }

  @Override
  public @Nullable Object value(int column, int record) {
    JoinedCells cells = ofField[column];
    if (cells == null || typeOf(column) != FieldType.TEXT) {
      return others.value(column, record);
    }
    int start = cells.starts[record];
    return start < 0 ? null : StoredText.of(cells.bytes, start, cells.ends[record]);
  }

  @Override
  public boolean raw(int column, int count, RawColumn into) {
    if (copied(column, FieldType.TEXT, count, into)) {
      PlainCells.asText(into, count);
    } else if (copied(column, FieldType.INTEGER, count, into)) {
      PlainCells.asIntegers(into, count);
    } else {
      return false;
    }
    return true;
  }

  @Override
  public boolean days(int column, int count, RawColumn into) {
    if (!copied(column, FieldType.DATE, count, into)) {
      return false;
    }
    PlainCells.asDays(into, count, true);
    return true;
  }

  private boolean copied(int column, FieldType type, int count, RawColumn into) {
    JoinedCells cells = ofField[column];
    if (cells == null || typeOf(column) != type) {
      return false;
    }
    cells.copyTo(into, count);
    return true;
  }

  @Override
  public void close() throws SQLException {
    lastOfBlock.close();
    block.close();
  }
}
