package io.github.octagonhull.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** A written GeoPackage as text: its layer, the name and type of each field, and its rows. */
final class GeoPackageTranscript {
  private GeoPackageTranscript() {}

  static String of(byte[] bytes) throws IOException {
    Path file = Files.write(Files.createTempFile("transcript", ".gpkg"), bytes);
    try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file);
        Statement sql = database.createStatement()) {
      String layer = rows(sql, "SELECT table_name FROM gpkg_contents").get(0);
      List<String> lines = rows(sql, "SELECT * FROM gpkg_geometry_columns");
      lines.addAll(rows(sql, "SELECT name, type FROM pragma_table_info('" + layer + "')"));
      lines.addAll(rows(sql, "SELECT * FROM " + layer));
      return String.join("\n", lines);
    } catch (SQLException e) {
      throw new IOException(e);
    } finally {
      Files.delete(file);
    }
  }

  private static List<String> rows(Statement sql, String query) throws SQLException {
    List<String> lines = new ArrayList<>();
    try (ResultSet rows = sql.executeQuery(query)) {
      while (rows.next()) {
        StringJoiner cells = new StringJoiner("|");
        for (int i = 1; i <= rows.getMetaData().getColumnCount(); i++) {
          Object cell = rows.getObject(i);
          cells.add(cell instanceof byte[] blob ? CommandTranscript.checksum(blob) : "" + cell);
        }
        lines.add(cells.toString());
      }
    }
    return lines;
  }
}
