package io.github.octagonhull.io.geopackage;

import io.github.octagonhull.io.BlockEncoder;
import io.github.octagonhull.io.ParallelEncoding;
import io.github.octagonhull.io.output.TemporaryFolder;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.record.Feature;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import io.github.octagonhull.record.Table;
import io.github.octagonhull.record.UniqueNames;
import java.io.IOException;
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

  StagedLayer(Connection database, Table table, int srsId) throws SQLException, IOException {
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

  private void stage() throws SQLException, IOException {
    List<String> columns = IntStream.rangeClosed(0, types.size()).mapToObj(i -> "c" + i).toList();
    Sqlite.run(database, "CREATE TEMP TABLE staged (" + String.join(", ", columns) + ")");
    String sql = "INSERT INTO temp.staged VALUES (?" + ", ?".repeat(types.size()) + ")";
    try (PreparedStatement insert = database.prepareStatement(sql)) {
      ParallelEncoding.run(table, () -> new Block(insert));
    }
  }

  /** Rows with their blobs. Only the writer's own thread talks to SQLite. */
  private final class Block implements BlockEncoder {
    private final PreparedStatement insert;
    private final List<Feature> features = new ArrayList<>();
    private final List<byte @Nullable []> blobs = new ArrayList<>();

    Block(PreparedStatement insert) {
      this.insert = insert;
    }

    @Override
    public void add(int row, Feature feature) {
      features.add(feature);
      blobs.add(feature.geometry() == null ? null : GeometryBlobs.of(feature.geometry(), srsId));
    }

    @Override
    public void append() {
      try {
        for (int row = 0; row < features.size(); row++) {
          insert(features.get(row), blobs.get(row));
        }
      } catch (SQLException e) {
        throw TemporaryFolder.fault(new IOException(Sqlite.reason(e), e));
      }
      features.clear();
      blobs.clear();
    }

    private void insert(Feature feature, byte @Nullable [] blob) throws SQLException {
      Geometry geometry = feature.geometry();
      if (geometry != null) {
        shapes.add(geometry.getGeometryType());
        bounds.expandToInclude(geometry.getEnvelopeInternal());
      }
      insert.setBytes(1, blob);
      for (int i = 0; i < types.size(); i++) {
        insert.setObject(i + 2, stored(feature.values().get(i), i));
      }
      insert.executeUpdate();
    }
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
    String first = shapes.stream().findFirst().orElse(usual).toUpperCase(Locale.ROOT);
    String shape = shapes.size() > 1 ? "GEOMETRY" : first;
    String geometry = UniqueNames.beside(table.names(), "geom");
    List<String> columns = new ArrayList<>();
    columns.add(
        Sqlite.quoted(UniqueNames.beside(table.names(), "fid"))
            + " INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL");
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
}
