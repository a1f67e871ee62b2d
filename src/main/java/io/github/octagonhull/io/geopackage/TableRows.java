package io.github.octagonhull.io.geopackage;

import io.github.octagonhull.io.text.StoredText;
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
 * The rows in a range of keys, known by their positions in it. Its query runs only when a value is
 * asked for, and selects only the fields that have been. Going forwards is quickest.
 */
final class TableRows implements AutoCloseable {
  private static final int GEOMETRY = 1;
  private static final int KEY = 2;

  private final GeoPackageReader layer;
  private final FeatureTable table;
  private final Connection connection;

  /** For each field, its column in the results, or 0. */
  private final int[] selected;

  private long firstKey;
  private long lastKey;
  private @Nullable ResultSet results;
  private long fetched;

  TableRows(GeoPackageReader layer, Connection connection, long firstKey, long lastKey) {
    this.layer = layer;
    this.table = layer.table();
    this.connection = connection;
    this.firstKey = firstKey;
    this.lastKey = lastKey;
    this.selected = new int[table.fields().size()];
    // Without a key, a second query might give the rows in another order.
    Arrays.fill(selected, table.key() == null ? 1 : 0);
  }

  void moveTo(long first, long last) throws SQLException {
    close();
    firstKey = first;
    lastKey = last;
  }

  boolean exists(long index) throws SQLException {
    ResultSet rows = results != null && fetched <= index + 1 ? results : select(index);
    while (fetched <= index && rows.next()) {
      fetched++;
    }
    return fetched > index;
  }

  byte @Nullable [] geometry(long index) throws SQLException {
    return row(index).getBytes(GEOMETRY);
  }

  /** In a view, the number of the row. */
  long key(long index) throws SQLException {
    return table.key() == null ? index + 1 : row(index).getLong(KEY);
  }

  private ResultSet row(long index) throws SQLException {
    if (!exists(index) || results == null) {
      throw outOfOrder();
    }
    return results;
  }

  static SQLException outOfOrder() {
    return new SQLException("its rows are out of order");
  }

  private ResultSet select(long index) throws SQLException {
    close();
    String key = table.key() == null ? "0" : Sqlite.quoted(table.key());
    List<String> names = new ArrayList<>(List.of(Sqlite.quoted(table.geometry()), key));
    for (int field = 0; field < selected.length; field++) {
      if (selected[field] != 0) {
        names.add(Sqlite.quoted(table.fields().get(field).name()));
        selected[field] = names.size();
      }
    }
    String source = table.rowsBetween(Long.toString(firstKey), Long.toString(lastKey));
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

  @Nullable Object value(int column, long index) {
    try {
      if (selected[column] == 0) {
        selected[column] = 1;
        close();
      }
      ResultSet row = row(index);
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
      layer.misfits.add(field, stored instanceof byte[] ? "BLOB" : stored.toString());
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
