package io.github.octagonhull.crs;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** EPSG's coordinate systems, with their horizontal axes as files have them. */
final class EpsgSystems {
  /** A candidate for a definition, before the work of building it. */
  record Entry(int code, String name) {}

  private static final String SYSTEM =
      """
      SELECT c.coord_ref_sys_name, b.coord_ref_sys_name, b.datum_code, m.coord_op_method_name,
        o.coord_op_code, x.coord_axis_abbreviation, x.coord_axis_orientation,
        y.coord_axis_orientation, x.uom_code
      FROM epsg_coordinatereferencesystem c
      JOIN epsg_coordinatereferencesystem b ON b.coord_ref_sys_code =
        CASE c.coord_ref_sys_kind WHEN 'projected' THEN c.base_crs_code ELSE c.coord_ref_sys_code END
      JOIN epsg_coordinateaxis x ON x.coord_sys_code = c.coord_sys_code
      JOIN epsg_coordinateaxis y ON y.coord_sys_code = c.coord_sys_code
      LEFT JOIN epsg_coordoperation o
        ON o.coord_op_code = c.projection_conv_code AND c.coord_ref_sys_kind = 'projected'
      LEFT JOIN epsg_coordoperationmethod m ON m.coord_op_method_code = o.coord_op_method_code
      WHERE c.coord_ref_sys_code = ? AND c.coord_ref_sys_kind IN ('projected', 'geographic 2D', 'geographic 3D')
        AND x.coord_axis_order + 0 = 1 AND y.coord_axis_order + 0 = 2""";

  private static final String PARAMETERS =
      """
      SELECT p.parameter_name, v.parameter_value, v.uom_code FROM epsg_coordoperationparamvalue v
      JOIN epsg_coordoperationparam p ON p.parameter_code = v.parameter_code
      WHERE v.coord_op_code = ?""";

  private static final String GEOGRAPHIC_ON_DATUM =
      """
      SELECT coord_ref_sys_code, coord_ref_sys_name FROM epsg_coordinatereferencesystem
      WHERE datum_code = ? AND coord_ref_sys_kind = 'geographic 2D' ORDER BY deprecated, 1""";

  /** With the longitude of each one's origin. */
  private static final String PROJECTED_ON_DATUM =
      """
      SELECT c.coord_ref_sys_code, c.coord_ref_sys_name, v.parameter_value, v.uom_code
      FROM epsg_coordinatereferencesystem b
      JOIN epsg_coordinatereferencesystem c ON c.base_crs_code = b.coord_ref_sys_code
      JOIN epsg_coordoperationparamvalue v ON v.coord_op_code = c.projection_conv_code
      WHERE b.datum_code = ? AND v.parameter_code + 0 IN (8802, 8812, 8822, 8833)
      ORDER BY c.deprecated, 1""";

  /** Where a datum has several flat systems, the namesake of the one with heights is meant. */
  private static final String HORIZONTAL =
      """
      SELECT COALESCE(c.cmpd_horizcrs_code, f.coord_ref_sys_code)
      FROM epsg_coordinatereferencesystem c
      LEFT JOIN epsg_coordinatereferencesystem f
        ON f.datum_code = c.datum_code AND f.coord_ref_sys_kind || '' = 'geographic 2D'
      WHERE c.coord_ref_sys_code = ? AND c.coord_ref_sys_kind IN ('compound', 'geographic 3D')
      ORDER BY f.deprecated, CASE f.coord_ref_sys_name WHEN c.coord_ref_sys_name THEN 0 ELSE 1 END, 1""";

  private static final String AREAS =
      "SELECT "
          + EpsgDatabase.AREA
          + " FROM epsg_usage u JOIN epsg_extent e ON e.extent_code = u.extent_code"
          + " WHERE u.object_code = ? AND u.object_table_name || '' = 'epsg_coordinatereferencesystem'";

  private EpsgSystems() {}

  static @Nullable CrsDefinition byCode(int code) {
    List<CrsDefinition> found = EpsgDatabase.query(SYSTEM, row -> system(row, code), code);
    return found.isEmpty() ? null : found.get(0);
  }

  /** The code of a system's horizontal part, which is the same code unless it has heights. */
  static int withoutHeight(int code) {
    List<Integer> found = EpsgDatabase.query(HORIZONTAL, row -> row.getInt(1), code);
    return found.isEmpty() || found.get(0) == 0 ? code : found.get(0);
  }

  /** Whether EPSG's own order of a system's axes has latitude or northing first. */
  static boolean isNorthFirst(int code) {
    return EpsgDatabase.query(SYSTEM, row -> axes(row).isSwapped(), code).contains(true);
  }

  /** Those on a definition's datum and central meridian, the current and the oldest first. */
  static List<Entry> like(CrsDefinition crs) {
    int datum = crs.datum().epsg();
    if (!crs.isProjected()) {
      return EpsgDatabase.query(GEOGRAPHIC_ON_DATUM, EpsgSystems::entry, datum);
    }
    Map<Entry, Double> meridians = new LinkedHashMap<>();
    EpsgDatabase.forEach(
        PROJECTED_ON_DATUM,
        row -> meridians.put(entry(row), EpsgDatabase.degrees(row.getDouble(3), row.getInt(4))),
        datum);
    double meridian = crs.parameter(MapParameters.LONGITUDE);
    meridians.values().removeIf(lon -> Math.abs(Math.IEEEremainder(lon - meridian, 360)) > 1e-5);
    return List.copyOf(meridians.keySet());
  }

  static List<LonLatBox> areasOfUse(int code) {
    return EpsgDatabase.query(AREAS, row -> EpsgDatabase.area(row, 1), code);
  }

  private static Entry entry(ResultSet row) throws SQLException {
    return new Entry(row.getInt(1), row.getString(2));
  }

  private static @Nullable CrsDefinition system(ResultSet row, int code) throws SQLException {
    DatumDefinition listed = EpsgDatums.byCode(row.getInt(3));
    if (listed == null) {
      return null;
    }
    DatumDefinition datum = listed.withCrsName(row.getString(2));
    AxisOrder axes = axes(row).inFiles();
    double unit = EpsgDatabase.sizeOf(row.getInt(9));
    String method = row.getString(4);
    if (method == null) {
      return CrsDefinition.geographic(datum, CrsDefinition.degreesIn(unit), axes, code);
    }
    Map<String, Double> parameters = new LinkedHashMap<>();
    EpsgDatabase.forEach(PARAMETERS, parameter -> add(parameter, parameters), row.getInt(5));
    return ProjectionDialects.unify(
        new CrsDefinition(row.getString(1), datum, method, parameters, unit, axes, code));
  }

  private static AxisOrder axes(ResultSet row) throws SQLException {
    return AxisOrder.of(row.getString(6), row.getString(7), row.getString(8));
  }

  private static void add(ResultSet row, Map<String, Double> parameters) throws SQLException {
    String name = MapParameters.name(row.getString(1));
    parameters.put(
        name,
        MapParameters.isAngle(name)
            ? EpsgDatabase.degrees(row.getDouble(2), row.getInt(3))
            : row.getDouble(2) * EpsgDatabase.sizeOf(row.getInt(3)));
  }
}
