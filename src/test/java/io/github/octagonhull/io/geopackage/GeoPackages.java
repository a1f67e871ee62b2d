package io.github.octagonhull.io.geopackage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HexFormat;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;

/** GeoPackages made with SQL, as another program would. */
final class GeoPackages {
  /** As much of the standard's tables as a reader needs. */
  static final String TABLES =
      """
      CREATE TABLE gpkg_contents (table_name);
      CREATE TABLE gpkg_geometry_columns (table_name, column_name, srs_id);
      CREATE TABLE gpkg_spatial_ref_sys
        (srs_id INTEGER, organization, organization_coordsys_id, definition)""";

  private GeoPackages() {}

  /** A file with the standard's tables, in which these statements were run. */
  static Path make(Path file, String... statements) throws SQLException, IOException {
    Files.deleteIfExists(file);
    try (Connection database = connect(file)) {
      run(database, TABLES);
      run(database, statements);
    }
    return file;
  }

  static Connection connect(Path file) throws SQLException {
    return DriverManager.getConnection("jdbc:sqlite:" + file.toUri() + "?synchronous=OFF");
  }

  static void run(Connection database, String... statements) throws SQLException {
    try (Statement statement = database.createStatement()) {
      for (String sql : statements) {
        statement.executeUpdate(sql);
      }
    }
  }

  /** Makes a layer with the columns fid, geom and these. */
  static String layer(String name, String columns) {
    return "CREATE TABLE \"%s\" (fid INTEGER PRIMARY KEY, geom GEOMETRY, %s); %s"
        .formatted(name.replace("\"", "\"\""), columns, registered(name));
  }

  static String registered(String name) {
    return "INSERT INTO gpkg_geometry_columns VALUES ('%s', 'geom', 7)"
        .formatted(name.replace("'", "''"));
  }

  /** A literal with a big-endian header and bounds of XYZ, unlike those that we write. */
  static String blob(String wkt) throws ParseException {
    String wkb = HexFormat.of().formatHex(new WKBWriter().write(new WKTReader().read(wkt)));
    return "x'4750000400000007" + "00".repeat(48) + wkb + "'";
  }
}
