package io.github.octagonhull.crs;

import static org.geotools.referencing.cs.DefaultCoordinateSystemAxis.GEODETIC_LATITUDE;
import static org.geotools.referencing.cs.DefaultCoordinateSystemAxis.GEODETIC_LONGITUDE;

import java.util.Map;
import java.util.function.Consumer;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.geotools.referencing.operation.transform.IdentityTransform;
import org.jspecify.annotations.Nullable;

/** Finds the way from one datum's longitude and latitude to WGS84's. */
final class DatumShift {
  /** Geographic systems that GeoTools' search misses, as EPSG has renamed their datum. */
  private static final Map<String, Integer> RENAMED =
      Map.of("D_OSGB_1936", 4277, "OSGB_1936", 4277);

  private DatumShift() {}

  /**
   * From the datum's degrees, longitude first.
   *
   * @param base the layer's own geographic CRS, for which EPSG may list an operation
   */
  static MathTransform toWgs84(GeographicCRS base, Consumer<String> doubts, CrsFaults faults) {
    GeodeticDatum datum = base.getDatum();
    if (GeoToolsCrs.isEarthAsSphere(datum.getEllipsoid())) {
      return IdentityTransform.create(2);
    }
    try {
      MathTransform shift = known(base);
      if (shift == null) {
        // An ESRI .prj only names its datum, and the EPSG database has the figures.
        Integer code = epsgCode(datum);
        shift = code == null ? null : known((GeographicCRS) CRS.decode("EPSG:" + code, true));
      }
      if (shift != null) {
        return shift;
      }
      doubts.accept(
          "no shift from the datum "
              + datum.getName().getCode()
              + " to WGS84 is known, so positions may be some hundred metres off: "
              + faults.advice());
      return CRS.findMathTransform(GeoToolsCrs.lonLat(datum), DefaultGeographicCRS.WGS84, true);
    } catch (FactoryException e) {
      throw faults.misfit("the layer's CRS cannot be converted to WGS84", e);
    }
  }

  private static @Nullable Integer epsgCode(GeodeticDatum datum) throws FactoryException {
    String name = datum.getName().getCode();
    if (RENAMED.containsKey(name)) {
      return RENAMED.get(name);
    }
    var latitudeFirst = new DefaultEllipsoidalCS(name, GEODETIC_LATITUDE, GEODETIC_LONGITUDE);
    return CRS.lookupEpsgCode(new DefaultGeographicCRS(name, datum, latitudeFirst), true);
  }

  /** Null if GeoTools knows no shift for this CRS. */
  private static @Nullable MathTransform known(GeographicCRS via) {
    try {
      return ConcatenatedTransform.create(
          CRS.findMathTransform(GeoToolsCrs.lonLat(via.getDatum()), via, true),
          CRS.findMathTransform(via, DefaultGeographicCRS.WGS84, false));
    } catch (FactoryException e) {
      return null;
    }
  }
}
