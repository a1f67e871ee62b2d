package io.github.octagonhull.engine;

import io.github.octagonhull.crs.Distance;
import io.github.octagonhull.crs.Projection;
import io.github.octagonhull.range.TriangleHull;
import io.github.octagonhull.sphere.Place;
import io.github.octagonhull.sphere.Vector;
import java.util.Arrays;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicMask;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * A group's alpha hull or concave hull, before it is finished.
 *
 * @param polygons through the group's own points; on the globe, their edges stand for great circles
 * @param maxEdge null for a concave hull, and where there is no edge to take the mean of
 */
record ConcaveRange(Geometry polygons, @Nullable Double maxEdge) {
  /**
   * Null where the convex hull is the answer, as the concave hull of places in a row. On the globe,
   * a hemisphere must hold the points.
   */
  static @Nullable ConcaveRange of(
      Grouping grouping, PointArrays points, int from, int to, Runnable checkpoint) {
    Coordinate[] all = new Coordinate[to - from];
    // Adding 0 takes the sign from a zero. Threads deal points in any order, so they are sorted.
    Arrays.setAll(all, i -> new Coordinate(points.xs[from + i] + 0.0, points.ys[from + i] + 0.0));
    Arrays.sort(all);
    Coordinate[] places = CoordinateArrays.removeRepeatedPoints(all);
    HullSettings settings = grouping.settings;
    TriangleHull hull =
        settings.spherical && grouping.projection != null
            ? onTheGlobe(places, grouping.projection, checkpoint)
            : new TriangleHull(places, (a, b) -> places[a].distance(places[b]), checkpoint);
    Distance alpha = settings.alpha;
    Double maxEdge = null;
    if (alpha == null && !hull.hasTriangles()) {
      return null;
    } else if (alpha == null) {
      hull.erode(settings.concave);
    } else if (alpha.hasUnit() || hull.hasTriangles()) {
      maxEdge = alpha.hasUnit() ? grouping.alpha : grouping.alpha * hull.meanEdge();
      hull.removeEdgesOver(maxEdge);
    }
    return new ConcaveRange(hull.outline(places, FinishedHull.FACTORY), maxEdge);
  }

  /** A stereographic map keeps circles, so its Delaunay triangles are those of the globe. */
  private static TriangleHull onTheGlobe(Coordinate[] onMap, Projection map, Runnable checkpoint) {
    Geodesic ellipsoid = map.ellipsoid();
    // Latitudes from the centre of the earth are conformal to a few parts in a million.
    double squash = Math.pow(1 - ellipsoid.Flattening(), 2);
    Coordinate[] degrees = new Coordinate[onMap.length];
    Vector[] vectors = new Vector[onMap.length];
    Vector sum = new Vector(0, 0, 0);
    for (int i = 0; i < onMap.length; i++) {
      checkpoint.run();
      Place place = map.read(onMap[i].x, onMap[i].y);
      Vector up = place.vector();
      degrees[i] = new Coordinate(place.lon(), place.lat());
      vectors[i] = new Vector(up.x(), up.y(), squash * up.z()).unit();
      sum = sum.plus(vectors[i]);
    }
    Vector centre = sum.unit();
    Vector axis = Math.abs(centre.z()) < 0.9 ? new Vector(0, 0, 1) : new Vector(1, 0, 0);
    Vector east = axis.cross(centre).unit();
    Vector north = centre.cross(east);
    Coordinate[] flat = new Coordinate[onMap.length];
    for (int i = 0; i < flat.length; i++) {
      double scale = 1 / (1 + vectors[i].dot(centre));
      flat[i] = new Coordinate(scale * vectors[i].dot(east), scale * vectors[i].dot(north));
    }
    return new TriangleHull(
        flat,
        (a, b) ->
            ellipsoid.Inverse(
                    degrees[a].y, degrees[a].x, degrees[b].y, degrees[b].x, GeodesicMask.DISTANCE)
                .s12,
        checkpoint);
  }

  /** The corners of all rings. */
  int vertices() {
    int count = polygons.getNumPoints();
    for (int i = 0; i < polygons.getNumGeometries() && count > 0; i++) {
      count -= 1 + ((Polygon) polygons.getGeometryN(i)).getNumInteriorRing();
    }
    return count;
  }
}
