package io.github.octagonhull.io.geopackage;

import io.github.octagonhull.io.MisfitValues;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.ReadOptions;
import io.github.octagonhull.record.wkb.WkbRecords;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.DoubleAdder;

/** One layer of a GeoPackage. Threads share it by ranges of keys, each with its own connection. */
public final class GeoPackageReader implements BatchReader {
  /** Fewer rows are read before another connection has opened. */
  private static final int LEAST_KEYS_PER_PART = 10_000;

  final MisfitValues misfits;
  private final Path file;
  private final Warnings warnings;
  private final ReadOnlyDatabase database;
  private final Connection connection;
  private final FeatureTable table;
  private final long firstKey;
  private final long lastKey;
  private final DoubleAdder keysDone = new DoubleAdder();
  private volatile boolean metArcs;

  private GeoPackageReader(
      Path file, ReadOptions options, Warnings warnings, ReadOnlyDatabase database, Connection open)
      throws SQLException {
    this.file = file;
    this.misfits = new MisfitValues(file);
    this.warnings = warnings;
    this.database = database;
    this.connection = open;
    this.table = FeatureTable.find(open, file, options);
    this.firstKey = extremeKey("min");
    this.lastKey = extremeKey("max");
  }

  /** Opens the layer that the options name, or the only one. */
  public static BatchReader open(Path file, ReadOptions options, Warnings warnings)
      throws IOException {
    ReadOnlyDatabase database = new ReadOnlyDatabase(file);
    try {
      Connection connection = database.connect();
      try {
        return new GeoPackageReader(file, options, warnings, database, connection);
      } catch (SQLException | RuntimeException e) {
        connection.close();
        throw e;
      }
    } catch (SQLException e) {
      throw database.fault(e);
    }
  }

  private long extremeKey(String which) throws SQLException {
    if (table.key() == null) {
      return 0;
    }
    String extreme = "CAST(" + which + "(" + Sqlite.quoted(table.key()) + ") AS INTEGER)";
    String sql = "SELECT ifnull(" + extreme + ", 0) FROM " + Sqlite.quoted(table.name());
    return Long.parseLong(Sqlite.run(connection, sql).get(0).get(0));
  }

  @Override
  public List<Field> fields() {
    return table.fields();
  }

  @Override
  public List<String> unreadableFields() {
    return table.blobs();
  }

  @Override
  public Crs crs() {
    return table.crs();
  }

  @Override
  public List<String> locationColumns() {
    return List.of(table.geometry());
  }

  @Override
  public List<Part> parts(int[] columns, int most) {
    // A span that overflows is negative, and so is not split.
    long span = lastKey - firstKey;
    long count = Math.min(most, span / LEAST_KEYS_PER_PART);
    if (count < 2 || !database.isSameForEveryConnection()) {
      return List.of(batch -> scan(connection, firstKey, Long.MAX_VALUE, columns, batch));
    }
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      long first = firstKey + span / count * i;
      long last = i == count - 1 ? Long.MAX_VALUE : first + span / count - 1;
      parts.add(
          batch -> {
            try (Connection own = database.connect()) {
              return scan(own, first, last, columns, batch);
            } catch (SQLException e) {
              throw fault(e);
            }
          });
    }
    return parts;
  }

  private long scan(Connection through, long first, long last, int[] columns, Batch batch)
      throws IOException {
    try (TableRows rows = new TableRows(this, through, first, last)) {
      TableScan scan = new TableScan(this, rows, batch);
      long count;
      if (table.key() != null && table.isUtf8()) {
        try (RowBlocks blocks = new RowBlocks(through, table, rows, columns, first, last)) {
          count = scan.readBlocks(blocks);
        }
      } else {
        count = scan.readRows();
      }
      database.requireUnchanged();
      if (scan.metArcs()) {
        metArcs = true;
      }
      return count;
    } catch (SQLException e) {
      throw fault(e);
    }
  }

  @Override
  public double progress() {
    return keysDone.sum() / ((double) lastKey - (double) firstKey + 1);
  }

  @Override
  public void close() {
    try {
      connection.close();
    } catch (SQLException e) {
      throw fault(e);
    }
    if (metArcs) {
      warnings.report(WkbRecords.ARCS.in(file));
    }
    misfits.reportTo(warnings);
  }

  FeatureTable table() {
    return table;
  }

  void advance(double keys) {
    keysDone.add(keys);
  }

  DataException fault(SQLException e) {
    return database.fault(e);
  }

  DataException fault(String problem) {
    return DataException.in(file, problem);
  }
}
