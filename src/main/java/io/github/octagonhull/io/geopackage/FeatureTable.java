package io.github.octagonhull.io.geopackage;

import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.message.UsageException;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import io.github.octagonhull.record.ReadOptions;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A layer, as a GeoPackage's own tables describe it.
 *
 * @param key the integer primary key, which a view lacks
 * @param blobs the columns of bytes or of other geometries, which are no fields
 */
record FeatureTable(
    String name,
    String geometry,
    @Nullable String key,
    List<Field> fields,
    List<String> blobs,
    Crs crs,
    boolean isUtf8) {

  private static final String GEOMETRY_TYPES =
      "GEOMETRY|GEOM(ETRY)?COLLECTION|(MULTI)?(POINT|LINESTRING|POLYGON|CURVE|SURFACE)"
          + "|CIRCULARSTRING|COMPOUNDCURVE|CURVEPOLYGON";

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

  /** The layer and the geometry column that the options name, or the only ones. */
  static FeatureTable find(Connection database, Path file, ReadOptions options)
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
    List<String> names = layers.stream().map(layer -> layer.get(0)).distinct().toList();
    String name = choose(names, options.layer(), file, "layer", Option.LAYER);
    Map<String, String> systems = new LinkedHashMap<>();
    for (List<String> layer : layers) {
      if (layer.get(0).equals(name)) {
        systems.put(layer.get(1), layer.get(2));
      }
    }
    // The standard enters one geometry for each table, so only its type tells of another.
    Set<String> geometries = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    geometries.addAll(systems.keySet());
    for (List<String> column : columnsOf(database, name)) {
      if (column.get(1).matches(GEOMETRY_TYPES)) {
        geometries.add(column.get(0));
      }
    }
    List<String> choices = List.copyOf(options.geometry() == null ? systems.keySet() : geometries);
    String geometry = choose(choices, options.geometry(), file, "geometry column", Option.GEOMETRY);
    String system = systems.get(geometry);
    Crs crs =
        SpatialRefSys.read(
            database, system != null ? system : firstSystem(database, name, geometry));
    return describe(database, name, geometry, geometries, crs);
  }

  private static String choose(
      List<String> names, @Nullable String wanted, Path file, String kind, Option option) {
    if (wanted == null) {
      if (names.size() > 1) {
        throw new UsageException(
            (file + ": has several " + kind + "s; choose with " + option)
                + (" from " + Sqlite.listed(names)),
            option);
      }
      return names.get(0);
    }
    for (String name : names) {
      if (names.contains(wanted) ? name.equals(wanted) : Texts.areAlike(name, wanted)) {
        return name;
      }
    }
    throw new UsageException(
        (file + ": has no " + kind + " " + Texts.quoted(wanted))
            + ("; its " + kind + "s are " + Sqlite.listed(names)));
  }

  /** The id of the system that a column's first geometry names. */
  private static String firstSystem(Connection database, String table, String column)
      throws SQLException {
    String sql =
        "SELECT ifnull((SELECT hex(substr(%1$s, 1, 8)) FROM %2$s WHERE length(%1$s) > 8), '')"
            .formatted(Sqlite.quoted(column), Sqlite.quoted(table));
    byte[] header = HexFormat.of().parseHex(Sqlite.run(database, sql).get(0).get(0));
    return Integer.toString(GeometryBlobs.srsId(header));
  }

  private static FeatureTable describe(
      Connection database, String name, String geometry, Set<String> geometries, Crs crs)
      throws SQLException {
    List<Field> fields = new ArrayList<>();
    List<String> blobs = new ArrayList<>();
    List<List<String>> keys = new ArrayList<>();
    for (List<String> column : columnsOf(database, name)) {
      if (!column.get(2).equals("0")) {
        keys.add(column);
      }
      if (!column.get(0).equalsIgnoreCase(geometry)) {
        if (column.get(1).startsWith("BLOB") || geometries.contains(column.get(0))) {
          blobs.add(column.get(0));
        } else if (column.get(1).equals("DATETIME")) {
          fields.add(Field.ofTimestamps(column.get(0)));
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
