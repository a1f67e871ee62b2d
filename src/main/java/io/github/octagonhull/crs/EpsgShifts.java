package io.github.octagonhull.crs;

import io.github.octagonhull.crs.RegionalShifts.Regional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The shifts that EPSG lists for a datum, but for those that need a grid file. */
final class EpsgShifts {
  /** A shift to a neighbouring datum. */
  private record Step(DatumDefinition to, LonLatBox area, Helmert shift) {}

  /** From a datum, or reversed to it: the current, the accurate and the wide ones first. */
  private static final String STEPS =
      """
      SELECT o.coord_op_code, o.coord_op_method_code, t.datum_code, %s
      FROM epsg_coordinatereferencesystem s
      JOIN epsg_coordoperation o ON o.%s_crs_code = s.coord_ref_sys_code
      JOIN epsg_coordinatereferencesystem t ON t.coord_ref_sys_code = o.%s_crs_code
      JOIN epsg_usage u ON u.object_code = o.coord_op_code
      JOIN epsg_extent e ON e.extent_code = u.extent_code
      WHERE s.datum_code = ? AND o.deprecated <= s.deprecated
        AND u.object_table_name || '' = 'epsg_coordoperation'
        AND o.coord_op_method_code + 0 IN (9601, 9603, 9606, 9607, 9636, 1031, 1032, 1033, 1063, 1133)
      ORDER BY o.deprecated,
        EXISTS (SELECT 1 FROM epsg_supersession x
          JOIN epsg_coordoperation n ON n.coord_op_code = x.superseded_by
          WHERE x.object_code = o.coord_op_code AND n.coord_op_method_code + 0 IN (9603, 9606, 9607)),
        COALESCE(o.coord_op_accuracy, 999),
        (e.bbox_north_bound_lat - e.bbox_south_bound_lat)
          * ABS(e.bbox_east_bound_lon - e.bbox_west_bound_lon) DESC,
        o.coord_op_method_code,
        CASE o.coord_op_method_code WHEN 9601 THEN o.coord_op_code ELSE -o.coord_op_code END""";

  private static final String PARAMETERS =
      "SELECT parameter_code, parameter_value, uom_code FROM epsg_coordoperationparamvalue"
          + " WHERE coord_op_code = ?";

  /** The methods that turn the frame, and so the position the other way. */
  private static final List<Integer> FRAME_ROTATIONS = List.of(9607, 9636, 1032, 1133);

  /** As {@link Helmert} has them, and then the pivot. */
  private static final List<Integer> ORDER =
      List.of(8605, 8606, 8607, 8608, 8609, 8610, 8611, 8617, 8618, 8667);

  private static final int LONGITUDE_OFFSET = 8602;

  /** An old datum may lead to a newer, and that to a national frame, before WGS84. */
  private static final int MAX_DETOURS = 2;

  private static final int WGS84 = DatumDefinition.WGS84.epsg();
  private static final Map<Integer, List<Step>> STEPS_FROM = new ConcurrentHashMap<>();

  private EpsgShifts() {}

  /** The best first; none for a code of 0. */
  static List<Regional> toWgs84(int code) {
    DatumDefinition datum = code == 0 || code == WGS84 ? null : EpsgDatums.byCode(code);
    return datum == null ? List.of() : shifts(datum, MAX_DETOURS);
  }

  private static List<Regional> shifts(DatumDefinition datum, int detours) {
    List<Step> steps = steps(datum);
    List<Regional> shifts = direct(steps);
    boolean isDirect = !shifts.isEmpty();
    if (isDirect && datum.isSatellite()) {
      return shifts;
    }
    for (Step step : steps) {
      List<Regional> onward = List.of();
      if (step.to.isSatellite() && step.to.epsg() != WGS84) {
        onward = direct(steps(step.to));
        onward = onward.isEmpty() && !datum.isSatellite() ? RegionalShifts.UNSHIFTED : onward;
      } else if (!isDirect && !datum.isSatellite() && detours > 0) {
        onward = shifts(step.to, detours - 1);
      }
      for (Regional next : onward) {
        if (next.area().distanceTo(step.area) == 0) {
          shifts.add(new Regional(next.area().smaller(step.area), step.shift.plus(next.toWgs84())));
        }
      }
    }
    return shifts;
  }

  private static List<Regional> direct(List<Step> steps) {
    List<Regional> shifts = new ArrayList<>();
    for (Step step : steps) {
      if (step.to.epsg() == WGS84) {
        shifts.add(new Regional(step.area, step.shift));
      }
    }
    return shifts;
  }

  private static List<Step> steps(DatumDefinition datum) {
    return STEPS_FROM.computeIfAbsent(
        datum.epsg(),
        code -> {
          List<Step> steps = new ArrayList<>();
          String forwards = STEPS.formatted(EpsgDatabase.AREA, "source", "target");
          String backwards = STEPS.formatted(EpsgDatabase.AREA, "target", "source");
          steps.addAll(EpsgDatabase.query(forwards, row -> step(row, datum, false), code));
          steps.addAll(EpsgDatabase.query(backwards, row -> step(row, datum, true), code));
          return steps;
        });
  }

  private static @Nullable Step step(ResultSet row, DatumDefinition from, boolean isReversed)
      throws SQLException {
    DatumDefinition to = EpsgDatums.byCode(row.getInt(3));
    if (to == null) {
      return null;
    }
    double turn = (FRAME_ROTATIONS.contains(row.getInt(2)) ? -3600 : 3600) * Math.toDegrees(1);
    // Our longitudes all count from Greenwich, so a change of prime meridian is no shift.
    double meridians = (isReversed ? -1 : 1) * (from.primeMeridian() - to.primeMeridian());
    double[] values = new double[ORDER.size()];
    EpsgDatabase.forEach(
        PARAMETERS,
        parameter -> {
          int at = ORDER.indexOf(parameter.getInt(1));
          double value = parameter.getDouble(2);
          int unit = parameter.getInt(3);
          if (at >= 0) {
            double factor = at == 6 ? 1e6 : at >= 3 && at < 6 ? turn : 1;
            values[at] = value * EpsgDatabase.sizeOf(unit) * factor;
          } else if (parameter.getInt(1) == LONGITUDE_OFFSET) {
            values[5] = 3600 * (EpsgDatabase.degrees(value, unit) - meridians);
          }
        },
        row.getInt(1));
    Helmert shift = Helmert.of(values).about(Arrays.copyOfRange(values, 7, values.length));
    return new Step(to, EpsgDatabase.area(row, 4), isReversed ? shift.negated() : shift);
  }
}
