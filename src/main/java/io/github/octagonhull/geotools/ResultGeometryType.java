package io.github.octagonhull.geotools;

import io.github.octagonhull.engine.HullSettings;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;

/** The geometry type of a result. A shapefile, for one, cannot mix types. */
enum ResultGeometryType {
  POLYGONS(Polygon.class),
  /** For hulls that the antimeridian, a mask or a gap may cut into parts. */
  MULTI_POLYGONS(MultiPolygon.class),
  ANY(Geometry.class);

  private final Class<? extends Geometry> binding;

  ResultGeometryType(Class<? extends Geometry> binding) {
    this.binding = binding;
  }

  static ResultGeometryType of(boolean pointsAndLines, HullSettings settings) {
    if (pointsAndLines) {
      return ANY;
    }
    boolean mayHaveParts =
        settings.spherical || settings.clip != null || settings.gapOption() != null;
    return mayHaveParts ? MULTI_POLYGONS : POLYGONS;
  }

  Class<? extends Geometry> binding() {
    return binding;
  }

  /** The hull as this type holds it; null if it cannot. */
  @Nullable Geometry fit(@Nullable Geometry hull) {
    if (this == MULTI_POLYGONS && hull instanceof Polygon polygon) {
      return polygon.getFactory().createMultiPolygon(new Polygon[] {polygon});
    }
    return this == ANY || hull instanceof Polygonal ? hull : null;
  }
}
