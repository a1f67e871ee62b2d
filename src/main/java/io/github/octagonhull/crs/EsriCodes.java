package io.github.octagonhull.crs;

import io.github.octagonhull.layer.DataException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Esri's codes, as the text in GeoTools' list. GeoTools' own reading of it depends on what it read
 * before: its cache takes one cylindrical equal-area map for another.
 */
public final class EsriCodes {
  private static final String LIST = "/org/geotools/referencing/epsg/esri/esri.properties";
  private static final String ADVICE = "give its .prj file or WKT instead";

  /** Higher codes are not EPSG's, though people write EPSG before them. */
  private static final int LAST_EPSG = 32_767;

  /** All whose parameters in that list are not Esri's of today, by 55 km or more. */
  private static final Set<String> OUTDATED =
      Set.of("65061", "65062", "65161", "102172", "102584", "102766", "103300");

  private EsriCodes() {}

  /** The text of a {@code .prj} for a normalized code; null if the list is absent or lacks it. */
  public static @Nullable String prj(String code) {
    if (!code.startsWith("ESRI:") && CrsCodes.epsg(code) <= LAST_EPSG) {
      return null;
    }
    String number = code.substring(code.indexOf(':') + 1);
    Properties list = list();
    String text = list.getProperty(number, "");
    if (text.isEmpty() && !list.isEmpty() && code.startsWith("ESRI:")) {
      throw new DataException(
          "GeoTools' list of Esri's codes lacks " + CrsNames.shown(code) + ": " + ADVICE);
    }
    if (!text.isEmpty() && OUTDATED.contains(number)) {
      throw new DataException("GeoTools has an outdated definition of " + code + ": " + ADVICE);
    }
    // The list has some systems that are not Esri's, and not in its dialect.
    return text.contains("DATUM[\"D_") ? text : null;
  }

  private static Properties list() {
    Properties list = new Properties();
    try (InputStream in = EsriCodes.class.getResourceAsStream(LIST)) {
      if (in != null) {
        list.load(in);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return list;
  }
}
