package io.github.octagonhull.crs;

import io.github.octagonhull.layer.DataException;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads PROJJSON, in which GeoParquet states its coordinate system. */
public final class ProjJsonReader {
  private static final double DEGREE = Math.toRadians(1);

  private ProjJsonReader() {}

  /** As {@link #toCodeOrWkt(JsonTree)}, for what a user gives, which must be usable. */
  static String toCodeOrWkt(String json) {
    try {
      return convert(JsonTree.parse(json));
    } catch (IOException | IllegalArgumentException e) {
      throw Refusals.unusable("the JSON is not PROJJSON of a geographic or projected CRS", e);
    }
  }

  /** The horizontal system's code if we know its authority, or else WKT 1; null if unusable. */
  public static @Nullable String toCodeOrWkt(JsonTree crs) {
    try {
      return convert(crs);
    } catch (IllegalArgumentException e) {
      String code = code(crs);
      return code.matches("\\w{1,20}:\\w{1,20}") ? code : null;
    }
  }

  private static String convert(JsonTree whole) {
    JsonTree crs = whole;
    JsonTree shift = JsonTree.NULL;
    String code = isListed(code(crs)) ? code(crs) : null;
    // A height or a datum shift wraps the system that x and y are in.
    while (crs.has("source_crs") || crs.has("components")) {
      shift = crs.has("transformation") ? crs.get("transformation") : shift;
      crs = crs.get("source_crs", "components").item(0);
      code = isListed(code(crs)) ? code(crs) : code;
    }
    return code != null ? code : WktDefinitionWriter.write(definition(crs, shift));
  }

  /** Empty if there is none. Of several, EPSG's is the best known. */
  private static String code(JsonTree node) {
    List<String> codes =
        node.get("id", "ids").items().stream()
            .map(id -> id.get("authority").text("") + ":" + id.get("code").text(""))
            .toList();
    return codes.stream()
        .filter(code -> CrsCodes.epsg(code) != 0)
        .findFirst()
        .orElse(codes.isEmpty() ? "" : codes.get(0));
  }

  private static boolean isListed(String code) {
    try {
      String plain = CrsCodes.normalize(code);
      return CrsCodes.epsg(plain) != 0 || EsriCodes.prj(plain) != null;
    } catch (DataException notInEsrisList) {
      return false;
    }
  }

  private static CrsDefinition definition(JsonTree crs, JsonTree shift) {
    JsonTree system = crs.get("coordinate_system");
    JsonTree x = system.get("axis").item(0);
    String yDirection = system.get("axis").item(1).get("direction").text("");
    AxisOrder axes =
        AxisOrder.of(x.get("name").text(""), x.get("direction").text(""), yDirection).inFiles();
    if (!crs.has("conversion") && system.get("subtype").text("").equals("ellipsoidal")) {
      double unit = CrsDefinition.degreesIn(unit(x, DEGREE));
      return CrsDefinition.geographic(datum(crs, shift), unit, axes, 0);
    }
    String method = crs.get("conversion").get("method").get("name").text("");
    if (method.isBlank() || !crs.get("type").text("ProjectedCRS").equals("ProjectedCRS")) {
      throw new IllegalArgumentException("it is neither geographic nor projected");
    }
    Map<String, Double> parameters = new LinkedHashMap<>();
    for (JsonTree parameter : crs.get("conversion").get("parameters").items()) {
      String name = MapParameters.name(parameter.get("name").text(""));
      parameters.put(name, MapParameters.isAngle(name) ? degrees(parameter) : measure(parameter));
    }
    DatumDefinition datum = datum(crs.get("base_crs"), shift);
    return ProjectionDialects.unify(
        new CrsDefinition(name(crs), datum, method, parameters, unit(x, 1), axes, 0));
  }

  private static DatumDefinition datum(JsonTree crs, JsonTree shift) {
    JsonTree datum = crs.get("datum", "datum_ensemble");
    JsonTree ellipsoid = datum.get("ellipsoid");
    double radius = measure(ellipsoid.get("semi_major_axis", "radius"));
    double flattening =
        ellipsoid.has("inverse_flattening")
            ? 1 / number(ellipsoid.get("inverse_flattening"))
            : 1 - measure(ellipsoid.get("semi_minor_axis", "radius")) / radius;
    JsonTree meridian = datum.get("prime_meridian");
    return new DatumDefinition(
        name(datum),
        name(crs),
        radius,
        Double.isFinite(flattening) ? flattening : 0,
        meridian.has("longitude") ? degrees(meridian.get("longitude")) : 0,
        helmert(shift),
        CrsCodes.epsg(code(datum)));
  }

  private static @Nullable Helmert helmert(JsonTree shift) {
    List<JsonTree> parameters = shift.get("parameters").items();
    if (parameters.size() != 3 && parameters.size() != 7) {
      return null;
    }
    int turn = CrsNames.key(name(shift.get("method"))).contains("FRAME") ? -3600 : 3600;
    double[] values = new double[7];
    for (int i = 0; i < parameters.size(); i++) {
      JsonTree parameter = parameters.get(i);
      values[i] =
          i < 3 ? measure(parameter) : i < 6 ? turn * degrees(parameter) : 1e6 * measure(parameter);
    }
    return Helmert.of(values);
  }

  private static String name(JsonTree node) {
    return node.get("name").text("unknown");
  }

  private static double degrees(JsonTree angle) {
    return number(angle) * CrsDefinition.degreesIn(unit(angle, DEGREE));
  }

  /** In metres, or as a ratio. */
  private static double measure(JsonTree node) {
    return number(node) * unit(node, 1);
  }

  /** The units that go by a bare name are the degree, the metre and unity. */
  private static double unit(JsonTree node, double named) {
    JsonTree unit = node.get("unit");
    double size = unit.has("conversion_factor") ? number(unit.get("conversion_factor")) : named;
    if (size <= 0 || !unit.text("degree").matches("degree|metre|unity")) {
      throw new IllegalArgumentException("a unit has no size");
    }
    return size;
  }

  /** A bare number, or the value of one with a unit. */
  private static double number(JsonTree node) {
    double number = Double.parseDouble(node.get("value").text(node.text("")));
    if (!Double.isFinite(number)) {
      throw new IllegalArgumentException("a number is not finite");
    }
    return number;
  }
}
