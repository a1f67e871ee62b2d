package io.github.octagonhull.crs;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.factory.epsg.ThreadedEpsgFactory;
import org.jspecify.annotations.Nullable;

/**
 * The EPSG tables that come with GeoTools. Its own search builds every system to compare it, which
 * takes seconds, and it cannot tell of a system whose projection it lacks. Where a host has no such
 * tables, or those of before GeoTools 33, a query that fails finds nothing.
 */
final class EpsgDatabase {
  /** Makes something of the current row, or null to skip it. */
  interface RowReader<T> {
    @Nullable T read(ResultSet row) throws SQLException;
  }

  /** Does something with the current row. */
  interface RowVisitor {
    void visit(ResultSet row) throws SQLException;
  }

  /** The four columns that {@link #area} reads, of the extent {@code e}. */
  static final String AREA =
      "e.bbox_west_bound_lon, e.bbox_east_bound_lon, e.bbox_south_bound_lat, e.bbox_north_bound_lat";

  private static final int DEGREE = 9102;
  private static final int SEXAGESIMAL = 9110;
  private static final @Nullable ThreadedEpsgFactory FACTORY = factory();
  private static final Map<Integer, Double> UNITS = new HashMap<>();

  static {
    forEach(
        "SELECT uom_code, factor_b / factor_c FROM epsg_unitofmeasure WHERE factor_c > 0",
        row -> UNITS.put(row.getInt(1), row.getDouble(2)));
  }

  private EpsgDatabase() {}

  private static @Nullable ThreadedEpsgFactory factory() {
    for (var factory : ReferencingFactoryFinder.getCRSAuthorityFactories(null)) {
      if (factory instanceof ThreadedEpsgFactory epsg) {
        return epsg;
      }
    }
    return null;
  }

  static <T> List<T> query(String sql, RowReader<T> reader, int code) {
    List<T> found = new ArrayList<>();
    forEach(sql, row -> Optional.ofNullable(reader.read(row)).ifPresent(found::add), code);
    return found;
  }

  static void forEach(String sql, RowVisitor visitor, int... arguments) {
    if (FACTORY == null) {
      return;
    }
    try (Connection connection = FACTORY.getDataSource().getConnection();
        PreparedStatement statement = connection.prepareStatement(sql)) {
      for (int i = 0; i < arguments.length; i++) {
        statement.setInt(i + 1, arguments[i]);
      }
      try (ResultSet rows = statement.executeQuery()) {
        while (rows.next()) {
          visitor.visit(rows);
        }
      }
    } catch (SQLException e) {
      Logger.getLogger(EpsgDatabase.class.getName()).log(Level.FINE, sql, e);
    }
  }

  static LonLatBox area(ResultSet row, int first) throws SQLException {
    return row.getObject(first) == null
        ? LonLatBox.WORLD
        : LonLatBox.of(
            row.getDouble(first),
            row.getDouble(first + 1),
            row.getDouble(first + 2),
            row.getDouble(first + 3));
  }

  /** Metres, radians or a ratio. The units without a size are ways of writing degrees. */
  static double sizeOf(int unit) {
    return UNITS.getOrDefault(unit, Math.toRadians(1));
  }

  static double degrees(double value, int unit) {
    if (unit != SEXAGESIMAL) {
      return unit == DEGREE ? value : value * CrsDefinition.degreesIn(sizeOf(unit));
    }
    // 12.3045 is 12 degrees, 30 minutes and 45 seconds.
    long digits = Math.round(Math.abs(value) * 1e12);
    long minutes = digits / 10_000_000_000L;
    double seconds = (digits % 10_000_000_000L) / 1e8;
    return Math.copySign(Math.floorDiv(minutes, 100) + (minutes % 100 + seconds / 60) / 60, value);
  }
}
