package io.github.octagonhull.compatibility;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.Name;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.feature.SchemaException;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.process.Processors;
import org.geotools.referencing.crs.DefaultGeographicCRS;

/** What a WPS request or a style may rely on in the process, found as GeoServer finds it. */
final class ProcessTranscript {
  static final Name PROCESS = new NameImpl("vec", "OctagonHull");

  private static final List<Map<String, Object>> FIRST_REQUESTS =
      List.of(
          Map.of(),
          Map.of("groupBy", List.of("species"), "maxGroups", 3),
          Map.of("groupBy", List.of("species", "herd", "tag", "area", "adult", "seen")),
          Map.of("groupBy", List.of("species"), "pointsAndLines", true),
          Map.of("groupBy", List.of("species"), "measure", true),
          Map.of("groupBy", List.of("species"), "spherical", true),
          Map.of("spherical", true, "pointsAndLines", true),
          Map.of("buffer", 0.5),
          Map.of("percent", List.of(50.0, 100.0)));

  private ProcessTranscript() {}

  private static List<Map<String, Object>> requests(Release release) throws SchemaException {
    if (release == Release.V0_1) {
      return FIRST_REQUESTS;
    }
    var park =
        new ListFeatureCollection(DataUtilities.createType("park", "geom:Polygon:srid=4326"));
    Object[] square = {"POLYGON ((0 0, 0 60.3, 60.3 60.3, 60.3 0, 0 0))"};
    park.add(SimpleFeatureBuilder.build(park.getSchema(), square, null));
    return List.of(
        Map.of("clean", true),
        Map.of("toCrs", "EPSG:32632"),
        Map.of("period", "seen:month", "groupBy", List.of("species")),
        Map.of("aoo", true),
        Map.of("aoo", true, "cell", "50000"),
        Map.of("shape", "rectangle", "measure", true),
        Map.of("clip", park, "groupBy", List.of("species")));
  }

  /** A line for each input and output. */
  static List<String> parameters() {
    List<String> lines = new ArrayList<>();
    new TreeMap<>(Processors.getParameterInfo(PROCESS))
        .values()
        .forEach(input -> lines.add("input " + describe(input)));
    new TreeMap<>(Processors.getResultInfo(PROCESS, null))
        .values()
        .forEach(output -> lines.add("output " + describe(output)));
    return lines;
  }

  /** For each request, the name and type of every attribute of the result, and then its rows. */
  static List<String> results(Release release) throws SchemaException {
    List<String> lines = new ArrayList<>();
    for (Map<String, Object> request : requests(release)) {
      Map<String, Object> inputs = new TreeMap<>(request);
      Map<String, Object> shown = new TreeMap<>(request);
      shown.replace("clip", "park");
      lines.add("$ " + shown);
      inputs.put("features", sightings());
      var hulls =
          (SimpleFeatureCollection)
              Processors.createProcess(PROCESS).execute(inputs, null).get("result");
      lines.add("type " + hulls.getSchema().getTypeName());
      for (var attribute : hulls.getSchema().getAttributeDescriptors()) {
        lines.add(
            "  " + attribute.getLocalName() + " " + attribute.getType().getBinding().getName());
      }
      for (SimpleFeature hull : DataUtilities.list(hulls)) {
        lines.add(CommandTranscript.rounded(hull.getID() + " " + hull.getAttributes()));
      }
    }
    return lines;
  }

  private static String describe(Parameter<?> parameter) {
    return "%s: %s, %s to %s times, default %s, from %s to %s"
        .formatted(
            parameter.key,
            parameter.type.getName(),
            parameter.minOccurs,
            parameter.maxOccurs,
            parameter.sample,
            parameter.metadata.get(Parameter.MIN),
            parameter.metadata.get(Parameter.MAX));
  }

  /** Three species, whose hulls are a polygon, a line and a point. */
  private static SimpleFeatureCollection sightings() throws SchemaException {
    SimpleFeatureType type =
        SimpleFeatureTypeBuilder.retype(
            DataUtilities.createType(
                "sightings",
                "place:Point,species:String,herd:Integer,tag:java.lang.Long,area:Double,adult:Boolean,seen:java.sql.Date"),
            DefaultGeographicCRS.WGS84);
    var features = new ListFeatureCollection(type);
    for (String sighting :
        List.of(
            "elk 10 60",
            "elk 10.5 60.1",
            "elk 10.2 60.2",
            "elk 10.3 60.6",
            "elk 9.9 60.4",
            "fox 11 61",
            "fox 11.25 61.5",
            "owl 12 59")) {
      String[] parts = sighting.split(" ", 2);
      Object[] values = {
        "POINT (" + parts[1] + ")",
        parts[0],
        7,
        5_000_000_000L,
        2.5,
        true,
        java.sql.Date.valueOf("2020-05-17")
      };
      features.add(SimpleFeatureBuilder.build(type, values, null));
    }
    return features;
  }
}
