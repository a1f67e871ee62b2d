package io.github.octagonhull.crs;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Writes a {@code .prj} for a system that GeoTools cannot write, in WKT 1 as GDAL reads it. */
final class WktDefinitionWriter {
  private WktDefinitionWriter() {}

  static String write(CrsDefinition crs) {
    if (!crs.isProjected()) {
      return geographic(crs.datum(), crs.unit()) + authority(crs.epsg()) + "]";
    }
    StringBuilder text = new StringBuilder(open("PROJCS", crs.name()));
    text.append(',').append(geographic(crs.datum(), 1)).append("],");
    text.append(element("PROJECTION", crs.method()));
    crs.parameters()
        .forEach(
            (name, value) -> {
              double inUnit = MapParameters.isLength(name) ? value / crs.unit() : value;
              text.append(',').append(element("PARAMETER", name, inUnit));
            });
    text.append(',').append(element("UNIT", crs.unit() == 1 ? "metre" : "unit", crs.unit()));
    AxisOrder axes = crs.axes();
    if (!axes.equals(AxisOrder.EAST_NORTH)) {
      String east = axes.east() > 0 ? ",AXIS[\"Easting\",EAST]" : ",AXIS[\"Westing\",WEST]";
      String north = axes.north() > 0 ? ",AXIS[\"Northing\",NORTH]" : ",AXIS[\"Southing\",SOUTH]";
      text.append(axes.isSwapped() ? north + east : east + north);
    }
    return text + authority(crs.epsg()) + "]";
  }

  /** Without its closing bracket. */
  private static String geographic(DatumDefinition datum, double degrees) {
    Helmert shift = datum.toWgs84();
    double inverseFlattening = datum.flattening() == 0 ? 0 : 1 / datum.flattening();
    return String.join(
        ",",
        open("GEOGCS", datum.crsName()),
        open("DATUM", datum.name()),
        element("SPHEROID", datum.crsName(), datum.radius(), inverseFlattening)
            + (shift == null ? "" : ",TOWGS84[" + numbers(shift.parameters()) + "]")
            + authority(datum.epsg())
            + "]",
        element(
            "PRIMEM",
            datum.primeMeridian() == 0 ? "Greenwich" : "own",
            datum.primeMeridian() / degrees),
        element("UNIT", degrees == 1 ? "degree" : "grad", Math.toRadians(degrees)));
  }

  private static String authority(int epsg) {
    return epsg == 0 ? "" : ",AUTHORITY[\"EPSG\",\"" + epsg + "\"]";
  }

  private static String element(String keyword, String name, double... values) {
    return open(keyword, name) + (values.length == 0 ? "" : "," + numbers(values)) + "]";
  }

  private static String open(String keyword, String name) {
    return keyword + "[\"" + name.replace("\"", "") + "\"";
  }

  private static String numbers(double... values) {
    return Arrays.stream(values)
        .mapToObj(value -> BigDecimal.valueOf(value).stripTrailingZeros().toPlainString())
        .collect(Collectors.joining(","));
  }
}
