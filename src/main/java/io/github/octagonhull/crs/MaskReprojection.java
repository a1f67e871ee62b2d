package io.github.octagonhull.crs;

import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.sphere.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Redraws polygons in another system. They may cover the world, and the other system a county, so
 * they go to longitude and latitude, are cut to the window that matters, and only then projected.
 */
final class MaskReprojection {
  /** In degrees. A chord of 2 km strays from its edge by about 10 cm. */
  private static final double STEP = 0.02;

  /** Where a continent is wanted, longer chords will do: this many across the window. */
  private static final int MAX_STEPS = 4000;

  /** In degrees, more than any datum shift. */
  private static final double MARGIN = 0.1;

  private static final int SAMPLES = 32;
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private final ResolvedCrs source;
  private final ResolvedCrs target;
  private final DatumShift shift;

  MaskReprojection(ResolvedCrs source, ResolvedCrs target, DatumShift shift) {
    this.source = source;
    this.target = target;
    this.shift = shift;
  }

  Geometry apply(Geometry mask, Envelope wanted) {
    if (wanted.isNull()) {
      return FACTORY.createPolygon();
    }
    Envelope window = window(wanted);
    double step = Math.max(STEP, window.maxExtent() / MAX_STEPS);
    double meridian = target.definition().centralMeridian();
    Envelope around = window.copy();
    around.translate(meridian, 0);
    around.expandBy(MARGIN);
    DatumShift local = shift.asAt(around.centre());
    List<Polygon> parts = polygons(mask);
    if (source.definition().isProjected() && parts.size() > 1) {
      // Neighbours are joined before their shared border is redrawn, which would leave slivers.
      parts.removeIf(polygon -> piecesIn(around, polygon, step).isEmpty());
      parts = polygons(union(parts));
    }
    List<Geometry> pieces = new ArrayList<>();
    for (Polygon polygon : parts) {
      pieces.addAll(piecesIn(around, polygon, step));
    }
    Geometry shifted =
        mapped(
            densified(union(pieces), step),
            vertex -> {
              Coordinate moved = local.apply(vertex.x, vertex.y);
              return new Coordinate(moved.x - meridian, moved.y);
            });
    return draw(shifted, window, step);
  }

  /** What lies in a box of longitudes and latitudes, on whichever turn round the globe. */
  private List<Geometry> piecesIn(Envelope box, Polygon polygon, double step) {
    Geometry lonLat = toLonLat(polygon, step);
    List<Geometry> pieces = new ArrayList<>();
    for (int turn = -720; turn <= 720; turn += 360) {
      Envelope turned = box.copy();
      turned.translate(-turn, 0);
      for (Polygon piece : cut(lonLat, turned)) {
        pieces.add(AffineTransformation.translationInstance(turn, 0).transform(piece));
      }
    }
    return pieces;
  }

  /** In degrees of the target's datum, from its central meridian. */
  private Envelope window(Envelope wanted) {
    CrsDefinition crs = target.definition();
    Envelope window = new Envelope();
    boolean leavesMap = false;
    for (Coordinate sample : MapGrid.samples(wanted, SAMPLES)) {
      double[] xy = {sample.x, sample.y};
      if (crs.isProjected()) {
        target.grid().toGlobeChecked(xy, 1);
        xy[0] = Math.IEEEremainder(xy[0] - crs.centralMeridian(), 360);
      } else {
        crs.axes().toEastNorth(xy, 1, crs.unit());
      }
      leavesMap |= Double.isNaN(xy[0]);
      if (!Double.isNaN(xy[0])) {
        window.expandToInclude(xy[0], xy[1]);
      }
    }
    if (window.isNull()) {
      throw Refusals.misfit("the hulls lie off the map of " + target.name());
    }
    double share = (leavesMap ? 4.0 : 1.0) / SAMPLES;
    window.expandBy(MARGIN + window.getWidth() * share, MARGIN + window.getHeight() * share);
    for (int pole = -90; pole <= 90 && crs.isProjected(); pole += 180) {
      Coordinate position = target.grid().toMap(crs.centralMeridian(), pole);
      if (position.isValid() && wanted.covers(position)) {
        window.expandToInclude(new Envelope(-180, 180, pole, pole));
      }
    }
    double reach = crs.isProjected() ? 180 : 540;
    return window.intersection(new Envelope(-reach, reach, -90, 90));
  }

  /** On the source's datum, and from Greenwich. */
  private Geometry toLonLat(Polygon polygon, double step) {
    CrsDefinition crs = source.definition();
    if (!crs.isProjected()) {
      return mapped(polygon, vertex -> source.grid().toGlobe(vertex.x, vertex.y));
    }
    return new Wgs84Reprojection(source.projection(), crs.centralMeridian(), DatumShift.NONE)
        .apply(densified(polygon, step * crs.degree()));
  }

  private Geometry draw(Geometry lonLat, Envelope window, double step) {
    CrsDefinition crs = target.definition();
    if (!crs.isProjected()) {
      return mapped(
          lonLat,
          vertex -> {
            double[] xy = {vertex.x, vertex.y};
            crs.axes().fromEastNorth(xy, 1, crs.unit());
            return new Coordinate(xy[0], xy[1]);
          });
    }
    Projection map = target.projection();
    double lat = window.centre().y;
    boolean isSeamless =
        window.getWidth() == 360
            && map.draw(Place.at(-180, lat)).distance(map.draw(Place.at(180, lat))) < 1;
    // Around a pole the two halves overlap, so that no crack is left where they meet.
    List<Envelope> parts =
        isSeamless
            ? List.of(
                new Envelope(-180 - MARGIN / 2, 1, window.getMinY(), window.getMaxY()),
                new Envelope(-1, 180 + MARGIN / 2, window.getMinY(), window.getMaxY()))
            : List.of(window);
    List<Geometry> drawn = new ArrayList<>();
    for (Envelope part : parts) {
      for (Polygon piece : cut(lonLat, part)) {
        Geometry shown = mapped(densified(piece, step), at -> map.draw(Place.at(at.x, at.y)));
        checkInsideStays(piece, shown, map);
        drawn.add(shown);
      }
    }
    return union(drawn);
  }

  /** A ring around the far side of an azimuthal map is drawn inside out. */
  private void checkInsideStays(Polygon piece, Geometry shown, Projection map) {
    if (piece.getArea() > 1) {
      Coordinate inside = piece.getInteriorPoint().getCoordinate();
      Geometry point = FACTORY.createPoint(map.draw(Place.at(inside.x, inside.y)));
      if (!shown.isWithinDistance(point, map.degree() * MARGIN)) {
        throw new DataException(target.name() + " cannot show all of the mask: cut the mask first");
      }
    }
  }

  private static List<Polygon> cut(Geometry polygons, Envelope box) {
    List<Polygon> pieces = new ArrayList<>();
    for (Polygon polygon : polygons(polygons)) {
      Envelope bounds = polygon.getEnvelopeInternal();
      if (box.covers(bounds)) {
        pieces.add(polygon);
      } else if (box.intersects(bounds)) {
        pieces.addAll(
            polygons(
                OverlayNGRobust.overlay(polygon, FACTORY.toGeometry(box), OverlayNG.INTERSECTION)));
      }
    }
    return pieces;
  }

  private static Geometry mapped(Geometry polygons, UnaryOperator<Coordinate> move) {
    Geometry moved = Wgs84Reprojection.withVertices(polygons, move);
    return moved.isValid() ? moved : GeometryFixer.fix(moved);
  }

  private static Geometry densified(Geometry polygons, double step) {
    Densifier densifier = new Densifier(polygons);
    densifier.setDistanceTolerance(step);
    densifier.setValidate(false);
    return polygons.isEmpty() ? polygons : densifier.getResultGeometry();
  }

  private static Geometry union(List<? extends Geometry> parts) {
    List<Geometry> areas = new ArrayList<>();
    parts.forEach(part -> areas.addAll(polygons(part)));
    return areas.isEmpty()
        ? FACTORY.createPolygon()
        : areas.size() == 1 ? areas.get(0) : OverlayNGRobust.union(areas);
  }

  private static List<Polygon> polygons(Geometry geometry) {
    List<Polygon> polygons = new ArrayList<>();
    PolygonExtracter.getPolygons(geometry, polygons);
    polygons.removeIf(Polygon::isEmpty);
    return polygons;
  }
}
