package io.github.octagonhull.crs;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a horizontal coordinate system says of itself, whoever wrote it down. It needs no GeoTools.
 *
 * @param method the projection, as {@link ProjectionDialects} names it; empty if there is none
 * @param parameters by {@link MapParameters}' names, in degrees and metres
 * @param unit of the axes, in metres, or without a projection in degrees
 * @param epsg the code that it has or claims, or 0
 */
record CrsDefinition(
    String name,
    DatumDefinition datum,
    String method,
    Map<String, Double> parameters,
    double unit,
    AxisOrder axes,
    int epsg) {

  static final CrsDefinition WGS84 =
      geographic(DatumDefinition.WGS84, 1, AxisOrder.EAST_NORTH, 4326);

  static CrsDefinition geographic(DatumDefinition datum, double unit, AxisOrder axes, int epsg) {
    return new CrsDefinition(datum.crsName(), datum, "", Map.of(), unit, axes, epsg);
  }

  /** Null if it cannot be read, or is not tied to the globe. */
  static @Nullable CrsDefinition ofPrj(String text) {
    try {
      CrsDefinition definition = WktDefinitionReader.read(text);
      return definition == null ? null : definition.with(definition.axes.inFiles());
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  /** The degrees in an angular unit of so many radians, which writers round to eight digits. */
  static double degreesIn(double radians) {
    double degrees = Math.toDegrees(radians);
    return Math.abs(degrees - 1) < 1e-5 ? 1 : degrees;
  }

  boolean isProjected() {
    return !method.isEmpty();
  }

  boolean isInDegrees() {
    return !isProjected() && unit == 1;
  }

  /** 0 if it is absent. */
  double parameter(String parameter) {
    return parameters.getOrDefault(parameter, 0.0);
  }

  /** In degrees east of Greenwich. */
  double centralMeridian() {
    return parameter(MapParameters.LONGITUDE) + datum.primeMeridian();
  }

  /** About how many map units a degree is long. */
  double degree() {
    return (isProjected() ? Math.toRadians(Projection.RADIUS) : 1) / unit;
  }

  CrsDefinition with(AxisOrder order) {
    return new CrsDefinition(name, datum, method, parameters, unit, order, epsg);
  }

  CrsDefinition with(DatumDefinition other) {
    return new CrsDefinition(name, other, method, parameters, unit, axes, epsg);
  }

  CrsDefinition with(String otherMethod, Map<String, Double> values) {
    return new CrsDefinition(name, datum, otherMethod, values, unit, axes, epsg);
  }
}
