package io.github.octagonhull.crs;

import java.util.regex.Matcher;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.NoSuchIdentifierException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.geotools.referencing.wkt.Formattable;

/** A CRS as GeoTools has it. It stands apart so that other runs never load GeoTools. */
public record GeoToolsCrs(CoordinateReferenceSystem definition) {
  public static GeoToolsCrs decode(String code) {
    // GeoTools leaves a system with heights latitude first, whatever it is asked for.
    int epsg = CrsCodes.epsg(code);
    String flat = epsg == 0 ? code : "EPSG:" + EpsgSystems.withoutHeight(epsg);
    try {
      return new GeoToolsCrs(CRS.decode(flat, true));
    } catch (NoSuchIdentifierException e) {
      throw Refusals.unsupported(e.getIdentifierCode(), e);
    } catch (FactoryException | IllegalArgumentException e) {
      throw Refusals.unusable("there is no CRS with the code " + CrsNames.shown(code), e);
    }
  }

  public static GeoToolsCrs parse(String prj) {
    try {
      return new GeoToolsCrs(CRS.parseWKT(PrjText.eastFirst(prj)));
    } catch (FactoryException | RuntimeException e) {
      // GeoTools reads no WKT 2, but that mostly ends with a code.
      String code = PrjText.code(prj);
      if (code != null) {
        return decode(code);
      }
      if (e instanceof NoSuchIdentifierException missing) {
        throw Refusals.unsupported(missing.getIdentifierCode(), missing);
      }
      throw Refusals.unusable("the layer's CRS definition cannot be read", e);
    }
  }

  /** With its axes as they are. */
  public String wkt() {
    return definition instanceof Formattable formattable
        ? formattable.toWKT(Formattable.SINGLE_LINE, false)
        : definition.toWKT();
  }

  /** In terms that GDAL reads. It takes two of GeoTools' projections for others, in silence. */
  public String prj() {
    String text = wkt();
    CrsDefinition crs = CrsDefinition.ofPrj(text);
    if (crs != null) {
      text =
          text.replaceFirst(
              "PROJECTION\\[\"(Oblique_Mercator|Polar Stereographic \\(variant B\\))\"(, AUTHORITY[^\\]]*\\])?",
              Matcher.quoteReplacement("PROJECTION[\"" + crs.method() + "\""));
    }
    // Nor can it read a polar map's axes as GeoTools writes them: "North along 90 deg East".
    return text.contains(" along ") ? PrjText.eastFirst(text) : text;
  }
}
