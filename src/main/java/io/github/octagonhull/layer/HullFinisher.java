package io.github.octagonhull.layer;

import io.github.octagonhull.HullEngine;
import io.github.octagonhull.OctagonHull;
import io.github.octagonhull.crs.LayerCrs;
import io.github.octagonhull.crs.MapToGlobeDensifier;
import io.github.octagonhull.crs.Projection;
import io.github.octagonhull.range.BoundingShape;
import io.github.octagonhull.range.ClipMask;
import io.github.octagonhull.range.MapSeam;
import io.github.octagonhull.sphere.GroundSize;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/**
 * Takes a hull to what is written: its shape, buffer and clipping, then its measures. Thread-safe.
 */
final class HullFinisher {
  private final HullSettings settings;

  /** Null unless the hulls are measured on the globe. */
  private final @Nullable Projection projection;

  private final @Nullable ClipMask mask;

  HullFinisher(HullSettings settings, @Nullable Projection projection, @Nullable ClipMask mask) {
    this.settings = settings;
    this.projection = projection;
    this.mask = mask;
  }

  Geometry hullOf(double[] xy) {
    HullEngine engine = Objects.requireNonNullElse(settings.engine, OctagonHull.engine());
    return engine.of(new PackedCoordinateSequence.Double(xy, 2, 0), FinishedHull.FACTORY);
  }

  /** Of a planar hull. */
  FinishedHull finish(Geometry hull) {
    int vertices = hull.getNumPoints() - (hull.getDimension() == 2 ? 1 : 0);
    BoundingShape shape = settings.shape == null ? null : settings.shape.around(hull);
    Geometry bare = shape == null ? hull : shape.geometry();
    Geometry grown = settings.buffer > 0 ? bare.buffer(settings.buffer) : bare;
    // A distance below the coordinates' precision leaves JTS with nothing.
    Geometry whole = grown.isEmpty() ? bare : grown;
    Geometry written = mask == null ? whole : mask.clip(whole);
    try {
      return new FinishedHull(
          vertices, written, groundSize(written), shape == null ? null : extent(shape));
    } catch (DataException offTheGlobe) {
      throw settings.buffer > 0 && settings.hullCrs().isInDegrees()
          ? new DataException(
              "the buffer is in degrees, and takes a hull far beyond the globe: for one in metres use "
                  + settings.spelling.of("spherical")
                  + " or a projected system",
              offTheGlobe)
          : offTheGlobe;
    }
  }

  /** Of a spherical hull, which keeps the measures of its true edges unless it loses a part. */
  @SuppressWarnings("ReferenceEquality") // The mask returns the very hull if nothing is lost.
  FinishedHull cut(FinishedHull hull) {
    Geometry whole = hull.geometry();
    Geometry cut = mask == null || whole == null ? whole : mask.clip(whole);
    if (whole == null || cut == null || cut == whole) {
      return hull;
    }
    GroundSize drawn = Objects.requireNonNull(groundSize(cut));
    MapSeam seam = new MapSeam(Objects.requireNonNull(projection));
    // The whole hull has few points, and is seldom on the seam.
    double falseBorder = seam.falseBorderKm(whole) > 0 ? seam.falseBorderKm(cut) : 0;
    GroundSize size = new GroundSize(drawn.areaKm2(), drawn.perimeterKm() - falseBorder);
    return new FinishedHull(hull.vertices(), cut, size, null);
  }

  private FinishedHull.Extent extent(BoundingShape shape) {
    Double azimuth = shape.azimuth();
    if (azimuth != null && LayerCrs.of(settings.hullCrs()).isNorthFirst()) {
      azimuth = (270 - azimuth) % 180;
    }
    double margin = 2 * settings.buffer;
    return new FinishedHull.Extent(shape.length() + margin, shape.width() + margin, azimuth);
  }

  private @Nullable GroundSize groundSize(Geometry geometry) {
    if (projection == null) {
      return null;
    }
    double area = 0;
    double perimeter = 0;
    for (int i = 0; i < geometry.getNumGeometries() && !geometry.isEmpty(); i++) {
      List<Geometry> outlines = outlinesOf(geometry.getGeometryN(i));
      for (int ring = 0; ring < outlines.size(); ring++) {
        GroundSize size =
            GroundSize.of(
                MapToGlobeDensifier.finely(outlines.get(ring), projection), projection.ellipsoid());
        area += ring == 0 ? size.areaKm2() : -size.areaKm2();
        perimeter += size.perimeterKm();
      }
    }
    return new GroundSize(area, perimeter);
  }

  /** A point or a line itself; a polygon's shell and then its holes, each as a polygon. */
  private static List<Geometry> outlinesOf(Geometry part) {
    if (!(part instanceof Polygon polygon) || polygon.getNumInteriorRing() == 0) {
      return List.of(part);
    }
    List<Geometry> rings = new ArrayList<>();
    rings.add(FinishedHull.FACTORY.createPolygon(polygon.getExteriorRing()));
    for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
      rings.add(FinishedHull.FACTORY.createPolygon(polygon.getInteriorRingN(hole)));
    }
    return rings;
  }
}
