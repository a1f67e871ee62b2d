package io.github.octagonhull.range;

import io.github.octagonhull.crs.LayerCrs;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Words;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/** The polygons that hulls are cut to, in their own system. */
public record MaskLayer(List<Geometry> polygons, Crs crs) {
  /** The mask in the hulls' system, right within their bounds. */
  public ClipMask prepare(
      String option,
      Crs points,
      Crs target,
      Envelope hulls,
      Warnings warnings,
      Runnable checkpoint) {
    String layer = "the " + option + " layer";
    Crs source = crs.isKnown() ? crs : points;
    if (crs.isKnown() != target.isKnown()) {
      warnings.notice(
          crs.isKnown()
              ? "the points declare no CRS, and are taken to be in that of "
                  + layer
                  + ", "
                  + crs.name()
              : layer
                  + " declares no CRS, and is taken to be in that of the points, "
                  + source.name());
    }
    boolean isAsGiven = !target.isKnown() || source.isSameAs(target);
    List<Geometry> parts = new ArrayList<>();
    long repaired = 0;
    long leaping = 0;
    boolean isInDegrees = source.isInDegrees();
    for (Geometry polygon : polygons) {
      checkpoint.run();
      leaping +=
          isInDegrees && leapsTheAntimeridian(polygon, LayerCrs.of(source).isNorthFirst()) ? 1 : 0;
      boolean isValid = polygon.isValid();
      repaired += isValid ? 0 : 1;
      Geometry valid = isValid ? polygon : GeometryFixer.fix(polygon);
      parts.add(isAsGiven ? valid : LayerCrs.of(source).reproject(valid, target, hulls, warnings));
    }
    if (repaired > 0) {
      warnings.doubtful("repaired " + Words.count(repaired, "invalid polygon") + " of " + layer);
    }
    if (leaping > 0) {
      warnings.doubtful(
          (layer + " has " + Words.count(leaping, "polygon") + " with an edge of over 300 degrees,")
              + " which goes the long way round the globe; to cross the antimeridian, cut it there"
              + " or count on past 180");
    }
    List<Geometry> near =
        near(
            parts,
            hulls,
            (target.isKnown() ? target : crs).isInDegrees(),
            LayerCrs.of(target).isNorthFirst());
    if (near.isEmpty()) {
      warnings.doubtful(layer + " lies wholly apart from the hulls; check the CRS of both");
      // A mask needs a polygon, and this one cuts everything away as the whole layer would.
      Envelope beyond = hulls.copy();
      double size = 1 + hulls.getDiameter() + Math.abs(hulls.getMaxX());
      beyond.expandBy(size);
      beyond.translate(4 * size, 0);
      near.add(new GeometryFactory().toGeometry(beyond));
    }
    return new ClipMask(near);
  }

  /** An edge along a pole, or from one side of the map to the other, is meant as it is drawn. */
  private static boolean leapsTheAntimeridian(Geometry polygon, boolean isNorthFirst) {
    int lon = isNorthFirst ? Coordinate.Y : Coordinate.X;
    for (Object ring : LinearComponentExtracter.getLines(polygon)) {
      Coordinate[] path = ((Geometry) ring).getCoordinates();
      for (int i = 1; i < path.length; i++) {
        double leap = Math.abs(path[i].getOrdinate(lon) - path[i - 1].getOrdinate(lon));
        if (leap > 300 && leap < 359.999 && Math.abs(path[i].getOrdinate(1 - lon)) < 89) {
          return true;
        }
      }
    }
    return false;
  }

  /** Those that may touch a hull. In degrees, one side may run from 0 to 360 and the other not. */
  private static List<Geometry> near(
      List<Geometry> parts, Envelope hulls, boolean isInDegrees, boolean isNorthFirst) {
    List<Geometry> near = new ArrayList<>();
    int turns = isInDegrees ? 1 : 0;
    for (int turn = -turns; turn <= turns; turn++) {
      double dx = isNorthFirst ? 0 : 360 * turn;
      double dy = 360 * turn - dx;
      Envelope wanted = hulls.copy();
      wanted.translate(-dx, -dy);
      for (Geometry part : parts) {
        if (part.getEnvelopeInternal().intersects(wanted)) {
          near.add(
              turn == 0 ? part : AffineTransformation.translationInstance(dx, dy).transform(part));
        }
      }
    }
    return near;
  }
}
