package io.github.octagonhull.io.geopackage;

import io.github.octagonhull.io.output.TemporaryFolder;
import io.github.octagonhull.message.Texts;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteJDBCLoader;

/** The little of SQLite that reading and writing share. */
final class Sqlite {
  private Sqlite() {}

  /** The driver unpacks its native library into the temporary folder, and runs it from there. */
  static void load() {
    try {
      SQLiteJDBCLoader.initialize();
    } catch (Exception | LinkageError e) {
      throw TemporaryFolder.fault(
          new IOException("SQLite's native library cannot be run from it", e));
    }
  }

  /** Connects to a database, with these parameters as the query of SQLite's URI. */
  static Connection connect(Path database, String parameters, SQLiteConfig config)
      throws SQLException {
    load();
    // A URI escapes the ? and # that a file's name may have. SQLite takes no host in one.
    String uri = database.toUri().toASCIIString().replaceFirst("^file://(?!/)", "file:////");
    return config.createConnection("jdbc:sqlite:" + uri + "?" + parameters);
  }

  /** A table's or column's name, as text that SQL cannot take for anything else. */
  static String quoted(String name) {
    // In double quotes, the name of a missing column would be read as a string.
    return '`' + name.replace("`", "``").replace('\0', ' ') + '`';
  }

  /** Runs a statement, and gives its rows as text, with null as the empty string. */
  static List<List<String>> run(Connection database, String sql, @Nullable Object... arguments)
      throws SQLException {
    try (PreparedStatement statement = database.prepareStatement(sql)) {
      for (int i = 0; i < arguments.length; i++) {
        statement.setObject(i + 1, arguments[i]);
      }
      List<List<String>> rows = new ArrayList<>();
      if (statement.execute()) {
        ResultSet results = statement.getResultSet();
        int width = results.getMetaData().getColumnCount();
        while (results.next()) {
          List<String> row = new ArrayList<>();
          for (int column = 1; column <= width; column++) {
            row.add(Objects.requireNonNullElse(results.getString(column), ""));
          }
          rows.add(row);
        }
      }
      return rows;
    }
  }

  /** SQLite's own words, which the driver puts in brackets after its code. */
  static String reason(SQLException e) {
    return Texts.oneLine(
        String.valueOf(e.getMessage()).replaceFirst("^\\[[^(]*\\((.*)\\)$", "$1"), 200);
  }

  /** Names for a message, no more than fit in a line. */
  static String listed(List<String> names) {
    int shown = Math.min(names.size(), 12);
    return String.join(", ", names.stream().limit(shown).map(Texts::quoted).toList())
        + (shown < names.size() ? " and " + (names.size() - shown) + " more" : "");
  }
}
