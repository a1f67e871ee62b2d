package io.github.octagonhull.geotools;

import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.HullOptions;
import java.util.ArrayList;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Reads the features that hulls are cut to. */
final class ClipLayer {
  private static final GeometryFactory PLAIN = new GeometryFactory();

  private ClipLayer() {}

  static HullOptions addTo(
      HullOptions options,
      SimpleFeatureCollection clip,
      JobProgress progress,
      RequestLimits limits) {
    List<Geometry> areas = new ArrayList<>();
    try (SimpleFeatureIterator iterator = clip.features()) {
      while (iterator.hasNext()) {
        progress.checkCancelled();
        if (iterator.next().getDefaultGeometry() instanceof Geometry area
            && area.getDimension() == 2) {
          limits.keep(area.getNumPoints());
          // A copy with straight edges: a source may reuse its coordinates, or give curves.
          areas.add(PLAIN.createGeometry(area));
        }
      }
    }
    SimpleFeatureType schema = clip.getSchema();
    return options.clip(
        areas, Crs.of(schema == null ? null : schema.getCoordinateReferenceSystem()));
  }
}
