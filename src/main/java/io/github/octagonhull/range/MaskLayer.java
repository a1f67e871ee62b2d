package io.github.octagonhull.range;

import io.github.octagonhull.crs.LayerCrs;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.SegmentStringUtil;

/** The polygons that hulls are cut to, in their own system. */
public final class MaskLayer {
  /** Each crossing adds a face to the repair, and this many still fit in 256 MB. */
  private static final int MAX_CROSSINGS = 25_000;

  private final List<Geometry> polygons;
  private final Crs crs;
  private final BitSet invalid = new BitSet();

  /**
   * Takes polygons, which need not be valid.
   *
   * @throws IllegalArgumentException if they are too tangled to repair
   */
  public MaskLayer(List<Geometry> polygons, Crs crs) {
    this.polygons = polygons;
    this.crs = crs;
    CrossingCounter crossings = new CrossingCounter();
    for (int i = 0; i < polygons.size(); i++) {
      if (!polygons.get(i).isValid()) {
        invalid.set(i);
        new MCIndexNoder(crossings)
            .computeNodes(SegmentStringUtil.extractBasicSegmentStrings(polygons.get(i)));
      }
      if (crossings.isDone()) {
        throw new IllegalArgumentException(
            ("the mask's outlines cross themselves more than " + Words.count(MAX_CROSSINGS))
                + " times, which is too often to repair; are its vertices in the right order?");
      }
    }
  }

  /** The mask in the hulls' system, right within their bounds. */
  public ClipMask prepare(
      Crs points, Crs target, Envelope hulls, Warnings warnings, Runnable checkpoint) {
    String layer = "the " + Option.CLIP + " layer";
    Crs source = crs.isKnown() ? crs : points;
    if (crs.isKnown() != target.isKnown()) {
      String guess =
          crs.isKnown()
              ? "the points declare no CRS, and are taken to be in that of " + layer
              : layer + " declares no CRS, and is taken to be in that of the points";
      warnings.report(Diagnostic.notice(Diagnostic.Kind.MASK, guess + ", " + source.name()));
    }
    boolean isAsGiven = !target.isKnown() || source.isSameAs(target);
    List<Geometry> parts = new ArrayList<>();
    long repaired = invalid.cardinality();
    long leaping = 0;
    boolean isInDegrees = source.isInDegrees();
    for (int i = 0; i < polygons.size(); i++) {
      Geometry polygon = polygons.get(i);
      checkpoint.run();
      leaping +=
          isInDegrees && leapsTheAntimeridian(polygon, LayerCrs.of(source).isNorthFirst()) ? 1 : 0;
      parts.add(invalid.get(i) ? GeometryFixer.fix(polygon) : polygon);
    }
    if (!isAsGiven) {
      // All at once, so that shared borders and the cut at the antimeridian vanish.
      Geometry all = new GeometryFactory().buildGeometry(parts);
      parts = List.of(LayerCrs.of(source).reproject(all, target, hulls, warnings));
    }
    if (repaired > 0) {
      doubt(warnings, "repaired " + Words.count(repaired, "invalid polygon") + " of " + layer);
    }
    if (leaping > 0) {
      doubt(
          warnings,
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
      doubt(warnings, layer + " lies wholly apart from the hulls; check the CRS of both");
      // A mask needs a polygon, and this one cuts everything away as the whole layer would.
      Envelope beyond = hulls.copy();
      double size = 1 + hulls.getDiameter() + Math.abs(hulls.getMaxX());
      beyond.expandBy(size);
      beyond.translate(4 * size, 0);
      near.add(new GeometryFactory().toGeometry(beyond));
    }
    return new ClipMask(near);
  }

  private static void doubt(Warnings warnings, String text) {
    warnings.report(Diagnostic.doubt(Diagnostic.Kind.MASK, text));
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

  private static final class CrossingCounter implements SegmentIntersector {
    private final LineIntersector lines = new RobustLineIntersector();
    private int count;

    @Override
    public void processIntersections(SegmentString a, int i, SegmentString b, int j) {
      lines.computeIntersection(
          a.getCoordinate(i), a.getCoordinate(i + 1), b.getCoordinate(j), b.getCoordinate(j + 1));
      count += lines.isProper() ? 1 : 0;
    }

    @Override
    public boolean isDone() {
      return count > MAX_CROSSINGS;
    }
  }
}
