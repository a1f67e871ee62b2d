package io.github.octagonhull.layer;

import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.operation.transform.IdentityTransform;
import org.jspecify.annotations.Nullable;

/** Finds the way from one datum's longitude and latitude to WGS84's. */
final class DatumShift {
  private DatumShift() {}

  static MathTransform toWgs84(GeographicCRS source, Warnings warnings, String advice) {
    if (GeoToolsCrs.isEarthAsSphere(source.getDatum().getEllipsoid())) {
      return IdentityTransform.create(2);
    }
    try {
      MathTransform shift = known(source);
      if (shift == null) {
        // An ESRI .prj only names its datum, and the EPSG database has the figures.
        Integer code = CRS.lookupEpsgCode(source, true);
        shift = code == null ? null : known(CRS.decode("EPSG:" + code, true));
      }
      if (shift != null) {
        return shift;
      }
      warnings.doubtful(
          "no shift from the datum "
              + source.getDatum().getName().getCode()
              + " to WGS84 is known, so positions may be some hundred metres off: "
              + advice);
      return CRS.findMathTransform(source, DefaultGeographicCRS.WGS84, true);
    } catch (FactoryException e) {
      throw new DataException("the layer's CRS cannot be converted to WGS84: " + advice, e);
    }
  }

  private static @Nullable MathTransform known(CoordinateReferenceSystem source) {
    try {
      return CRS.findMathTransform(source, DefaultGeographicCRS.WGS84, false);
    } catch (FactoryException e) {
      return null;
    }
  }
}
