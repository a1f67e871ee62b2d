package io.github.octagonhull.layer;

import java.util.Set;
import java.util.function.UnaryOperator;
import javax.measure.Quantity;
import javax.measure.Unit;
import net.sf.geographiclib.Geodesic;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.NoSuchIdentifierException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.geotools.referencing.operation.projection.MapProjection;
import org.geotools.referencing.wkt.Formattable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import si.uom.SI;

/** A CRS as GeoTools has it. It stands apart from {@link Crs} so that other runs never load it. */
record GeoToolsCrs(CoordinateReferenceSystem definition) {
  /** What GeoTools' projections call their central meridian. */
  private static final Set<String> MERIDIAN_NAMES =
      Set.of("central_meridian", "longitude_of_center", "longitude_of_origin");

  static GeoToolsCrs decode(String code, String advice) {
    try {
      return new GeoToolsCrs(CRS.decode(code, true));
    } catch (NoSuchIdentifierException e) {
      throw unsupported(e);
    } catch (FactoryException | IllegalArgumentException e) {
      throw new DataException("there is no CRS with the code " + code + ": " + advice, e);
    }
  }

  static GeoToolsCrs parse(String prj, String advice) {
    try {
      return new GeoToolsCrs(CRS.parseWKT(PrjText.eastFirst(prj)));
    } catch (FactoryException | RuntimeException e) {
      // GeoTools reads no WKT 2, but that mostly ends with a code.
      String code = PrjText.code(prj);
      if (code != null) {
        return decode(code, advice);
      }
      if (e instanceof NoSuchIdentifierException missing) {
        throw unsupported(missing);
      }
      throw new DataException("the layer's CRS definition cannot be read: " + advice, e);
    }
  }

  private static DataException unsupported(NoSuchIdentifierException cause) {
    return new DataException(
        "GeoTools does not have the projection "
            + cause.getIdentifierCode()
            + ": convert the layer to longitude and latitude first",
        cause);
  }

  String prj() {
    String text =
        definition instanceof Formattable formattable
            ? formattable.toWKT(Formattable.SINGLE_LINE, false)
            : definition.toWKT();
    // GDAL cannot read a polar map's axes as GeoTools writes them: "North along 90 deg East".
    return text.contains(" along ") ? PrjText.eastFirst(text) : text;
  }

  double longitudeSpan(Envelope bounds) {
    if (!isInDegrees()) {
      return 0;
    }
    return isLatitudeFirst() ? bounds.getHeight() : bounds.getWidth();
  }

  Chart chart(String advice) {
    GeodeticDatum datum = datum(advice);
    Geodesic ellipsoid = ellipsoid(datum.getEllipsoid());
    if (isInDegrees()) {
      return new LonLatChart(ellipsoid, isLatitudeFirst(), advice);
    }
    try {
      MathTransform toGlobe = CRS.findMathTransform(horizontal(), lonLat(datum), true);
      return new ProjectedChart(toGlobe, centralMeridian(), ellipsoid, degree(), advice);
    } catch (FactoryException | TransformException e) {
      throw new DataException("the layer's projection cannot be reversed: " + advice, e);
    }
  }

  UnaryOperator<Geometry> toWgs84(Warnings warnings, String advice) {
    Chart chart = chart(advice);
    CoordinateReferenceSystem base =
        horizontal() instanceof ProjectedCRS projected ? projected.getBaseCRS() : horizontal();
    MathTransform shift =
        DatumShift.toWgs84(
            base instanceof GeographicCRS own ? own : lonLat(datum(advice)), warnings, advice);
    return new Reprojection(chart, centralMeridian(), shift);
  }

  static GeographicCRS lonLat(GeodeticDatum datum) {
    return new DefaultGeographicCRS(
        datum.getName().getCode(), datum, DefaultEllipsoidalCS.GEODETIC_2D);
  }

  /** Whether it is a stand-in: web maps and MODIS put WGS84 latitudes on a sphere. */
  static boolean isEarthAsSphere(Ellipsoid ellipsoid) {
    return ellipsoid.getSemiMajorAxis() == ellipsoid.getSemiMinorAxis()
        && Math.abs(radius(ellipsoid) / Chart.RADIUS - 1) < 0.01;
  }

  private static Geodesic ellipsoid(Ellipsoid ellipsoid) {
    double flattening =
        ellipsoid.isIvfDefinitive()
            ? 1 / ellipsoid.getInverseFlattening()
            : 1 - ellipsoid.getSemiMinorAxis() / ellipsoid.getSemiMajorAxis();
    return isEarthAsSphere(ellipsoid)
        ? Geodesic.WGS84
        : new Geodesic(radius(ellipsoid), flattening);
  }

  private static double radius(Ellipsoid ellipsoid) {
    return ellipsoid.getAxisUnit().getConverterTo(SI.METRE).convert(ellipsoid.getSemiMajorAxis());
  }

  private CoordinateReferenceSystem horizontal() {
    SingleCRS horizontal = CRS.getHorizontalCRS(definition);
    return horizontal == null ? definition : horizontal;
  }

  private GeodeticDatum datum(String advice) {
    if (horizontal() instanceof SingleCRS crs && crs.getDatum() instanceof GeodeticDatum datum) {
      return datum;
    }
    throw new DataException("the layer's CRS is not tied to the globe: " + advice);
  }

  private boolean isInDegrees() {
    return horizontal() instanceof GeographicCRS && Math.abs(degree() - 1) < 1e-9;
  }

  private boolean isLatitudeFirst() {
    return horizontal().getCoordinateSystem().getAxis(0).getDirection().equals(AxisDirection.NORTH);
  }

  /** About how many map units a degree is long. */
  private double degree() {
    Unit<?> unit = horizontal().getCoordinateSystem().getAxis(0).getUnit();
    double radian = unit.isCompatible(SI.METRE) ? Chart.RADIUS : 1;
    return Math.toRadians(radian) / inSystemUnit(unit);
  }

  private static <Q extends Quantity<Q>> double inSystemUnit(Unit<Q> unit) {
    return unit.getConverterTo(unit.getSystemUnit()).convert(1.0);
  }

  private double centralMeridian() {
    MapProjection projection = CRS.getMapProjection(horizontal());
    if (projection != null) {
      for (GeneralParameterValue parameter : projection.getParameterValues().values()) {
        if (MERIDIAN_NAMES.contains(parameter.getDescriptor().getName().getCode())
            && parameter instanceof ParameterValue<?> value) {
          return value.doubleValue();
        }
      }
    }
    return 0;
  }
}
