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
  private DuckDb() {}

  /** The nanoseconds of the query alone, whose answer must be that of these hulls. */
  static double scan(Path file, Collection<Geometry> hulls) {
    String sql =
        "select count(*), sum(b - a + d - c) from (select min(lon) a, max(lon) b, min(lat) c, max(lat) d from "
            + quoted(file)
            + " group by species)";
    try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = connection.createStatement()) {
      long start = System.nanoTime();
      try (ResultSet answer = statement.executeQuery(sql)) {
        answer.next();
        long nanos = System.nanoTime() - start;
        double sides =
            hulls.stream()
                .map(Geometry::getEnvelopeInternal)
                .mapToDouble(box -> box.getWidth() + box.getHeight())
                .sum();
        if (answer.getLong(1) != hulls.size() || Math.abs(answer.getDouble(2) / sides - 1) > 1e-9) {
          throw new IllegalStateException("DuckDB found other bounds in " + file);
        }
        return nanos;
      }
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  /** With DuckDB's defaults. */
  static void writeParquet(Path csv, Path parquet) {
    try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = connection.createStatement()) {
      statement.execute(
          "copy (from " + quoted(csv) + ") to " + quoted(parquet) + " (format parquet)");
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String quoted(Path file) {
    return "'" + file.toString().replace("'", "''") + "'";
  }
}
