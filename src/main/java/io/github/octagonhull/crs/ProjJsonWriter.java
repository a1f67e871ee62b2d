package io.github.octagonhull.crs;

import static io.github.octagonhull.crs.MapParameters.AZIMUTH;
import static io.github.octagonhull.crs.MapParameters.EASTING;
import static io.github.octagonhull.crs.MapParameters.GRID_ANGLE;
import static io.github.octagonhull.crs.MapParameters.LATITUDE;
import static io.github.octagonhull.crs.MapParameters.LONGITUDE;
import static io.github.octagonhull.crs.MapParameters.NORTHING;
import static io.github.octagonhull.crs.MapParameters.PARALLEL_1;
import static io.github.octagonhull.crs.MapParameters.PARALLEL_2;
import static io.github.octagonhull.crs.MapParameters.SCALE;

import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes PROJJSON for GeoParquet, with methods and parameters by the names that PROJ knows. */
public final class ProjJsonWriter {
  private static final String ALBERS = "Albers Equal Area";
  private static final String HOTINE_B = "Hotine Oblique Mercator (variant B)";
  private static final String POLAR_B = "Polar Stereographic (variant B)";
  private static final String SOUTH_UP = "Transverse Mercator (South Orientated)";

  private ProjJsonWriter() {}

  /**
   * The value of a column's {@code crs}, which is JSON's null for an unknown system.
   *
   * @throws DataException if the system cannot be used
   */
  public static String write(Crs crs) {
    if (!crs.isKnown()) {
      return "null";
    }
    ResolvedCrs resolved = LayerCrs.of(crs).resolve();
    CrsDefinition definition = resolved.definition();
    int epsg = resolved.epsg();
    AxisOrder axes = definition.axes().inFiles();
    // GeoParquet has x east whatever the axes say, but a code is trusted only with EPSG's order.
    if (epsg != 0 && axes.east() > 0 && CommonSystems.byCode(epsg) == null) {
      axes = new AxisOrder(epsg == 4326 || EpsgSystems.isNorthFirst(epsg), 1, axes.north());
    }
    String json =
        definition.isProjected()
            ? projected(definition, axes, epsg)
            : geographic(definition.datum(), definition.unit(), axes, epsg);
    Helmert shift = definition.datum().toWgs84();
    return shift == null || epsg != 0 ? json : bound(json, shift);
  }

  private static String geographic(
      DatumDefinition datum, double degrees, AxisOrder axes, int epsg) {
    String unit =
        degrees == 1 ? quoted("degree") : unit("Angular", "grad", Math.toRadians(degrees));
    String figure =
        datum.flattening() == 0
            ? member("radius", datum.radius())
            : member("semi_major_axis", datum.radius())
                + ","
                + member("inverse_flattening", 1 / datum.flattening());
    String meridian = datum.primeMeridian() == 0 ? "Greenwich" : "unknown";
    boolean isWgs84 = datum.epsg() == DatumDefinition.WGS84.epsg();
    String frame =
        named(
            isWgs84 ? "World Geodetic System 1984" : datum.name().replaceFirst(" ensemble$", ""),
            member("type", quoted("GeodeticReferenceFrame")),
            member("ellipsoid", named(datum.crsName(), figure)),
            member("prime_meridian", named(meridian, member("longitude", datum.primeMeridian()))),
            id(datum.epsg()));
    return named(
        datum.crsName(),
        member("type", quoted("GeographicCRS")),
        member("datum", frame),
        axes("ellipsoidal", axis("Longitude", "east", unit), axis("Latitude", "north", unit), axes),
        id(epsg));
  }

  private static String projected(CrsDefinition crs, AxisOrder axes, int epsg) {
    String method = method(crs);
    Map<String, Double> values = new LinkedHashMap<>(crs.parameters());
    if (method.equals(SOUTH_UP)) {
      values.computeIfPresent(EASTING, (name, metres) -> 0 - metres);
      values.computeIfPresent(NORTHING, (name, metres) -> 0 - metres);
    }
    if (method.startsWith("Hotine")) {
      values.putIfAbsent(GRID_ANGLE, crs.parameter(AZIMUTH));
    }
    List<String> parameters = new ArrayList<>();
    values.forEach(
        (name, value) -> {
          String unit =
              MapParameters.isAngle(name)
                  ? "degree"
                  : MapParameters.isLength(name) ? "metre" : "unity";
          parameters.add(parameter(parameterName(name, method), value, quoted(unit)));
        });
    String unit =
        crs.unit() == 1 ? quoted("metre") : unit("Linear", unitName(crs.unit()), crs.unit());
    String east = axes.east() > 0 ? axis("Easting", "east", unit) : axis("Westing", "west", unit);
    String north =
        axes.north() > 0 ? axis("Northing", "north", unit) : axis("Southing", "south", unit);
    double centre =
        method.equals(POLAR_B)
            ? Math.copySign(90, crs.parameter(PARALLEL_1))
            : crs.parameter(LATITUDE);
    if (Math.abs(centre) == 90 && (method.startsWith("Polar") || method.contains("Azimuthal"))) {
      // From a pole, both axes lead towards the other one.
      east = axis("Easting", centre > 0 ? "south" : "north", unit);
      north = axis("Northing", centre > 0 ? "south" : "north", unit);
    }
    return named(
        crs.name(),
        member("type", quoted("ProjectedCRS")),
        member("base_crs", geographic(crs.datum(), 1, new AxisOrder(true, 1, 1), 0)),
        member("conversion", operation(method, parameters)),
        axes("Cartesian", east, north, axes),
        id(epsg));
  }

  private static String method(CrsDefinition crs) {
    return switch (CrsNames.key(crs.method())) {
      case "TRANSVERSEMERCATOR" -> crs.axes().east() < 0 ? SOUTH_UP : "Transverse Mercator";
      case "ALBERSCONICEQUALAREA" -> ALBERS;
      case "LAMBERTCONFORMALCONIC1SP" -> "Lambert Conic Conformal (1SP)";
      case "LAMBERTCONFORMALCONIC2SP" -> "Lambert Conic Conformal (2SP)";
      case "LAMBERTCONFORMALCONIC2SPBELGIUM" -> "Lambert Conic Conformal (2SP Belgium)";
      case "LAMBERTCONFORMALCONIC" -> "Lambert Conic Conformal (2SP Michigan)";
      case "MERCATOR1SP" -> "Mercator (variant A)";
      case "MERCATOR2SP" -> "Mercator (variant B)";
      case "POLARSTEREOGRAPHIC" -> "Polar Stereographic (variant A)";
      case "STEREOGRAPHICNORTHPOLE", "STEREOGRAPHICSOUTHPOLE" -> POLAR_B;
      case "HOTINEOBLIQUEMERCATOR",
          "HOTINEOBLIQUEMERCATORAZIMUTHNATURALORIGIN",
          "RECTIFIEDSKEWORTHOMORPHICNATURALORIGIN" ->
          "Hotine Oblique Mercator (variant A)";
      case "HOTINEOBLIQUEMERCATORAZIMUTHCENTER", "RECTIFIEDSKEWORTHOMORPHICCENTER" -> HOTINE_B;
      case "KROVAK" -> crs.axes().east() < 0 ? "Krovak" : "Krovak (North Orientated)";
      case "CYLINDRICALEQUALAREA" -> "Lambert Cylindrical Equal Area";
      case "DOUBLESTEREOGRAPHIC" -> "Oblique Stereographic";
      case "CASSINI", "CASSINISOLDNER" -> "Cassini-Soldner";
      case "ORTHOGRAPHIC" -> "Orthographic (Spherical)";
      case "VANDERGRINTENI" -> "Van Der Grinten";
      case "POLYCONIC" -> "American Polyconic";
      case "AZIMUTHALEQUIDISTANT" -> "Modified Azimuthal Equidistant";
      default -> crs.method().replace('_', ' ');
    };
  }

  private static String parameterName(String name, String method) {
    boolean isConic = method.equals(ALBERS) || method.startsWith("Lambert Conic Conformal (2SP");
    boolean isKrovak = method.startsWith("Krovak");
    boolean isOblique = isKrovak || method.startsWith("Hotine");
    String origin = isConic ? "false origin" : isOblique ? "projection centre" : "natural origin";
    boolean isOffsetAtOrigin = isConic || method.equals(HOTINE_B);
    return switch (name) {
      case LATITUDE -> "Latitude of " + origin;
      case LONGITUDE -> "Longitude of " + (isKrovak || method.equals(POLAR_B) ? "origin" : origin);
      case EASTING -> isOffsetAtOrigin ? "Easting at " + origin : "False easting";
      case NORTHING -> isOffsetAtOrigin ? "Northing at " + origin : "False northing";
      case PARALLEL_1 ->
          "Latitude of " + (method.equals(POLAR_B) ? "" : "1st ") + "standard parallel";
      case PARALLEL_2 -> "Latitude of 2nd standard parallel";
      case MapParameters.PSEUDO_PARALLEL -> "Latitude of pseudo standard parallel";
      case AZIMUTH -> isKrovak ? "Co-latitude of cone axis" : "Azimuth of initial line";
      case GRID_ANGLE -> "Angle from Rectified to Skew Grid";
      case SCALE ->
          isConic
              ? "Ellipsoid scaling factor"
              : "Scale factor "
                  + (isKrovak
                      ? "on pseudo standard parallel"
                      : isOblique ? "on initial line" : "at natural origin");
      default -> name;
    };
  }

  private static String bound(String crs, Helmert shift) {
    String second = unit("Angular", "arc-second", Math.toRadians(1.0 / 3600));
    double[] values = shift.parameters();
    List<String> parameters = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      String name = "XYZ".charAt(i % 3) + (i < 3 ? "-axis translation" : "-axis rotation");
      parameters.add(parameter(name, values[i], i < 3 ? quoted("metre") : second));
    }
    parameters.add(
        parameter("Scale difference", values[6], unit("Scale", "parts per million", 1e-6)));
    return object(
        member("type", quoted("BoundCRS")),
        member("source_crs", crs),
        member("target_crs", write(Crs.wgs84())),
        member(
            "transformation",
            operation("Position Vector transformation (geog2D domain)", parameters)));
  }

  private static String operation(String method, List<String> parameters) {
    return named("unnamed", member("method", named(method)), member("parameters", parameters));
  }

  private static String parameter(String name, double value, String unit) {
    return named(name, member("value", value), member("unit", unit));
  }

  private static String axes(String subtype, String east, String north, AxisOrder order) {
    List<String> both = order.isSwapped() ? List.of(north, east) : List.of(east, north);
    return member(
        "coordinate_system", object(member("subtype", quoted(subtype)), member("axis", both)));
  }

  private static String axis(String name, String direction, String unit) {
    return named(
        name,
        member("abbreviation", quoted("")),
        member("direction", quoted(direction)),
        member("unit", unit));
  }

  private static String unitName(double metres) {
    return Math.abs(metres - 1200.0 / 3937) < 1e-10
        ? "US survey foot"
        : metres == 0.3048 ? "foot" : "unknown";
  }

  private static String unit(String kind, String name, double size) {
    return named(name, member("type", quoted(kind + "Unit")), member("conversion_factor", size));
  }

  private static String id(int epsg) {
    return epsg == 0
        ? ""
        : member("id", object(member("authority", quoted("EPSG")), member("code", epsg)));
  }

  private static String named(String name, String... members) {
    return object(member("name", quoted(name)), String.join(",", members).replaceFirst(",$", ""));
  }

  private static String object(String... members) {
    return "{" + String.join(",", members).replaceFirst(",$", "") + "}";
  }

  /** The value is JSON already, or a number or a list, which Java prints as JSON does. */
  private static String member(String name, Object value) {
    return quoted(name) + ":" + value;
  }

  private static String quoted(String text) {
    return '"' + text.replaceAll("[\\p{Cntrl}\"\\\\]", " ") + '"';
  }
}
