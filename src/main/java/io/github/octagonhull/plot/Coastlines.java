package io.github.octagonhull.plot;

import io.github.octagonhull.crs.LayerCrs;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * The world's land, from Natural Earth (public domain), good to a few kilometres.
 *
 * <p>{@code .ci/map-land.java} makes the resource. It is a row of zigzag varints: for each polygon
 * its number of rings, and for each ring its number of points and their steps from the last point.
 */
final class Coastlines {
  static final String CREDIT = "Coastlines: Natural Earth";

  static final double STEPS_PER_DEGREE = 100;

  /** On a narrower map, the coast would put records on the wrong side of it. */
  private static final double LEAST_METRES = 100_000;

  private static final GeometryFactory FACTORY = new GeometryFactory();

  private Coastlines() {}

  /** The land in a part of a map; empty if the system is unknown or the scale does not suit. */
  static Geometry within(Envelope shown, Crs crs) {
    try {
      if (!crs.isKnown() || !suits(shown, crs)) {
        return FACTORY.createPolygon();
      }
      boolean inDegrees = crs.isInDegrees();
      Geometry land = read();
      if (!crs.isSameAs(Crs.wgs84())) {
        Envelope wanted = inDegrees ? new Envelope(-180, 180, -90, 90) : shown;
        land = LayerCrs.of(Crs.wgs84()).reproject(land, crs, wanted, warning -> {});
      }
      Geometry pieces = cut(land, shown, 0);
      for (int shift : inDegrees ? new int[] {-360, 360} : new int[0]) {
        Geometry more = cut(land, shown, shift);
        pieces = more.isEmpty() ? pieces : OverlayNGRobust.overlay(pieces, more, OverlayNG.UNION);
      }
      return pieces;
    } catch (DataException noWayToTheGlobe) {
      return FACTORY.createPolygon(); // The hulls are still worth drawing.
    }
  }

  private static boolean suits(Envelope shown, Crs crs) {
    if (crs.isInDegrees()) {
      return Math.max(shown.getWidth(), shown.getHeight()) * 111_000 >= LEAST_METRES
          && new Envelope(-360, 360, -90, 90).contains(shown.centre())
          && shown.getHeight() < 360;
    }
    return GroundScale.atCentre(shown, crs) * shown.getDiameter() >= LEAST_METRES;
  }

  /** What of the land lies in a box after a shift to the east. */
  private static Geometry cut(Geometry land, Envelope box, int shift) {
    Envelope before = new Envelope(box);
    before.translate(-shift, 0);
    List<Polygon> pieces = new ArrayList<>();
    for (int i = 0; i < land.getNumGeometries(); i++) {
      Geometry piece = land.getGeometryN(i);
      if (before.intersects(piece.getEnvelopeInternal())) {
        if (!before.covers(piece.getEnvelopeInternal())) {
          piece =
              OverlayNGRobust.overlay(piece, FACTORY.toGeometry(before), OverlayNG.INTERSECTION);
        }
        PolygonExtracter.getPolygons(piece, pieces);
      }
    }
    pieces.removeIf(Polygon::isEmpty);
    Geometry all = FACTORY.createMultiPolygon(pieces.toArray(Polygon[]::new));
    return AffineTransformation.translationInstance(shift, 0).transform(all);
  }

  /** The resource's varints, which the web map's script reads too. */
  static byte[] packed() {
    try (InputStream in =
        new GZIPInputStream(
            Objects.requireNonNull(Coastlines.class.getResourceAsStream("land.gz")), 1 << 16)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** In WGS84, cut at the antimeridian. */
  static Geometry read() {
    ByteBuffer bytes = ByteBuffer.wrap(packed());
    List<Polygon> polygons = new ArrayList<>();
    int[] at = {0, 0};
    while (bytes.hasRemaining()) {
      LinearRing[] holes = new LinearRing[next(bytes) - 1];
      LinearRing shell = ring(bytes, at);
      for (int i = 0; i < holes.length; i++) {
        holes[i] = ring(bytes, at);
      }
      polygons.add(FACTORY.createPolygon(shell, holes));
    }
    return FACTORY.createMultiPolygon(polygons.toArray(Polygon[]::new));
  }

  private static LinearRing ring(ByteBuffer bytes, int[] at) {
    Coordinate[] points = new Coordinate[next(bytes) + 1];
    for (int i = 0; i < points.length - 1; i++) {
      at[0] += next(bytes);
      at[1] += next(bytes);
      points[i] = new Coordinate(at[0] / STEPS_PER_DEGREE, at[1] / STEPS_PER_DEGREE);
    }
    points[points.length - 1] = points[0].copy();
    return FACTORY.createLinearRing(points);
  }

  private static int next(ByteBuffer bytes) {
    int bits = 0;
    for (int shift = 0; ; shift += 7) {
      byte part = bytes.get();
      bits |= (part & 127) << shift;
      if (part >= 0) {
        return (bits >>> 1) ^ -(bits & 1);
      }
    }
  }
}
