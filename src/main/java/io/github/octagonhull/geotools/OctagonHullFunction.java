package io.github.octagonhull.geotools;

import static org.geotools.filter.capability.FunctionNameImpl.parameter;

import io.github.octagonhull.OctagonHull;
import org.geotools.api.filter.capability.FunctionName;
import org.geotools.filter.FunctionExpressionImpl;
import org.geotools.filter.capability.FunctionNameImpl;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * The filter function {@code octagonHull(geometry)}, for ECQL and SLD: {@link
 * OctagonHull#of(Geometry)} of one feature's geometry. Null gives null.
 */
public final class OctagonHullFunction extends FunctionExpressionImpl {
  private static final FunctionName NAME =
      new FunctionNameImpl(
          "octagonHull", parameter("hull", Geometry.class), parameter("geometry", Geometry.class));

  /** Called by GeoTools. */
  public OctagonHullFunction() {
    super(NAME);
  }

  @Override
  public @Nullable Object evaluate(@Nullable Object feature) {
    Geometry geometry = getExpression(0).evaluate(feature, Geometry.class);
    return geometry == null ? null : OctagonHull.of(geometry);
  }
}
