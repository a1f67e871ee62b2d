package io.github.octagonhull.io.geopackage;

import io.github.octagonhull.io.text.StoredText;
import io.github.octagonhull.record.Cells;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place among the rows in a range of keys. Its query catches up only when a value is asked for,
 * and selects only the fields that have been.
 */
final class TableRows implements Cells, AutoCloseable {
  private static final int GEOMETRY = 1;
  private static final int KEY = 2;

  private final GeoPackageReader layer;
  private final FeatureTable table;
  private final Connection connection;
  private final String source;

  /** For each field, its column in the results, or 0. */
  private final int[] selected;

  private @Nullable ResultSet results;
  private long fetched;
  private long index;

  TableRows(GeoPackageReader layer, Connection connection, long firstKey, long lastKey) {
    this.layer = layer;
    this.table = layer.table();
    this.connection = connection;
    this.source = table.rowsBetween(Long.toString(firstKey), Long.toString(lastKey));
    this.selected = new int[table.fields().size()];
    // Without a key, a second query might give the rows in another order.
    Arrays.fill(selected, table.key() == null ? 1 : 0);
  }

  void next() {
    index++;
  }

  /** Whether the place is still at a row. */
  boolean exists() throws SQLException {
    ResultSet rows = results != null ? results : select();
    while (fetched <= index && rows.next()) {
      fetched++;
    }
    return fetched > index;
  }

  byte @Nullable [] geometry() throws SQLException {
    return row().getBytes(GEOMETRY);
  }

  /** In a view, the number of the row. */
  long key() throws SQLException {
    return table.key() == null ? index + 1 : row().getLong(KEY);
  }

  List<@Nullable Object> values(int[] columns) throws SQLException {
    want(columns);
    @Nullable Object[] values = new Object[columns.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = value(columns[i]);
    }
    return Arrays.asList(values);
  }

  private void want(int... columns) throws SQLException {
    for (int column : columns) {
      if (selected[column] == 0) {
        selected[column] = 1;
        close();
      }
    }
  }

  private ResultSet row() throws SQLException {
    if (!exists() || results == null) {
      throw outOfOrder();
    }
    return results;
  }

  static SQLException outOfOrder() {
    return new SQLException("its rows are out of order");
  }

  private ResultSet select() throws SQLException {
    String key = table.key() == null ? "0" : Sqlite.quoted(table.key());
    List<String> names = new ArrayList<>(List.of(Sqlite.quoted(table.geometry()), key));
    for (int field = 0; field < selected.length; field++) {
      if (selected[field] != 0) {
        names.add(Sqlite.quoted(table.fields().get(field).name()));
        selected[field] = names.size();
      }
    }
    String sql = "SELECT " + String.join(", ", names) + source + " LIMIT -1 OFFSET " + index;
    fetched = index;
    results = connection.createStatement().executeQuery(sql);
    return results;
  }

  @Override
  public void close() throws SQLException {
    if (results != null) {
      results.getStatement().close();
      results = null;
    }
  }

  @Override
  public long index() {
    return index;
  }

  @Override
  public @Nullable Object value(int column) {
    try {
      want(column);
      ResultSet row = row();
      Field field = table.fields().get(column);
      if (field.type() != FieldType.TEXT) {
        return typed(row.getObject(selected[column]), field);
      }
      if (!table.isUtf8()) {
        return row.getString(selected[column]);
      }
      byte[] text = row.getBytes(selected[column]);
      return text == null ? null : StoredText.of(text, 0, text.length);
    } catch (SQLException e) {
      throw layer.fault(e);
    }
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
