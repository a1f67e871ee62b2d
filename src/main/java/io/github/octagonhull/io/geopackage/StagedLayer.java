package io.github.octagonhull.io.geopackage;

import io.github.octagonhull.message.Texts;
import io.github.octagonhull.record.Feature;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import io.github.octagonhull.record.Table;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Features on their way into a GeoPackage. They wait in a temporary table, because a layer declares
 * its types first, and those are known only after the last feature.
 */
final class StagedLayer {
  /** The digits that survive a double. */
  private static final int REAL_DIGITS = 15;

  private static final Pattern TIMESTAMP = Pattern.compile("\\d{4}-\\d\\d-\\d\\d([T ]\\d\\d:.*)?");

  private final Connection database;
  private final Table table;
  private final int srsId;
  private final List<String> types = new ArrayList<>();
  private final Set<String> shapes = new TreeSet<>();
  private final Envelope bounds = new Envelope();

  StagedLayer(Connection database, Table table, int srsId) throws SQLException {
    this.database = database;
    this.table = table;
    this.srsId = srsId;
    for (Field field : table.fields()) {
      // A GeoPackage has no decimals, and calls the other types as we do.
      String type = field.type() == FieldType.DECIMAL ? "INTEGER" : field.type().name();
      types.add(field.holdsTimestamps() ? "DATETIME" : type);
    }
    stage();
  }

  private void stage() throws SQLException {
    List<String> columns = IntStream.rangeClosed(0, types.size()).mapToObj(i -> "c" + i).toList();
    Sqlite.run(database, "CREATE TEMP TABLE staged (" + String.join(", ", columns) + ")");
    String sql = "INSERT INTO temp.staged VALUES (?" + ", ?".repeat(types.size()) + ")";
    try (PreparedStatement insert = database.prepareStatement(sql)) {
      for (Feature feature : table.features()) {
        insert.setBytes(1, blob(feature.geometry()));
        for (int i = 0; i < types.size(); i++) {
          insert.setObject(i + 2, stored(feature.values().get(i), i));
        }
        insert.executeUpdate();
      }
    }
  }

  private byte @Nullable [] blob(@Nullable Geometry geometry) {
    if (geometry == null) {
      return null;
    }
    shapes.add(geometry.getGeometryType().toUpperCase(Locale.ROOT));
    bounds.expandToInclude(geometry.getEnvelopeInternal());
    return GeometryBlobs.of(geometry, srsId);
  }

  /** Widens the column's type until it holds the value without loss. */
  private @Nullable Object stored(@Nullable Object value, int column) {
    String type = types.get(column);
    if (value == null || (value instanceof Boolean && type.equals("BOOLEAN"))) {
      return value;
    }
    if (type.equals("DATETIME") && !TIMESTAMP.matcher(Texts.of(value)).matches()) {
      types.set(column, "TEXT");
    }
    if (!(value instanceof Number number) || type.equals("TEXT")) {
      return Texts.of(value);
    }
    if (number instanceof BigDecimal decimal) {
      BigDecimal plain = decimal.stripTrailingZeros();
      if (plain.scale() <= 0 && decimal.compareTo(BigDecimal.valueOf(decimal.longValue())) == 0) {
        return decimal.longValue();
      }
      boolean fits = plain.precision() <= REAL_DIGITS && Math.abs(plain.scale()) < 290;
      types.set(column, fits ? "REAL" : "TEXT");
      return fits ? (Object) decimal.doubleValue() : Texts.of(decimal);
    }
    if (number instanceof Double || number instanceof Float) {
      types.set(column, "REAL");
    }
    return number;
  }

  /** Makes the layer, and enters it in the GeoPackage's own tables. */
  void publish(String name) throws SQLException {
    String usual = table.ofPoints() ? "POINT" : "POLYGON";
    String shape = shapes.size() > 1 ? "GEOMETRY" : shapes.stream().findFirst().orElse(usual);
    String geometry = unused("geom");
    List<String> columns = new ArrayList<>();
    columns.add(Sqlite.quoted(unused("fid")) + " INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL");
    columns.add(Sqlite.quoted(geometry) + " " + shape);
    for (int i = 0; i < types.size(); i++) {
      columns.add(Sqlite.quoted(table.fields().get(i).name()) + " " + types.get(i));
    }
    String layer = "main." + Sqlite.quoted(name);
    Sqlite.run(database, "CREATE TABLE " + layer + " (" + String.join(", ", columns) + ")");
    Sqlite.run(database, "INSERT INTO " + layer + " SELECT rowid, * FROM temp.staged");
    Sqlite.run(
        database,
        "INSERT INTO gpkg_contents (table_name, data_type, identifier, srs_id)"
            + " VALUES (?1, 'features', ?1, ?2)",
        name,
        srsId);
    if (!bounds.isNull()) {
      Sqlite.run(
          database,
          "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ?",
          bounds.getMinX(),
          bounds.getMinY(),
          bounds.getMaxX(),
          bounds.getMaxY());
    }
    String entry = "INSERT INTO gpkg_geometry_columns VALUES (?, ?, ?, ?, 0, 0)";
    Sqlite.run(database, entry, name, geometry, shape, srsId);
  }

  /** The fields keep their names, so it is the layer's own columns that give way. */
  private String unused(String usual) {
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    table.fields().forEach(field -> taken.add(field.name()));
    String name = usual;
    for (int number = 1; taken.contains(name); number++) {
      name = usual + "_" + number;
    }
    return name;
  }
}
