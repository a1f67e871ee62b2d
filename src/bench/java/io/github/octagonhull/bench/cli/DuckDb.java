package io.github.octagonhull.bench.cli;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Collection;
import org.locationtech.jts.geom.Geometry;

/**
 * DuckDB on all cores, as the floor for files. It has no hull here, so it finds each group's
 * bounds.
 */
final class DuckDb {
  /** Takes the row that an answer is at. */
  interface RowCheck {
    void check(ResultSet answer) throws SQLException;
  }

  private DuckDb() {}

  /** The nanoseconds of the query alone, whose answer must be that of these hulls. */
  static double scan(Path file, Collection<Geometry> hulls) {
    double sides =
        hulls.stream()
            .map(Geometry::getEnvelopeInternal)
            .mapToDouble(box -> box.getWidth() + box.getHeight())
            .sum();
    return query(
        "select count(*), sum(b - a + d - c) from (select min(lon) a, max(lon) b, min(lat) c, max(lat) d from "
            + quoted(file)
            + " group by species)",
        answer -> {
          if (answer.getLong(1) != hulls.size()
              || Math.abs(answer.getDouble(2) / sides - 1) > 1e-9) {
            throw new IllegalStateException("DuckDB found other bounds in " + file);
          }
        });
  }

  /** Checks each row of an answer that has some, and gives the nanoseconds until the first. */
  static double query(String sql, RowCheck rows) {
    try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = connection.createStatement()) {
      long start = System.nanoTime();
      try (ResultSet answer = statement.executeQuery(sql)) {
        answer.next();
        long nanos = System.nanoTime() - start;
        do {
          rows.check(answer);
        } while (answer.next());
        return nanos;
      }
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  static void execute(String... statements) {
    try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = connection.createStatement()) {
      for (String sql : statements) {
        statement.execute(sql);
      }
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  /** With DuckDB's defaults. */
  static void writeParquet(Path csv, Path parquet) {
    execute("copy (from " + quoted(csv) + ") to " + quoted(parquet) + " (format parquet)");
  }

  static String quoted(Path file) {
    return "'" + file.toString().replace("'", "''") + "'";
  }
}
