package io.github.octagonhull.crs;

import java.awt.geom.Point2D;
import java.util.HashMap;
import java.util.Map;
import org.geotools.api.parameter.GeneralParameterDescriptor;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.NoSuchIdentifierException;
import org.geotools.api.referencing.operation.MathTransform2D;
import org.geotools.api.referencing.operation.MathTransformFactory;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.ReferencingFactoryFinder;

/**
 * The projections that GeoTools gets right, given parameters in degrees and metres.
 *
 * @param brokenMeridian NaN, or the one through the centre of a Swiss or Hungarian map, whose
 *     points GeoTools throws far off
 */
record GeoToolsFormulas(MathTransform2D forward, MathTransform2D inverse, double brokenMeridian)
    implements MapFormulas {
  /** In degrees, 2 mm. */
  private static final double SIDESTEP = 2e-8;

  private static final MathTransformFactory FACTORY =
      ReferencingFactoryFinder.getMathTransformFactory(null);

  static MapFormulas of(CrsDefinition crs) {
    DatumDefinition datum = crs.datum();
    refuseAmbiguous(crs);
    Map<String, Double> values = new HashMap<>(crs.parameters());
    values.putIfAbsent(MapParameters.SEMI_MAJOR, datum.radius());
    values.putIfAbsent(MapParameters.SEMI_MINOR, datum.radius() * (1 - datum.flattening()));
    values.put(MapParameters.LONGITUDE, Math.IEEEremainder(crs.centralMeridian(), 360));
    // Of the two by that name, the other mirrors the map.
    String method =
        crs.method().equals(ProjectionDialects.KROVAK) ? "Krovak (North Orientated)" : crs.method();
    try {
      ParameterValueGroup group = FACTORY.getDefaultParameters(method);
      for (GeneralParameterDescriptor wanted : group.getDescriptor().descriptors()) {
        String name = wanted.getName().getCode();
        Double value = values.remove(MapParameters.name(name));
        if (value != null) {
          group.parameter(name).setValue(value.doubleValue());
        }
      }
      values.forEach(
          (name, value) -> {
            if (value != (name.equals(MapParameters.SCALE) ? 1 : 0)) {
              throw Refusals.unsupported(crs.method() + " with the parameter " + name, null);
            }
          });
      if (FACTORY.createParameterizedTransform(group) instanceof MathTransform2D forward) {
        boolean isBroken = Math.abs(crs.parameter(MapParameters.AZIMUTH)) == 90;
        return new GeoToolsFormulas(
            forward, forward.inverse(), isBroken ? crs.centralMeridian() : Double.NaN);
      }
      throw Refusals.unsupported(method, null);
    } catch (NoSuchIdentifierException e) {
      throw Refusals.unsupported(method, e);
    } catch (TransformException e) {
      throw Refusals.unsupported(method + " in reverse", e);
    } catch (FactoryException | IllegalArgumentException | IllegalStateException e) {
      throw Refusals.unusable(
          "the projection " + CrsNames.shown(crs.method()) + " cannot have such parameters", e);
    }
  }

  /** GeoTools draws these on a sphere, and other programs put the same x and y kilometres away. */
  private static void refuseAmbiguous(CrsDefinition crs) {
    String method = CrsNames.key(crs.method());
    // Esri's orthographic map is always on a sphere, and its datums start with D.
    boolean isEllipsoidal = method.equals("ORTHOGRAPHIC") && !crs.datum().name().startsWith("D_");
    if (crs.datum().flattening() != 0
        && (isEllipsoidal || method.contains("VANDERGRINTEN") || method.equals("GNOMONIC"))) {
      throw Refusals.unsupported(crs.method() + " on an ellipsoid", null);
    }
  }

  @Override
  public void toMap(double[] xy, int count) {
    for (int i = 0; i < 2 * count; i += 2) {
      xy[i] = Math.abs(xy[i] - brokenMeridian) < SIDESTEP ? brokenMeridian + SIDESTEP : xy[i];
    }
    apply(forward, xy, count);
  }

  @Override
  public void toGlobe(double[] xy, int count) {
    apply(inverse, xy, count);
  }

  private static void apply(MathTransform2D transform, double[] xy, int count) {
    Point2D.Double point = new Point2D.Double();
    for (int i = 0; i < 2 * count; i += 2) {
      point.setLocation(xy[i], xy[i + 1]);
      try {
        transform.transform(point, point);
      } catch (TransformException | IllegalArgumentException e) {
        // The second comes from GeoTools' own warning, which cannot format a huge angle.
        point.setLocation(Double.NaN, Double.NaN);
      }
      xy[i] = point.x;
      xy[i + 1] = point.y;
    }
  }
}
