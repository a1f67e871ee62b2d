package io.github.octagonhull.crs;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The little that must be read from a {@code .prj} without waiting for GeoTools. */
public final class PrjText {
  private PrjText() {}

  /** Whether it defines longitude and latitude in degrees. */
  public static boolean isInDegrees(String prj) {
    CrsDefinition crs = CrsDefinition.ofPrj(prj);
    return crs == null ? isWgs84(prj) : crs.isInDegrees();
  }

  /** Whether the text gives x as latitude or northing, as that of a GeoTools CRS may. */
  public static boolean isNorthFirst(String wkt) {
    try {
      CrsDefinition crs = WktDefinitionReader.read(wkt);
      return crs != null && crs.axes().isSwapped();
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  public static boolean isWkt2(String prj) {
    return finds("^[A-Z]+CRS\\[", prj);
  }

  /** Restated in WKT 1 if it is WKT 2 that we can read, which GDAL cannot from a {@code .prj}. */
  public static String asWkt1(String wkt) {
    CrsDefinition crs = isWkt2(wkt) ? CrsDefinition.ofPrj(wkt) : null;
    return crs == null ? wkt : WktDefinitionWriter.write(crs);
  }

  public static boolean isWgs84(String prj) {
    return finds("^GEO(GCS|GCRS)\\[.*UNIT\\[\"[^\"]*\",0\\.0174532", prj)
        && !finds("DERIVINGCONVERSION", prj)
        && finds("(DATUM|ENSEMBLE)\\[\"D?(WGS|WORLDGEODETICSYSTEM)(19)?84", prj)
        && finds("PRIMEM\\[\"[^\"]*\",0(\\.0*)?[,\\]]", prj);
  }

  /**
   * Without the axes, since a shapefile has east first whatever they say. The few systems that
   * count westwards keep theirs.
   */
  static String eastFirst(String prj) {
    String text = prj.replace("\uFEFF", "").replace("\0", "").strip();
    return finds("AXIS\\[\"[^\"]*\",WEST", text)
        ? text
        : text.replaceAll("(?i),\\s*AXIS\\s*\\[[^\\]]*\\]", "");
  }

  /** What the definition calls itself. */
  public static String name(String prj) {
    Matcher quoted = Pattern.compile("\"([^\"\\p{Cntrl}]{1,80})").matcher(prj);
    return quoted.find() ? quoted.group(1) : "an unnamed CRS";
  }

  /** The code that the definition as a whole claims to have. */
  static @Nullable String code(String prj) {
    Matcher last =
        Pattern.compile("(?:AUTHORITY|ID)\\[\"(\\w+)\",\"?(\\d+)\"?\\]\\]$").matcher(compact(prj));
    return last.find() ? last.group(1) + ":" + last.group(2) : null;
  }

  private static boolean finds(String pattern, String prj) {
    return Pattern.compile(pattern).matcher(compact(prj)).find();
  }

  /** In capitals, without what writers disagree on: spaces, underscores, a byte-order mark. */
  private static String compact(String prj) {
    return prj.toUpperCase(Locale.ROOT).replaceAll("[\\s_\\x00\\uFEFF]", "");
  }
}
