package io.github.octagonhull.crs;

import static io.github.octagonhull.crs.MapParameters.EASTING;
import static io.github.octagonhull.crs.MapParameters.GRID_ANGLE;
import static io.github.octagonhull.crs.MapParameters.LATITUDE;
import static io.github.octagonhull.crs.MapParameters.NORTHING;
import static io.github.octagonhull.crs.MapParameters.PARALLEL_1;
import static io.github.octagonhull.crs.MapParameters.PARALLEL_2;
import static io.github.octagonhull.crs.MapParameters.SCALE;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Restates a projection in one way, where EPSG, Esri and GDAL have several, or mean different
 * things by one name. The names are GDAL's. Any other method keeps its own, for GeoTools to look
 * up.
 */
final class ProjectionDialects {
  static final String TRANSVERSE_MERCATOR = "Transverse_Mercator";
  static final String WEB_MERCATOR = "Popular Visualisation Pseudo Mercator";
  static final String CYLINDRICAL_EQUAL_AREA = "Cylindrical_Equal_Area";
  static final String EQUAL_EARTH = "Equal_Earth";
  static final String ALBERS = "Albers_Conic_Equal_Area";
  static final String LAMBERT_AZIMUTHAL = "Lambert_Azimuthal_Equal_Area";
  static final String LAMBERT_CONIC_1SP = "Lambert_Conformal_Conic_1SP";
  static final String LAMBERT_CONIC_2SP = "Lambert_Conformal_Conic_2SP";
  static final String ROBINSON = "Robinson";
  static final String OBLIQUE_MERCATOR = "Hotine_Oblique_Mercator_Azimuth_Center";
  static final String KROVAK = "Krovak";
  static final String BELGIAN_LAMBERT = "Lambert_Conformal_Conic_2SP_Belgium";

  private final CrsDefinition crs;
  private final Map<String, Double> values;
  private AxisOrder axes;

  private ProjectionDialects(CrsDefinition crs) {
    this.crs = crs;
    values = new LinkedHashMap<>(crs.parameters());
    axes = crs.axes();
  }

  static CrsDefinition unify(CrsDefinition crs) {
    ProjectionDialects dialects = new ProjectionDialects(crs);
    return crs.with(dialects.method(), dialects.values).with(dialects.axes);
  }

  private String method() {
    return switch (CrsNames.key(crs.method())) {
      case "TRANSVERSEMERCATOR", "TRANSVERSEMERCATOR3D", "GAUSSKRUGER" -> transverseMercator(false);
      case "TRANSVERSEMERCATORSOUTHORIENTATED" -> transverseMercator(true);
      case "LAMBERTCONFORMALCONIC",
          "LAMBERTCONICCONFORMAL1SP",
          "LAMBERTCONICCONFORMAL2SP",
          "LAMBERTCONICCONFORMAL2SPMICHIGAN" ->
          lambert();
      case "LAMBERTCONICCONFORMAL2SPBELGIUM", "LAMBERTCONFORMALCONIC2SPBELGIUM" -> BELGIAN_LAMBERT;
      case "MERCATOR", "MERCATOR1SP", "MERCATOR2SP", "MERCATORVARIANTA", "MERCATORVARIANTB" ->
          mercator();
      case "MERCATORAUXILIARYSPHERE", "POPULARVISUALISATIONPSEUDOMERCATOR" -> webMercator();
      case "POLARSTEREOGRAPHIC", "POLARSTEREOGRAPHICVARIANTA", "POLARSTEREOGRAPHICVARIANTB" ->
          polarStereographic();
      case "HOTINEOBLIQUEMERCATORVARIANTA" -> "Hotine_Oblique_Mercator";
      case "HOTINEOBLIQUEMERCATORVARIANTB", "OBLIQUEMERCATOR" -> OBLIQUE_MERCATOR;
      case "KROVAK", "KROVAKNORTHORIENTATED", "KROVAKOBLIQUECONICCONFORMAL" -> krovak();
      case "BEHRMANN" -> behrmann();
      case "CYLINDRICALEQUALAREA",
          "LAMBERTCYLINDRICALEQUALAREA",
          "LAMBERTCYLINDRICALEQUALAREASPHERICAL" ->
          CYLINDRICAL_EQUAL_AREA;
      case "EQUALEARTH" -> EQUAL_EARTH;
      case "ROBINSON" -> ROBINSON;
      case "ECKERTIV" -> "Eckert_IV";
      case "EQUIDISTANTCONIC" -> "Equidistant_Conic";
      case "PLATECARREE", "EQUIDISTANTCYLINDRICALSPHERICAL" -> "Equidistant_Cylindrical";
      case "MODIFIEDAZIMUTHALEQUIDISTANT" -> "Azimuthal_Equidistant";
      case "ALBERS", "ALBERSEQUALAREA" -> ALBERS;
      case "LAMBERTAZIMUTHALEQUALAREA" -> LAMBERT_AZIMUTHAL;
      default -> crs.method();
    };
  }

  /** Esri turns South Africa's grids round with a scale of -1. */
  private String transverseMercator(boolean isSouthUp) {
    if (isSouthUp || crs.parameter(SCALE) < 0) {
      axes = AxisOrder.WEST_SOUTH;
      values.computeIfPresent(SCALE, (name, scale) -> Math.abs(scale));
      values.computeIfPresent(EASTING, (name, metres) -> 0 - metres);
      values.computeIfPresent(NORTHING, (name, metres) -> 0 - metres);
    }
    return TRANSVERSE_MERCATOR;
  }

  private String lambert() {
    double origin = crs.parameter(LATITUDE);
    double first = values.getOrDefault(PARALLEL_1, origin);
    double second = values.getOrDefault(PARALLEL_2, first);
    if (first == origin && second == origin) {
      values.keySet().removeAll(List.of(PARALLEL_1, PARALLEL_2));
      return LAMBERT_CONIC_1SP;
    }
    values.put(PARALLEL_2, second);
    return values.getOrDefault(SCALE, 1.0) == 1 ? LAMBERT_CONIC_2SP : "Lambert_Conformal_Conic";
  }

  /** Older GDAL and QGIS leave only the name to tell Web Mercator from the true one. */
  private String mercator() {
    String name = CrsNames.key(crs.name());
    if (crs.datum().flattening() != 0
        && (name.contains("PSEUDOMERCATOR") || name.contains("WEBMERCATOR"))) {
      return webMercator();
    }
    return crs.parameter(PARALLEL_1) != 0 ? "Mercator_2SP" : "Mercator_1SP";
  }

  /** Esri's other auxiliary spheres have other radii. */
  private String webMercator() {
    return crs.parameter("AUXILIARYSPHERETYPE") == 0
        ? WEB_MERCATOR
        : "Mercator on an auxiliary sphere of its own";
  }

  /** GDAL gives the parallel of true scale as the origin. */
  private String polarStereographic() {
    if (!values.containsKey(PARALLEL_1)) {
      if (Math.abs(crs.parameter(LATITUDE)) == 90) {
        return "Polar_Stereographic";
      }
      values.put(PARALLEL_1, crs.parameter(LATITUDE));
    }
    values.remove(LATITUDE);
    return values.getOrDefault(PARALLEL_1, 0.0) < 0
        ? "Stereographic_South_Pole"
        : "Stereographic_North_Pole";
  }

  /** Esri starts from southing and westing, and then mirrors and turns them. */
  private String krovak() {
    List<Double> turn =
        Arrays.asList(values.remove("XSCALE"), values.remove("YSCALE"), values.remove(GRID_ANGLE));
    if (turn.equals(List.of(1.0, 1.0, 0.0))) {
      axes = new AxisOrder(true, -1, -1);
    } else if (turn.equals(List.of(-1.0, 1.0, 90.0))) {
      axes = AxisOrder.EAST_NORTH;
    } else if (turn.get(0) != null) {
      return "Krovak turned by an angle of its own";
    }
    return KROVAK;
  }

  private String behrmann() {
    if (crs.parameter(PARALLEL_1) == 0) {
      values.put(PARALLEL_1, 30.0);
    }
    return CYLINDRICAL_EQUAL_AREA;
  }
}
