package io.github.octagonhull.io.geopackage;

import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.message.UsageException;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A layer, as a GeoPackage's own tables describe it.
 *
 * @param key the integer primary key, which a view lacks
 * @param blobs the columns of bytes, which are no fields
 */
record FeatureTable(
    String name,
    String geometry,
    @Nullable String key,
    List<Field> fields,
    List<String> blobs,
    Crs crs,
    boolean isUtf8) {

  /** The end of a query for a range of keys, in order; in a view, for every row. */
  String rowsBetween(String first, String last) {
    String from = " FROM " + Sqlite.quoted(name);
    if (key == null) {
      return from;
    }
    String id = Sqlite.quoted(key);
    return from
        + " NOT INDEXED WHERE "
        + id
        + " BETWEEN "
        + first
        + " AND "
        + last
        + " ORDER BY "
        + id;
  }

  /** The layer of a name, or the only one. */
  static FeatureTable find(Connection database, Path file, @Nullable String wanted)
      throws SQLException {
    List<List<String>> layers =
        columnsOf(database, "gpkg_geometry_columns").isEmpty()
            ? List.of()
            : Sqlite.run(
                database,
                "SELECT table_name, column_name, srs_id FROM gpkg_geometry_columns"
                    + " WHERE lower(table_name) IN (SELECT lower(name) FROM sqlite_master)"
                    + " ORDER BY 1");
    if (layers.isEmpty()) {
      throw DataException.in(
          file,
          columnsOf(database, "gpkg_contents").isEmpty()
              ? "is an SQLite database but no GeoPackage; convert it with ogr2ogr"
              : "has no layer of features, only tiles or plain tables; export such a table as CSV");
    }
    List<String> layer =
        layers.get(choose(layers.stream().map(l -> l.get(0)).toList(), file, wanted));
    return describe(
        database, layer.get(0), layer.get(1), SpatialRefSys.read(database, layer.get(2)));
  }

  private static int choose(List<String> names, Path file, @Nullable String wanted) {
    if (wanted == null) {
      if (names.size() > 1) {
        throw new UsageException(
            file + ": has several layers; choose with --layer from " + Sqlite.listed(names));
      }
      return 0;
    }
    int found = names.indexOf(wanted);
    for (int i = 0; i < names.size() && found < 0; i++) {
      found = Texts.composed(names.get(i)).equalsIgnoreCase(Texts.composed(wanted)) ? i : -1;
    }
    if (found < 0) {
      throw new UsageException(
          (file + ": has no layer " + Texts.quoted(wanted))
              + ("; its layers are " + Sqlite.listed(names)));
    }
    return found;
  }

  private static FeatureTable describe(Connection database, String name, String geometry, Crs crs)
      throws SQLException {
    List<Field> fields = new ArrayList<>();
    List<String> blobs = new ArrayList<>();
    List<List<String>> keys = new ArrayList<>();
    for (List<String> column : columnsOf(database, name)) {
      if (!column.get(2).equals("0")) {
        keys.add(column);
      }
      if (!column.get(0).equalsIgnoreCase(geometry)) {
        if (column.get(1).startsWith("BLOB")) {
          blobs.add(column.get(0));
        } else {
          fields.add(new Field(column.get(0), typeOf(column.get(1))));
        }
      }
    }
    // A primary key that needs an index is not the row's own number, and may hold text or null.
    String indexed = "SELECT 1 FROM pragma_index_list(?) WHERE origin = 'pk'";
    boolean hasKey = keys.size() == 1 && Sqlite.run(database, indexed, name).isEmpty();
    String key = hasKey ? keys.get(0).get(0) : null;
    boolean isUtf8 = Sqlite.run(database, "PRAGMA encoding").get(0).contains("UTF-8");
    return new FeatureTable(name, geometry, key, fields, blobs, crs, isUtf8);
  }

  /** The name, the type and the place in the primary key. Generated columns count too. */
  private static List<List<String>> columnsOf(Connection database, String table)
      throws SQLException {
    return Sqlite.run(database, "SELECT name, upper(type), pk FROM pragma_table_xinfo(?)", table);
  }

  private static FieldType typeOf(String declared) {
    return switch (declared.replaceFirst("\\s*\\(.*", "")) {
      case "INTEGER", "INT", "TINYINT", "SMALLINT", "MEDIUMINT", "BIGINT" -> FieldType.INTEGER;
      case "REAL", "DOUBLE", "FLOAT", "NUMERIC", "DECIMAL" -> FieldType.REAL;
      case "BOOLEAN" -> FieldType.BOOLEAN;
      case "DATE" -> FieldType.DATE;
      default -> FieldType.TEXT;
    };
  }
}
