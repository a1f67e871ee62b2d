package io.github.octagonhull.crs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads WKT 1, in the dialects of Esri, GDAL and GeoTools, and WKT 2. GeoTools reads no WKT 2, and
 * misreads Esri's prime meridians.
 */
final class WktDefinitionReader {
  private static final String[] PROJECTED = {"PROJCS", "PROJCRS", "PROJECTEDCRS"};
  private static final String[] GEOGRAPHIC = {
    "GEOGCS", "GEOGCRS", "GEOGRAPHICCRS", "GEODCRS", "GEODETICCRS", "BASEGEOGCRS", "BASEGEODCRS"
  };
  private static final String[] WRAPPERS = {"COMPD_CS", "COMPOUNDCRS", "BOUNDCRS", "SOURCECRS"};
  private static final String[] UNITS = {"UNIT", "LENGTHUNIT", "ANGLEUNIT", "SCALEUNIT"};
  private static final double DEGREE = Math.toRadians(1);
  private static final double PARIS = 2.3372;

  private WktDefinitionReader() {}

  /**
   * With its axes in the text's order; null if it is not tied to the globe.
   *
   * @throws IllegalArgumentException with what is amiss
   */
  static @Nullable CrsDefinition read(String text) {
    WktNode root = WktNode.parse(text);
    WktNode crs = root;
    while (crs.is(WRAPPERS) && !crs.children().isEmpty()) {
      // In a compound system, the shift is bound to the horizontal part.
      root = crs.is("BOUNDCRS") ? crs : root;
      crs = crs.children().get(0);
    }
    WktNode type = crs.optional("CS");
    if (crs.optional("DERIVINGCONVERSION") != null) {
      throw new IllegalArgumentException("it is derived from another, as by a rotated pole");
    }
    if (crs.is(PROJECTED)) {
      return ProjectionDialects.unify(projected(crs, root));
    }
    if (!crs.is(GEOGRAPHIC) || (type != null && !type.text(0).equalsIgnoreCase("ellipsoidal"))) {
      return null;
    }
    double unit = CrsDefinition.degreesIn(axisUnit(crs));
    return CrsDefinition.geographic(datum(crs, root), unit, axes(crs), epsg(crs));
  }

  private static CrsDefinition projected(WktNode crs, WktNode root) {
    WktNode base = crs.child(GEOGRAPHIC);
    WktNode conversion = crs.is("PROJCS") ? crs : crs.child("CONVERSION");
    double metres = axisUnit(crs);
    Map<String, Double> parameters = new LinkedHashMap<>();
    for (WktNode parameter : conversion.all("PARAMETER")) {
      String name = MapParameters.name(parameter.text(0));
      double factor =
          MapParameters.isAngle(name)
              ? CrsDefinition.degreesIn(unit(parameter, unit(base, DEGREE)))
              : unit(parameter, MapParameters.isLength(name) ? metres : 1);
      parameters.put(name, parameter.number(1) * factor);
    }
    String method = conversion.child("PROJECTION", "METHOD").text(0);
    // WKT 1 has no word for Web Mercator, so GDAL adds a PROJ string with a sphere.
    WktNode extension = crs.optional("EXTENSION");
    if (extension != null && extension.text(1).contains("+proj=merc +a=6378137 +b=6378137")) {
      method = ProjectionDialects.WEB_MERCATOR;
    }
    if (method.isBlank()) {
      throw new IllegalArgumentException("its projection has no name");
    }
    return new CrsDefinition(
        crs.text(0), datum(base, root), method, parameters, metres, axes(crs), epsg(crs));
  }

  private static DatumDefinition datum(WktNode crs, WktNode root) {
    WktNode datum = crs.child("DATUM", "ENSEMBLE", "GEODETICDATUM", "TRF");
    WktNode ellipsoid = datum.child("SPHEROID", "ELLIPSOID");
    return new DatumDefinition(
        datum.text(0),
        crs.text(0),
        ellipsoid.number(1) * unit(ellipsoid, 1),
        ellipsoid.number(2) == 0 ? 0 : 1 / ellipsoid.number(2),
        primeMeridian(crs),
        shift(datum, root),
        epsg(datum));
  }

  /** In WKT 1 it is in degrees for Esri and GDAL, but in the axes' grads for GeoTools. */
  private static double primeMeridian(WktNode crs) {
    WktNode meridian = crs.optional("PRIMEM", "PRIMEMERIDIAN");
    if (meridian == null) {
      return 0;
    }
    double scaled = meridian.number(1) * CrsDefinition.degreesIn(unit(meridian, unit(crs, DEGREE)));
    return crs.is("GEOGCS") && Math.abs(scaled - PARIS) > 1e-3 ? meridian.number(1) : scaled;
  }

  private static @Nullable Helmert shift(WktNode datum, WktNode root) {
    WktNode old = datum.optional("TOWGS84");
    WktNode bound = root.optional("ABRIDGEDTRANSFORMATION");
    double[] values = new double[7];
    if (old != null) {
      for (int i = 0; i < Math.min(7, old.values().size()); i++) {
        values[i] = old.number(i);
      }
      return Helmert.of(values);
    }
    List<WktNode> parameters = bound == null ? List.of() : bound.all("PARAMETER");
    if (bound == null || (parameters.size() != 3 && parameters.size() != 7)) {
      return null;
    }
    int turn = CrsNames.key(bound.child("METHOD").text(0)).contains("FRAME") ? -1 : 1;
    for (int i = 0; i < parameters.size(); i++) {
      double value = parameters.get(i).number(1);
      values[i] = i < 3 ? value : i < 6 ? turn * value : (value - 1) * 1e6;
    }
    return Helmert.of(values);
  }

  private static AxisOrder axes(WktNode crs) {
    List<WktNode> axes = crs.all("AXIS");
    return axes.size() < 2
        ? AxisOrder.EAST_NORTH
        : AxisOrder.of(axes.get(0).text(0), axes.get(0).text(1), axes.get(1).text(1));
  }

  private static double axisUnit(WktNode crs) {
    WktNode axis = crs.optional("AXIS");
    double unit =
        (axis != null && axis.optional(UNITS) != null ? axis : crs).child(UNITS).number(1);
    if (unit <= 0) {
      throw new IllegalArgumentException("its unit has no size");
    }
    return unit;
  }

  private static double unit(WktNode node, double otherwise) {
    WktNode unit = node.optional(UNITS);
    return unit == null ? otherwise : unit.number(1);
  }

  private static int epsg(WktNode node) {
    WktNode id = node.optional("AUTHORITY", "ID");
    return id == null ? 0 : CrsCodes.epsg(id.text(0) + ":" + id.text(1));
  }
}
