package io.github.octagonhull.crs;

import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.sphere.Outline;
import io.github.octagonhull.sphere.Place;
import io.github.octagonhull.sphere.SeamCutter;
import io.github.octagonhull.sphere.Vector;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Takes an outline from the globe to the map, as a valid geometry with straight edges. */
public final class GlobeToMapDensifier {
  /** A longer arc may cross its chord in the middle, and seem straight there. */
  private static final double MAX_ARC = Math.toRadians(1);

  /** In degrees, a centimetre. */
  private static final double HAIR = 1e-7;

  private static final GeometryFactory FACTORY = new GeometryFactory();

  private final Projection projection;
  private final ChordTolerance tolerance;

  private GlobeToMapDensifier(Projection projection, ChordTolerance tolerance) {
    this.projection = projection;
    this.tolerance = tolerance;
  }

  public static Geometry finely(Outline outline, Projection projection) {
    return valid(outline, projection, ChordTolerance.FINE);
  }

  /** With no more points than a reprojection needs. */
  static Geometry coarsely(Outline outline, Projection projection) {
    return valid(outline, projection, ChordTolerance.COARSE);
  }

  /** The sides of a hull that is thinner than the tolerance can cross, or coincide. */
  private static Geometry valid(Outline outline, Projection projection, ChordTolerance tolerance) {
    Geometry drawn = new GlobeToMapDensifier(projection, tolerance).draw(outline);
    if (isSound(drawn, outline)) {
      return drawn;
    }
    Geometry closer = new GlobeToMapDensifier(projection, tolerance.tighter()).draw(outline);
    return isSound(closer, outline) ? closer : thickened(drawn, HAIR * projection.degree());
  }

  private static boolean isSound(Geometry drawn, Outline outline) {
    return !outline.isRing() || (drawn instanceof Polygonal && drawn.isValid());
  }

  /** Repairing alone would drop the stretches that have no width, and the points on them. */
  private static Geometry thickened(Geometry drawn, double width) {
    Geometry lines = FACTORY.buildGeometry(LinearComponentExtracter.getLines(drawn, true));
    Geometry thick =
        OverlayNGRobust.union(List.of(GeometryFixer.fix(drawn), lines.buffer(width, 1)));
    Geometry bounds = drawn.getEnvelope();
    // Within its old bounds it stays on the map.
    return bounds.getDimension() < 2
        ? thick.norm()
        : OverlayNGRobust.overlay(thick, bounds, OverlayNG.INTERSECTION).norm();
  }

  private Geometry draw(Outline outline) {
    List<List<Place>> runs = SeamCutter.cut(outline);
    List<Geometry> parts = new ArrayList<>();
    if (isUnbroken(runs, outline.isRing())) {
      CoordinateList whole = new CoordinateList();
      for (List<Place> run : runs) {
        if (!whole.isEmpty()) {
          whole.remove(whole.size() - 1);
        }
        whole.addAll(densify(run), false);
      }
      if (whole.isEmpty()) {
        whole.add(projection.draw(outline.path().get(0)));
      } else if (outline.isRing()) {
        whole.set(whole.size() - 1, whole.get(0).copy());
        checkInsideIsOnMap(whole.toCoordinateArray());
      }
      return part(whole, outline.isRing());
    }
    for (List<Place> piece : outline.isRing() ? SeamCutter.close(runs) : runs) {
      parts.add(part(densify(piece), outline.isRing()));
    }
    parts.sort(Geometry::compareTo);
    return FACTORY.buildGeometry(parts);
  }

  /** Whether each stretch ends on the map where the next begins. A polar map has no seam. */
  private boolean isUnbroken(List<List<Place>> runs, boolean isRing) {
    for (int i = isRing ? 0 : 1; i < runs.size(); i++) {
      Place end = SeamCutter.last(runs.get((i + runs.size() - 1) % runs.size()));
      if (projection.draw(end).distance(projection.draw(runs.get(i).get(0)))
          > HAIR * projection.degree()) {
        return false;
      }
    }
    return true;
  }

  /** A ring around the far side of an azimuthal map is drawn inside out. */
  private void checkInsideIsOnMap(Coordinate[] ring) {
    double large = 10 * projection.degree();
    if (Area.ofRing(ring) > large * large) {
      Coordinate inside = FACTORY.createPolygon(ring).getCentroid().getCoordinate();
      if (Orientation.isCCWArea(ring) == projection.isMirroredAt(inside)) {
        throw new DataException(
            "a hull holds the far side of the layer's projection, which that cannot show:"
                + " write it in longitude and latitude, with "
                + Option.TO_CRS
                + " 4326");
      }
    }
  }

  /** Shaped as the planar hulls are: clockwise, from the lowest and then leftmost vertex. */
  private static Geometry part(CoordinateList list, boolean isRing) {
    Coordinate[] points = CoordinateArrays.removeRepeatedPoints(list.toCoordinateArray());
    if (points.length == 1) {
      return FACTORY.createPoint(points[0]);
    }
    if (!isRing || points.length < 4) {
      return FACTORY.createLineString(points);
    }
    if (Orientation.isCCWArea(points)) {
      CoordinateArrays.reverse(points);
    }
    int lowest = 0;
    for (int i = 1; i < points.length; i++) {
      Coordinate best = points[lowest];
      if (points[i].y < best.y || (points[i].y == best.y && points[i].x < best.x)) {
        lowest = i;
      }
    }
    CoordinateArrays.scroll(points, lowest, true);
    return FACTORY.createPolygon(points);
  }

  private CoordinateList densify(List<Place> run) {
    CoordinateList points = new CoordinateList();
    points.add(projection.draw(run.get(0)));
    for (int i = 1; i < run.size(); i++) {
      Place from = run.get(i - 1);
      Place to = run.get(i);
      int limit = points.size() + ChordTolerance.MAX_POINTS_PER_EDGE;
      addArc(from, to, tolerance.along(from.angleTo(to)), points, limit);
    }
    return points;
  }

  /** Continues the points from the arc's start, which is the last of them, to its end. */
  private void addArc(Place from, Place to, double allowed, CoordinateList points, int limit) {
    double length = from.angleTo(to);
    Coordinate end = projection.draw(to);
    if (length > 2 * allowed) {
      Place middle = middle(from, to);
      Coordinate chord = LineSegment.midPoint(SeamCutter.last(points), end);
      if (length > MAX_ARC || (points.size() < limit && strays(chord, middle, allowed))) {
        addArc(from, middle, allowed, points, limit);
        addArc(middle, to, allowed, points, limit);
        return;
      }
    }
    points.add(end);
  }

  /** Both come back from the map, so that the projection's own error cancels. */
  private boolean strays(Coordinate chord, Place middle, double allowed) {
    Coordinate arc = projection.draw(middle);
    Place onChord = projection.find(chord.x, chord.y);
    Place onArc = projection.find(arc.x, arc.y);
    return onChord == null || onArc == null || onChord.angleTo(onArc) > allowed;
  }

  private static Place middle(Place from, Place to) {
    Vector sum = from.vector().plus(to.vector());
    // Rounding must not take it off a meridian, nor across the seam.
    double between = (from.lon() + to.lon()) / 2;
    double reach = Math.abs(to.lon() - from.lon()) / 2;
    double offset = Math.IEEEremainder(sum.lon() - between, 360);
    return Place.at(between + Math.max(-reach, Math.min(offset, reach)), sum.lat());
  }
}
