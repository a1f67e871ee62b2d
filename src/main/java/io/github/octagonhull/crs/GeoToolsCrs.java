package io.github.octagonhull.crs;

import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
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
public record GeoToolsCrs(CoordinateReferenceSystem definition) {
  /** What GeoTools' projections call their central meridian. */
  private static final Set<String> MERIDIAN_NAMES =
      Set.of("central_meridian", "longitude_of_center", "longitude_of_origin");

  public static GeoToolsCrs decode(String code, CrsFaults faults) {
    try {
      return new GeoToolsCrs(CRS.decode(code, true));
    } catch (NoSuchIdentifierException e) {
      throw unsupported(e, faults);
    } catch (FactoryException | IllegalArgumentException e) {
      throw faults.misfit("there is no CRS with the code " + code, e);
    }
  }

  public static GeoToolsCrs parse(String prj, CrsFaults faults) {
    try {
      return new GeoToolsCrs(CRS.parseWKT(PrjText.eastFirst(prj)));
    } catch (FactoryException | RuntimeException e) {
      // GeoTools reads no WKT 2, but that mostly ends with a code.
      String code = PrjText.code(prj);
      if (code != null) {
        return decode(code, faults);
      }
      if (e instanceof NoSuchIdentifierException missing) {
        throw unsupported(missing, faults);
      }
      throw faults.misfit("the layer's CRS definition cannot be read", e);
    }
  }

  private static RuntimeException unsupported(NoSuchIdentifierException cause, CrsFaults faults) {
    return faults.refusal(
        "GeoTools does not have the projection "
            + cause.getIdentifierCode()
            + ": convert the layer to longitude and latitude first",
        cause);
  }

  public String prj() {
    String text =
        definition instanceof Formattable formattable
            ? formattable.toWKT(Formattable.SINGLE_LINE, false)
            : definition.toWKT();
    // GDAL cannot read a polar map's axes as GeoTools writes them: "North along 90 deg East".
    return text.contains(" along ") ? PrjText.eastFirst(text) : text;
  }

  public double longitudeSpan(Envelope bounds) {
    if (!isInDegrees()) {
      return 0;
    }
    return isLatitudeFirst() ? bounds.getHeight() : bounds.getWidth();
  }

  public Projection projection(CrsFaults faults) {
    GeodeticDatum datum = datum(faults);
    Geodesic ellipsoid = ellipsoid(datum.getEllipsoid());
    if (isInDegrees()) {
      return new LonLatProjection(ellipsoid, isLatitudeFirst(), faults);
    }
    try {
      MathTransform toGlobe = CRS.findMathTransform(horizontal(), lonLat(datum), true);
      return new GeoToolsProjection(toGlobe, centralMeridian(), ellipsoid, degree(), faults);
    } catch (FactoryException | TransformException e) {
      throw faults.misfit("the layer's projection cannot be reversed", e);
    }
  }

  public UnaryOperator<Geometry> toWgs84(Consumer<String> doubts, CrsFaults faults) {
    Projection projection = projection(faults);
    CoordinateReferenceSystem base =
        horizontal() instanceof ProjectedCRS projected ? projected.getBaseCRS() : horizontal();
    MathTransform shift =
        DatumShift.toWgs84(
            base instanceof GeographicCRS own ? own : lonLat(datum(faults)), doubts, faults);
    return new Wgs84Reprojection(projection, centralMeridian(), shift);
  }

  public String name() {
    return definition.getName().getCode();
  }

  public OptionalInt epsgCode() {
    try {
      Integer code = CRS.lookupEpsgCode(definition, false);
      return code == null ? OptionalInt.empty() : OptionalInt.of(code);
    } catch (FactoryException e) {
      return OptionalInt.empty();
    }
  }

  public PointTransform transformTo(GeoToolsCrs target, CrsFaults faults) {
    try {
      MathTransform transform = CRS.findMathTransform(horizontal(), target.horizontal(), true);
      return (xy, count) -> {
        try {
          transform.transform(xy, 0, xy, 0, count);
        } catch (TransformException e) {
          throw faults.misfit("a point is outside the area of the layer's CRS", e);
        }
      };
    } catch (FactoryException e) {
      throw faults.misfit("the layer's CRS cannot be converted", e);
    }
  }

  static GeographicCRS lonLat(GeodeticDatum datum) {
    return new DefaultGeographicCRS(
        datum.getName().getCode(), datum, DefaultEllipsoidalCS.GEODETIC_2D);
  }

  /** Whether it is a stand-in: web maps and MODIS put WGS84 latitudes on a sphere. */
  static boolean isEarthAsSphere(Ellipsoid ellipsoid) {
    return ellipsoid.getSemiMajorAxis() == ellipsoid.getSemiMinorAxis()
        && Math.abs(radius(ellipsoid) / Projection.RADIUS - 1) < 0.01;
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

  private GeodeticDatum datum(CrsFaults faults) {
    if (horizontal() instanceof SingleCRS crs && crs.getDatum() instanceof GeodeticDatum datum) {
      return datum;
    }
    throw faults.misfit("the layer's CRS is not tied to the globe", null);
  }

  public boolean isInDegrees() {
    return horizontal() instanceof GeographicCRS && Math.abs(degree() - 1) < 1e-9;
  }

  private boolean isLatitudeFirst() {
    return horizontal().getCoordinateSystem().getAxis(0).getDirection().equals(AxisDirection.NORTH);
  }

  /** About how many map units a degree is long. */
  private double degree() {
    Unit<?> unit = horizontal().getCoordinateSystem().getAxis(0).getUnit();
    double radian = unit.isCompatible(SI.METRE) ? Projection.RADIUS : 1;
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
