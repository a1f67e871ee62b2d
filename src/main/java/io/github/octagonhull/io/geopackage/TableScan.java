package io.github.octagonhull.io.geopackage;

import io.github.octagonhull.io.Cells;
import io.github.octagonhull.io.Field;
import io.github.octagonhull.io.FieldType;
import io.github.octagonhull.io.Sinks;
import io.github.octagonhull.io.text.StoredText;
import io.github.octagonhull.io.wkb.FeatureSender;
import io.github.octagonhull.io.wkb.MalformedWkb;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.PointSink;
import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One thread's pass over a range of a layer's keys. It selects only the fields asked for. */
final class TableScan implements Cells {
  private static final int GEOMETRY = 1;
  private static final int KEY = 2;
  private static final int ROWS_PER_REPORT = 4096;

  private final GeoPackageReader layer;
  private final FeatureTable table;
  private final Connection connection;
  private final long lastKey;
  private final boolean isUtf8;

  /** For each field, its column in the results, or 0. */
  private final int[] selected;

  private @Nullable ResultSet rows;
  private long index;

  TableScan(GeoPackageReader layer, Connection connection, long lastKey) throws SQLException {
    this.layer = layer;
    this.table = layer.table();
    this.connection = connection;
    this.lastKey = lastKey;
    this.isUtf8 = Sqlite.run(connection, "PRAGMA encoding").get(0).contains("UTF-8");
    this.selected = new int[table.fields().size()];
    // Without a key, there is no way back to a row for more.
    Arrays.fill(selected, table.key() == null ? 1 : 0);
  }

  long read(long firstKey, int[] columns, Sinks sinks) throws SQLException, IOException {
    for (int column : columns) {
      selected[column] = 1;
    }
    FeatureSender sender = new FeatureSender(sinks);
    sinks.begin(this);
    try {
      for (select(firstKey); rows().next(); index++) {
        if (sinks.wantsRecord()) {
          send(sinks.sinkFor(values(columns)), sender);
        }
        if (index % ROWS_PER_REPORT == 0 && table.key() != null) {
          long key = rows().getLong(KEY);
          layer.advance((double) key - (double) firstKey);
          firstKey = key;
        }
      }
    } finally {
      closeRows();
    }
    layer.finishPart(sender.metArcs());
    return index;
  }

  private void select(long firstKey) throws SQLException {
    String key = table.key() == null ? "0" : Sqlite.quoted(table.key());
    List<String> names = new ArrayList<>(List.of(Sqlite.quoted(table.geometry()), key));
    for (int field = 0; field < selected.length; field++) {
      if (selected[field] != 0) {
        names.add(Sqlite.quoted(table.fields().get(field).name()));
        selected[field] = names.size();
      }
    }
    String sql = "SELECT " + String.join(", ", names) + " FROM " + Sqlite.quoted(table.name());
    if (table.key() != null) {
      sql += " WHERE " + key + " BETWEEN " + firstKey + " AND " + lastKey + " ORDER BY " + key;
    }
    closeRows();
    Statement statement = connection.createStatement();
    rows = statement.executeQuery(sql);
  }

  private ResultSet rows() {
    return Objects.requireNonNull(rows);
  }

  private void closeRows() throws SQLException {
    if (rows != null) {
      rows.getStatement().close();
      rows = null;
    }
  }

  private List<@Nullable Object> values(int[] columns) {
    @Nullable Object[] values = new Object[columns.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = value(columns[i]);
    }
    return Arrays.asList(values);
  }

  private void send(PointSink sink, FeatureSender sender) throws SQLException {
    byte[] blob = rows().getBytes(GEOMETRY);
    if (blob == null || blob.length == 0) {
      sink.addFeature(null);
      return;
    }
    int start = GeometryBlobs.wkbStart(blob);
    if (start < 0) {
      throw badGeometry("it is not in a GeoPackage's standard form");
    }
    try {
      sender.send(sink, blob, start, blob.length);
    } catch (MalformedWkb e) {
      throw badGeometry(e.getMessage());
    }
  }

  private DataException badGeometry(@Nullable String cause) throws SQLException {
    String feature = table.key() == null ? "row " + (index + 1) : "feature " + rows().getLong(KEY);
    return layer.fault(
        "the geometry of " + feature + " is unreadable, as " + cause + "; export the layer again");
  }

  @Override
  public long index() {
    return index;
  }

  @Override
  public @Nullable Object value(int column) {
    try {
      if (selected[column] == 0) {
        selected[column] = 1;
        select(rows().getLong(KEY));
        rows().next();
      }
      Field field = table.fields().get(column);
      return field.type() == FieldType.TEXT
          ? text(selected[column])
          : typed(rows().getObject(selected[column]), field);
    } catch (SQLException e) {
      throw layer.fault(e);
    }
  }

  private @Nullable String text(int column) throws SQLException {
    if (!isUtf8) {
      return rows().getString(column);
    }
    byte[] bytes = rows().getBytes(column);
    return bytes == null ? null : StoredText.of(bytes, 0, bytes.length);
  }

  /** SQLite lets any column hold any value. */
  private @Nullable Object typed(@Nullable Object stored, Field field) {
    if (stored == null || stored.equals("")) {
      return null;
    }
    Object number = stored instanceof Integer small ? (Object) small.longValue() : stored;
    Object value =
        switch (field.type()) {
          case BOOLEAN -> number instanceof Long flag ? (Object) (flag != 0) : null;
          case DATE -> stored instanceof String text ? date(text) : null;
          default -> number instanceof Number ? number : null;
        };
    if (value == null) {
      layer.misfit(field);
    }
    return value;
  }

  private static @Nullable LocalDate date(String text) {
    try {
      return LocalDate.parse(text.split("[T ]", 2)[0]);
    } catch (DateTimeParseException e) {
      return null;
    }
  }
}
