package io.github.octagonhull.io.geopackage;

import io.github.octagonhull.crs.PrjText;
import io.github.octagonhull.layer.Crs;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;

/** The table of coordinate systems, {@code gpkg_spatial_ref_sys}. */
final class SpatialRefSys {
  private static final int UNDEFINED_PLANE = -1;
  private static final int UNDEFINED_DEGREES = 0;
  private static final int WGS84 = 4326;

  /** Past EPSG's codes, where GDAL too numbers a file's own systems. */
  private static final int OWN = 100_000;

  private static final String UNDEFINED = "undefined";
  private static final String WGS84_WKT =
      """
      GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563,\
      AUTHORITY["EPSG","7030"]],AUTHORITY["EPSG","6326"]],PRIMEM["Greenwich",0,\
      AUTHORITY["EPSG","8901"]],UNIT["degree",0.0174532925199433,AUTHORITY["EPSG","9122"]],\
      AXIS["Latitude",NORTH],AXIS["Longitude",EAST],AUTHORITY["EPSG","4326"]]""";

  private SpatialRefSys() {}

  /** The system of an id: by its EPSG code if it has one, and otherwise by its definition. */
  static Crs read(Connection database, String id) throws SQLException {
    String hasWkt2 =
        "SELECT 1 FROM pragma_table_info('gpkg_spatial_ref_sys') WHERE name = 'definition_12_063'";
    List<List<String>> rows =
        Sqlite.run(
            database,
            "SELECT upper(organization), organization_coordsys_id, definition, "
                + (Sqlite.run(database, hasWkt2).isEmpty() ? "''" : "definition_12_063")
                + " FROM gpkg_spatial_ref_sys WHERE srs_id = ? LIMIT 1",
            id);
    if (rows.isEmpty()) {
      return Crs.unknown();
    }
    List<String> row = rows.get(0);
    if (row.get(0).equals("EPSG") && row.get(1).matches("[1-9]\\d{3,4}")) {
      return Crs.ofCode("EPSG:" + row.get(1));
    }
    for (String definition : row.subList(2, 4)) {
      // GDAL marks a layer without a system as LOCAL_CS["Undefined SRS", ...].
      if (!definition.toLowerCase(Locale.ROOT).matches("(?s)\\s*|(\\w+\\[\")?undefined.*")) {
        return Crs.ofPrj(PrjText.asWkt1(definition));
      }
    }
    return Crs.unknown();
  }

  /** Adds the three rows that every GeoPackage has, and this system. Returns its id. */
  static int write(Connection database, Crs crs) throws SQLException {
    add(database, "Undefined Cartesian SRS", UNDEFINED_PLANE, "NONE", UNDEFINED);
    add(database, "Undefined geographic SRS", UNDEFINED_DEGREES, "NONE", UNDEFINED);
    add(database, "WGS 84 geodetic", WGS84, "EPSG", WGS84_WKT);
    if (!crs.isKnown()) {
      return UNDEFINED_PLANE;
    }
    OptionalInt code = crs.epsgCode();
    int id = code.orElse(OWN);
    if (id != WGS84) {
      add(database, crs.name(), id, code.isPresent() ? "EPSG" : "NONE", crs.prj().orElseThrow());
    }
    return id;
  }

  private static void add(Connection database, String name, int id, String organization, String wkt)
      throws SQLException {
    String insert = "INSERT INTO gpkg_spatial_ref_sys VALUES (?, ?, ?, ?, ?, NULL)";
    Sqlite.run(database, insert, name, id, organization, id, wkt);
  }
}
