import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.precision.GeometryPrecisionReducer;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/**
 * Makes the land that plot.Coastlines reads, from Natural Earth's 1:10m land (public domain):
 *
 * <pre>
 * npm pack world-atlas@2.0.2 && tar xzf world-atlas-2.0.2.tgz
 * java -cp 'target/cli/lib/*' .ci/map-land.java package/land-10m.json \
 *     src/main/resources/io/github/octagonhull/plot/land.gz
 * </pre>
 */
class MapLand {
  /** In degrees: about the error of the source, so more points would only slow a web map. */
  static final double TOLERANCE = 0.012;

  static final int STEPS_PER_DEGREE = 100;
  static final GeometryFactory FACTORY = new GeometryFactory();

  public static void main(String[] args) throws IOException {
    JsonParser json = new JsonFactory().createParser(new File(args[0]));
    json.nextToken();
    Object topology = parse(json);
    List<Geometry> pieces = new ArrayList<>();
    for (Object rings : list(at(topology, "objects", "land", "geometries", 0, "arcs"))) {
      // On the sphere any ring may come first, so a place is land if an odd number surround it.
      Geometry polygon = FACTORY.createPolygon();
      for (Object arcs : list(rings)) {
        polygon = polygon.symDifference(cutAtAntimeridian(ring(topology, list(arcs))));
      }
      pieces.add(polygon);
    }
    Geometry land = TopologyPreservingSimplifier.simplify(OverlayNGRobust.union(pieces), TOLERANCE);
    land =
        GeometryPrecisionReducer.reduce(
            GeometryFixer.fix(land), new PrecisionModel(STEPS_PER_DEGREE));
    try (OutputStream out = new GZIPOutputStream(new FileOutputStream(args[1]))) {
      write(land, out);
    }
    System.out.println(land.getNumGeometries() + " polygons, " + land.getNumPoints() + " points");
  }

  /** With longitudes that run on past 180, and closed through the south pole if it goes round. */
  static Geometry ring(Object topology, List<?> arcs) {
    List<Coordinate> ring = new ArrayList<>();
    for (Object arc : arcs) {
      int index = (int) (double) arc;
      List<Coordinate> points = arc(topology, index < 0 ? ~index : index);
      if (index < 0) {
        Collections.reverse(points);
      }
      ring.addAll(points);
    }
    for (int i = 1; i < ring.size(); i++) {
      ring.get(i).x += 360 * Math.rint((ring.get(i - 1).x - ring.get(i).x) / 360);
    }
    Coordinate first = ring.get(0);
    Coordinate last = ring.get(ring.size() - 1);
    if (Math.abs(last.x - first.x) > 180) {
      ring.addAll(List.of(new Coordinate(last.x, -90), new Coordinate(first.x, -90)));
    }
    ring.add(first);
    return GeometryFixer.fix(FACTORY.createPolygon(ring.toArray(Coordinate[]::new)));
  }

  static List<Coordinate> arc(Object topology, int index) {
    List<Coordinate> points = new ArrayList<>();
    double[] sum = {0, 0};
    for (Object step : list(at(topology, "arcs", index))) {
      Coordinate point = new Coordinate();
      for (int axis = 0; axis < 2; axis++) {
        sum[axis] += (double) at(step, axis);
        double scale = (double) at(topology, "transform", "scale", axis);
        point.setOrdinate(
            axis, sum[axis] * scale + (double) at(topology, "transform", "translate", axis));
      }
      points.add(point);
    }
    return points;
  }

  static Geometry cutAtAntimeridian(Geometry area) {
    Geometry world = FACTORY.toGeometry(new Envelope(-180, 180, -90, 90));
    List<Geometry> pieces = new ArrayList<>(List.of(FACTORY.createPolygon()));
    for (int shift = -360; shift <= 360; shift += 360) {
      Geometry moved = AffineTransformation.translationInstance(shift, 0).transform(area);
      PolygonExtracter.getPolygons(GeometryFixer.fix(moved).intersection(world), pieces);
    }
    return OverlayNGRobust.union(pieces);
  }

  static void write(Geometry land, OutputStream out) throws IOException {
    long[] previous = {0, 0};
    for (int i = 0; i < land.getNumGeometries(); i++) {
      Geometry rings = ((Polygon) land.getGeometryN(i)).getBoundary();
      write(rings.getNumGeometries(), out);
      for (int r = 0; r < rings.getNumGeometries(); r++) {
        Coordinate[] ring = rings.getGeometryN(r).getCoordinates();
        write(ring.length - 1, out);
        for (int k = 0; k < 2 * (ring.length - 1); k++) {
          long steps = Math.round(ring[k / 2].getOrdinate(k % 2) * STEPS_PER_DEGREE);
          write(steps - previous[k % 2], out);
          previous[k % 2] = steps;
        }
      }
    }
  }

  static void write(long number, OutputStream out) throws IOException {
    long bits = (number << 1) ^ (number >> 63);
    for (; bits > 127; bits >>= 7) {
      out.write((int) (bits & 127) | 128);
    }
    out.write((int) bits);
  }

  static Object parse(JsonParser json) throws IOException {
    if (json.currentToken() == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        items.add(parse(json));
      }
      return items;
    } else if (json.currentToken() == JsonToken.START_OBJECT) {
      Map<String, Object> members = new HashMap<>();
      for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
        json.nextToken();
        members.put(name, parse(json));
      }
      return members;
    }
    return json.currentToken().isNumeric() ? (Object) json.getDoubleValue() : json.getText();
  }

  static Object at(Object node, Object... path) {
    for (Object step : path) {
      node = step instanceof Integer index ? list(node).get(index) : ((Map<?, ?>) node).get(step);
    }
    return node;
  }

  static List<?> list(Object node) {
    return (List<?>) node;
  }
}
