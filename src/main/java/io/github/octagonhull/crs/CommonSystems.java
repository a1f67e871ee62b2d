package io.github.octagonhull.crs;

import static io.github.octagonhull.crs.MapParameters.EASTING;
import static io.github.octagonhull.crs.MapParameters.LATITUDE;
import static io.github.octagonhull.crs.MapParameters.LONGITUDE;
import static io.github.octagonhull.crs.MapParameters.NORTHING;
import static io.github.octagonhull.crs.MapParameters.PARALLEL_1;
import static io.github.octagonhull.crs.MapParameters.SCALE;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The most used maps on WGS84, as EPSG has them. Opening its tables would take a second. */
final class CommonSystems {
  record Common(CrsDefinition definition, LonLatBox area) {}

  /** The code of a UTM zone is one of these plus its number. */
  static final int UTM_NORTH = 32_600;

  static final int UTM_SOUTH = 32_700;

  private static final DatumDefinition DATUM =
      new DatumDefinition(
          "World Geodetic System 1984 ensemble",
          "WGS 84",
          DatumDefinition.WGS84.radius(),
          DatumDefinition.WGS84.flattening(),
          0,
          null,
          DatumDefinition.WGS84.epsg());

  private CommonSystems() {}

  static @Nullable Common byCode(int code) {
    int zone = code % 100;
    if ((code - zone == UTM_NORTH || code - zone == UTM_SOUTH) && zone >= 1 && zone <= 60) {
      return utm(code, zone, code < UTM_SOUTH);
    }
    return switch (code) {
      case 3857 ->
          world(
              code,
              "Pseudo-Mercator",
              ProjectionDialects.WEB_MERCATOR,
              Map.of(LATITUDE, 0.0),
              85.06);
      case 6933 ->
          world(
              code,
              "NSIDC EASE-Grid 2.0 Global",
              ProjectionDialects.CYLINDRICAL_EQUAL_AREA,
              Map.of(PARALLEL_1, 30.0),
              86);
      case 8857 ->
          world(code, "Equal Earth Greenwich", ProjectionDialects.EQUAL_EARTH, Map.of(), 90);
      default -> null;
    };
  }

  private static Common utm(int code, int zone, boolean isNorth) {
    double meridian = 6 * zone - 183;
    Map<String, Double> values = new LinkedHashMap<>();
    values.put(LATITUDE, 0.0);
    values.put(LONGITUDE, meridian);
    values.put(SCALE, 0.9996);
    values.put(EASTING, 500e3);
    values.put(NORTHING, isNorth ? 0 : 10e6);
    String name = "UTM zone " + zone + (isNorth ? "N" : "S");
    return new Common(
        map(code, name, ProjectionDialects.TRANSVERSE_MERCATOR, values),
        new LonLatBox(meridian - 3, meridian + 3, isNorth ? 0 : -80, isNorth ? 84 : 0));
  }

  private static Common world(
      int code, String name, String method, Map<String, Double> own, double lastLatitude) {
    Map<String, Double> values = new LinkedHashMap<>();
    values.put(LONGITUDE, 0.0);
    values.put(EASTING, 0.0);
    values.put(NORTHING, 0.0);
    values.putAll(own);
    return new Common(
        map(code, name, method, values), new LonLatBox(-180, 180, -lastLatitude, lastLatitude));
  }

  private static CrsDefinition map(
      int code, String name, String method, Map<String, Double> values) {
    return new CrsDefinition(
        "WGS 84 / " + name, DATUM, method, values, 1, AxisOrder.EAST_NORTH, code);
  }
}
