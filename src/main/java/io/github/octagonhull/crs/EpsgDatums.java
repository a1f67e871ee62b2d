package io.github.octagonhull.crs;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** EPSG's datums, by code and by any of their names. */
final class EpsgDatums {
  /** An ensemble, such as WGS84, has the ellipsoid of its members. */
  private static final String DATUMS =
      """
      SELECT d.datum_code, d.datum_name, e.semi_major_axis, e.inv_flattening, e.semi_minor_axis,
        e.uom_code, p.greenwich_longitude, p.uom_code
      FROM epsg_datum d
      LEFT JOIN epsg_datumensemblemember m
        ON m.datum_ensemble_code = d.datum_code AND m.datum_sequence = 1
      JOIN epsg_datum f ON f.datum_code = COALESCE(m.datum_code, d.datum_code)
      JOIN epsg_ellipsoid e ON e.ellipsoid_code = f.ellipsoid_code
      JOIN epsg_primemeridian p ON p.prime_meridian_code = f.prime_meridian_code
      WHERE d.datum_code = ?""";

  /** Proper names before aliases, and current ones before deprecated. */
  private static final String NAMES =
      """
      SELECT datum_code, datum_name, deprecated, 0 FROM epsg_datum
      WHERE datum_type NOT IN ('vertical', 'engineering')
      UNION ALL SELECT datum_code, coord_ref_sys_name, deprecated, 0
      FROM epsg_coordinatereferencesystem WHERE datum_code > 0 AND coord_ref_sys_kind = 'geographic 2D'
      UNION ALL SELECT d.datum_code, a.alias, d.deprecated, 1 FROM epsg_datum d
      JOIN epsg_alias a ON a.object_code = d.datum_code AND a.object_table_name = 'epsg_datum'
      UNION ALL SELECT c.datum_code, a.alias, c.deprecated, 1 FROM epsg_coordinatereferencesystem c
      JOIN epsg_alias a ON a.object_code = c.coord_ref_sys_code
        AND a.object_table_name = 'epsg_coordinatereferencesystem'
      WHERE c.datum_code > 0 AND c.coord_ref_sys_kind = 'geographic 2D'
      ORDER BY 3, 4, 1""";

  private record Name(int code, List<String> words, String key) {}

  private static final List<Name> ALL_NAMES = new ArrayList<>();

  private EpsgDatums() {}

  static @Nullable DatumDefinition byCode(int code) {
    List<DatumDefinition> found = EpsgDatabase.query(DATUMS, EpsgDatums::datum, code);
    return found.isEmpty() ? null : found.get(0);
  }

  /** With the code of the datum that has its ellipsoid, and its code or one of its names. */
  static DatumDefinition identify(DatumDefinition datum) {
    if (fits(datum.epsg(), datum)) {
      return datum;
    }
    if (datum.isSatellite() && CrsNames.key(datum.name()).equals("WGS84")) {
      return datum.withEpsg(DatumDefinition.WGS84.epsg());
    }
    List<String> words = CrsNames.words(datum.name());
    for (String key :
        List.of(
            CrsNames.key(datum.name()),
            CrsNames.key(datum.crsName()),
            CrsNames.abbreviation(words))) {
      List<Integer> namesakes = fitting(datum, listed -> !key.isEmpty() && listed.key.equals(key));
      if (!namesakes.isEmpty()) {
        return datum.withEpsg(namesakes.get(0));
      }
    }
    List<Integer> shortened = fitting(datum, listed -> CrsNames.shortens(words, listed.words));
    return datum.withEpsg(shortened.size() == 1 ? shortened.get(0) : 0);
  }

  private static List<Integer> fitting(DatumDefinition datum, Predicate<Name> test) {
    return names().stream()
        .filter(test)
        .map(Name::code)
        .distinct()
        .filter(code -> fits(code, datum))
        .toList();
  }

  private static boolean fits(int code, DatumDefinition datum) {
    DatumDefinition listed = code == 0 ? null : byCode(code);
    return listed != null
        && listed.hasEllipsoidOf(datum)
        && Math.abs(listed.primeMeridian() - datum.primeMeridian()) < 1e-3;
  }

  private static synchronized List<Name> names() {
    if (ALL_NAMES.isEmpty()) {
      EpsgDatabase.forEach(
          NAMES,
          row -> {
            List<String> words = CrsNames.words(row.getString(2));
            ALL_NAMES.add(new Name(row.getInt(1), words, String.join("", words)));
          });
    }
    return ALL_NAMES;
  }

  private static DatumDefinition datum(ResultSet row) throws SQLException {
    double major = row.getDouble(3);
    double inverseFlattening = row.getDouble(4);
    return new DatumDefinition(
        row.getString(2),
        row.getString(2),
        major * EpsgDatabase.sizeOf(row.getInt(6)),
        inverseFlattening > 0 ? 1 / inverseFlattening : 1 - row.getDouble(5) / major,
        EpsgDatabase.degrees(row.getDouble(7), row.getInt(8)),
        null,
        row.getInt(1));
  }
}
