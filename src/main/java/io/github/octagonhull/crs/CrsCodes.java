package io.github.octagonhull.crs;

import java.util.Locale;
import java.util.Set;

/**
 * The many spellings of a code. GeoTools reads some of them latitude first, so it sees just one.
 */
public final class CrsCodes {
  public static final String WGS84 = "EPSG:4326";

  private static final Set<String> WGS84_NAMES =
      Set.of("CRS:84", "CRS84", "OGC:CRS84", "OGC:84", "OGC:CRS84H", "WGS84", "WGS 84");

  /** What ArcGIS and OpenLayers call Web Mercator. */
  private static final Set<String> WEB_MERCATOR_NAMES =
      Set.of("ESRI:102100", "EPSG:102100", "EPSG:900913");

  private CrsCodes() {}

  /** The number of a normalized EPSG code; 0 for any other. */
  public static int epsg(String code) {
    return code.matches("(?i)EPSG:\\d{1,9}") ? Integer.parseInt(code.substring(5)) : 0;
  }

  /** The first part of a compound system's name, which is the horizontal one; else the name. */
  public static String horizontal(String spelling) {
    return spelling
        .strip()
        .replaceFirst("(?i)^(urn:ogc:def:)crs,([^,]+),.*", "$1$2")
        .replaceFirst("(?i)^https?://[^?]*/crs-compound\\?1=([^&]+)&.*", "$1")
        .replaceFirst("^((?:\\w+:)?\\w+) ?\\+ ?(?:\\w+:)?\\w+$", "$1");
  }

  /** As {@code AUTHORITY:CODE}, if it is a code at all. */
  public static String normalize(String spelling) {
    String code =
        horizontal(spelling)
            .toUpperCase(Locale.ROOT)
            .replaceFirst("^URN:(?:X-)?(?:OGC|OPENGIS):(?:DEF:)?CRS:(\\w+):(?:[\\d.]*:)?", "$1:")
            .replaceFirst(
                "^HTTPS?://(?:WWW\\.)?OPENGIS\\.NET/DEF/CRS/(\\w+)/[\\d.]+/(\\w+)/?$", "$1:$2")
            .replaceFirst("^HTTPS?://(?:WWW\\.)?OPENGIS\\.NET/GML/SRS/EPSG\\.XML#", "EPSG:")
            .replaceFirst("^HTTPS?://EPSG\\.IO/(\\d+)/?$", "$1")
            .replaceFirst("^\\+?INIT=(\\w+:\\d+)$", "$1")
            .replaceFirst("^(?:(?:EPSG|SRID)[\\s:=_]*)?(\\d+)$", "EPSG:$1");
    if (WGS84_NAMES.contains(code)) {
      return WGS84;
    }
    return switch (code) {
      case "OGC:CRS83", "CRS:83" -> "EPSG:4269";
      case "OGC:CRS27", "CRS:27" -> "EPSG:4267";
      default -> WEB_MERCATOR_NAMES.contains(code) ? "EPSG:3857" : code;
    };
  }
}
