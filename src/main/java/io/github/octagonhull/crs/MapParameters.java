package io.github.octagonhull.crs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One name for each parameter of a projection: that of WKT 1. */
final class MapParameters {
  static final String LONGITUDE = "central_meridian";
  static final String LATITUDE = "latitude_of_origin";
  static final String PARALLEL_1 = "standard_parallel_1";
  static final String PARALLEL_2 = "standard_parallel_2";
  static final String PSEUDO_PARALLEL = "pseudo_standard_parallel_1";
  static final String SCALE = "scale_factor";
  static final String EASTING = "false_easting";
  static final String NORTHING = "false_northing";
  static final String AZIMUTH = "azimuth";
  static final String GRID_ANGLE = "rectified_grid_angle";
  static final String SEMI_MAJOR = "semi_major";
  static final String SEMI_MINOR = "semi_minor";

  private static final Map<String, String> BY_KEY = new HashMap<>();

  static {
    alias(LONGITUDE, "longitude of center, longitude of origin, longitude of natural origin");
    alias(LONGITUDE, "longitude of false origin, longitude of projection centre");
    alias(LONGITUDE, "straight vertical longitude from pole");
    alias(LATITUDE, "latitude of center, latitude of natural origin, latitude of false origin");
    alias(LATITUDE, "latitude of projection centre, central parallel");
    alias(PARALLEL_1, "latitude of 1st standard parallel, latitude of standard parallel");
    alias(PARALLEL_2, "latitude of 2nd standard parallel");
    alias(PSEUDO_PARALLEL, "latitude of pseudo standard parallel");
    alias(SCALE, "scale factor at natural origin, scale factor on initial line");
    alias(SCALE, "scale factor at projection centre, scale factor on pseudo standard parallel");
    alias(SCALE, "ellipsoid scaling factor");
    alias(EASTING, "easting at false origin, easting at projection centre");
    alias(NORTHING, "northing at false origin, northing at projection centre");
    alias(AZIMUTH, "azimuth of initial line, azimuth at projection centre");
    alias(AZIMUTH, "co-latitude of cone axis");
    alias(GRID_ANGLE, "angle from rectified to skew grid, XY plane rotation");
    alias(SEMI_MAJOR, "semi-major axis");
    alias(SEMI_MINOR, "semi-minor axis");
  }

  private MapParameters() {}

  private static void alias(String name, String others) {
    for (String other : (name + ", " + others).split(", ", -1)) {
      BY_KEY.put(CrsNames.key(other), name);
    }
  }

  /** Ours for any spelling. A parameter that few projections have goes by its key. */
  static String name(String spelling) {
    String key = CrsNames.key(spelling);
    return BY_KEY.getOrDefault(key, key);
  }

  static boolean isLength(String name) {
    return List.of(EASTING, NORTHING, SEMI_MAJOR, SEMI_MINOR).contains(name);
  }

  static boolean isAngle(String name) {
    String key = CrsNames.key(name);
    return name.equals(LONGITUDE)
        || name.equals(AZIMUTH)
        || name.equals(GRID_ANGLE)
        || key.contains("PARALLEL")
        || key.contains("ITUDE");
  }
}
