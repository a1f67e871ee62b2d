package io.github.octagonhull.bench.geotools;

import java.util.List;
import java.util.Map;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.process.Processors;
import org.locationtech.jts.geom.Geometry;

/** Ways through a feature collection. The processes are found and run as GeoServer does it. */
enum ProcessContender {
  COLLECT("`vec:CollectGeometries`, then JTS's hull") {
    @Override
    Object run(SimpleFeatureCollection features) {
      return ((Geometry) execute("CollectGeometries", Map.of("features", features))).convexHull();
    }
  },
  ONE_HULL("`vec:OctagonHull`") {
    @Override
    Object run(SimpleFeatureCollection features) {
      var hulls = (SimpleFeatureCollection) execute("OctagonHull", Map.of("features", features));
      return DataUtilities.first(hulls).getDefaultGeometry();
    }
  },
  GROUPED("`vec:OctagonHull`, 1,000 groups") {
    @Override
    Object run(SimpleFeatureCollection features) {
      return execute("OctagonHull", Map.of("features", features, "groupBy", List.of("species")));
    }
  };

  final String title;

  ProcessContender(String title) {
    this.title = title;
  }

  abstract Object run(SimpleFeatureCollection features);

  private static Object execute(String process, Map<String, Object> inputs) {
    return Processors.createProcess(new NameImpl("vec", process))
        .execute(inputs, null)
        .get("result");
  }
}
