package io.github.octagonhull.layer;

import java.util.function.UnaryOperator;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.geometry.jts.JTS;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.locationtech.jts.geom.Geometry;

/** Everything that is asked of GeoTools, apart so that other runs never load it. */
record GeoToolsCrs(CoordinateReferenceSystem definition) {
  static GeoToolsCrs decode(String code) {
    try {
      return new GeoToolsCrs(CRS.decode(code, true));
    } catch (FactoryException e) {
      throw new DataException("unknown CRS code " + code, e);
    }
  }

  static GeoToolsCrs parse(String prj) {
    try {
      return new GeoToolsCrs(CRS.parseWKT(prj));
    } catch (FactoryException e) {
      throw new DataException("the layer's CRS cannot be read", e);
    }
  }

  String prj() {
    return definition.toWKT().replaceAll("\\R\\s*", "");
  }

  UnaryOperator<Geometry> toWgs84() {
    return geometry -> {
      try {
        return JTS.transform(
            geometry, CRS.findMathTransform(definition, DefaultGeographicCRS.WGS84, true));
      } catch (FactoryException | TransformException e) {
        throw new DataException("the layer's CRS cannot be converted to WGS84", e);
      }
    };
  }
}
