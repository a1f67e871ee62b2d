package io.github.octagonhull.engine;

import io.github.octagonhull.crs.GlobeToMapDensifier;
import io.github.octagonhull.crs.LayerCrs;
import io.github.octagonhull.crs.MapToGlobeDensifier;
import io.github.octagonhull.crs.Projection;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.HullShape;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.range.BoundingShape;
import io.github.octagonhull.range.ClipMask;
import io.github.octagonhull.range.MapSeam;
import io.github.octagonhull.sphere.GroundSize;
import io.github.octagonhull.sphere.Outline;
import io.github.octagonhull.sphere.Place;
import io.github.octagonhull.sphere.SphericalBuffer;
import io.github.octagonhull.sphere.SphericalHull;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * Takes a hull to what is written: its shape, buffer and clipping, then its measures. Thread-safe.
 */
final class HullFinisher {
  private final HullSettings settings;

  /** Null unless the hulls are measured on the globe. */
  private final @Nullable Projection projection;

  private final @Nullable ClipMask mask;

  private final Grouping grouping;
  private final double buffer;

  HullFinisher(Grouping grouping, boolean measures, @Nullable ClipMask mask) {
    this.grouping = grouping;
    this.mask = mask;
    settings = grouping.settings;
    buffer = grouping.buffer;
    projection = measures ? grouping.projection : null;
  }

  FinishedHull finish(SettledHulls hulls, int hull) {
    ConcaveRange range = hulls.concaveOf(hull);
    if (range != null) {
      return finish(range);
    }
    return settings.spherical
        ? finishOnTheGlobe(hulls, hull)
        : finish(geometryOf(hulls, hull), hulls.size(hull));
  }

  private FinishedHull finish(ConcaveRange range) {
    if (range.polygons().isEmpty()) {
      return new FinishedHull(0, range.polygons(), groundSize(range.polygons()), null);
    }
    if (!settings.spherical) {
      return finish(range.polygons(), range.vertices());
    }
    GlobeRange globe =
        new GlobeRange(range.polygons(), Objects.requireNonNull(grouping.projection));
    Geometry drawn = globe.drawn(buffer);
    GroundSize size = buffer > 0 ? drawnSize(drawn, drawn) : globe.size();
    return cut(new FinishedHull(range.vertices(), drawn, size, null));
  }

  private static Geometry geometryOf(SettledHulls hulls, int hull) {
    int size = hulls.size(hull);
    Coordinate[] ring = new Coordinate[size > 2 ? size + 1 : size];
    for (int i = 0; i < ring.length; i++) {
      ring[i] = new Coordinate(hulls.x(hull, i == size ? 0 : i), hulls.y(hull, i == size ? 0 : i));
    }
    if (size == 1) {
      return FinishedHull.FACTORY.createPoint(ring[0]);
    }
    return size == 2
        ? FinishedHull.FACTORY.createLineString(ring)
        : FinishedHull.FACTORY.createPolygon(ring);
  }

  /** The corners of a spherical hull; none if no hemisphere holds it with its buffer. */
  static List<Place> cornersOnTheGlobe(Grouping grouping, SettledHulls hulls, int hull) {
    Projection globe = Objects.requireNonNull(grouping.projection);
    List<Place> places = new ArrayList<>(hulls.size(hull));
    for (int i = 0; i < hulls.size(hull); i++) {
      places.add(globe.read(hulls.x(hull, i), hulls.y(hull, i)));
    }
    List<Place> corners = places.isEmpty() ? places : SphericalHull.corners(places);
    boolean isBuffered = grouping.buffer > 0 && !corners.isEmpty();
    return isBuffered && SphericalBuffer.isGlobal(corners, grouping.buffer, globe.ellipsoid())
        ? List.of()
        : corners;
  }

  private FinishedHull finishOnTheGlobe(SettledHulls hulls, int hull) {
    Projection globe = Objects.requireNonNull(grouping.projection);
    List<Place> corners = cornersOnTheGlobe(grouping, hulls, hull);
    if (corners.isEmpty()) {
      return FinishedHull.GLOBAL;
    }
    corners.forEach(globe::verify);
    List<Place> grown = corners;
    if (buffer > 0) {
      grown = SphericalBuffer.around(corners, buffer, globe.ellipsoid());
      grown.forEach(globe::verify);
    }
    Outline outline = Outline.through(grown);
    Geometry geometry = GlobeToMapDensifier.finely(outline, globe);
    return cut(
        new FinishedHull(
            corners.size(), geometry, GroundSize.ofSpherical(outline, globe.ellipsoid()), null));
  }

  private BoundingShape shapeAround(Geometry hull, HullShape shape) {
    return switch (shape) {
      case HULL -> BoundingShape.hull(hull);
      case RECTANGLE -> BoundingShape.rectangle(hull);
      case CIRCLE -> BoundingShape.circle(hull);
      case ENVELOPE -> BoundingShape.envelope(hull);
    };
  }

  private FinishedHull finish(Geometry hull, int vertices) {
    BoundingShape shape = settings.shape == null ? null : shapeAround(hull, settings.shape);
    Geometry bare = shape == null ? hull : shape.geometry();
    Geometry grown = buffer > 0 ? bare.buffer(buffer) : bare;
    // A distance below the coordinates' precision leaves JTS with nothing.
    Geometry whole = grown.isEmpty() ? bare : grown;
    Geometry written = mask == null ? whole : mask.clip(whole);
    try {
      return new FinishedHull(
          vertices, written, groundSize(written), shape == null ? null : extent(shape));
    } catch (DataException offTheGlobe) {
      throw buffer > 0 && settings.hullCrs().isInDegrees()
          ? new DataException(
              "the buffer is in degrees, and takes a hull far beyond the globe: for one in metres use "
                  + Option.SPHERICAL
                  + " or a projected system",
              offTheGlobe)
          : offTheGlobe;
    }
  }

  /** Of a spherical hull, which keeps the measures of its true edges unless it loses a part. */
  @SuppressWarnings("ReferenceEquality") // The mask returns the very hull if nothing is lost.
  private FinishedHull cut(FinishedHull hull) {
    Geometry whole = hull.geometry();
    Geometry cut = mask == null || whole == null ? whole : mask.clip(whole);
    if (whole == null || cut == null || cut == whole) {
      return hull;
    }
    return new FinishedHull(hull.vertices(), cut, drawnSize(cut, whole), null);
  }

  /**
   * The size of a part of a spherical hull as the map shows it, less the cuts at the map's edge.
   */
  private @Nullable GroundSize drawnSize(Geometry part, Geometry whole) {
    GroundSize drawn = groundSize(part);
    if (drawn == null || projection == null) {
      return null;
    }
    MapSeam seam = new MapSeam(projection);
    // The whole hull has few points, and is seldom on the seam.
    double falseBorder = seam.falseBorderKm(whole) > 0 ? seam.falseBorderKm(part) : 0;
    return new GroundSize(drawn.areaKm2(), drawn.perimeterKm() - falseBorder);
  }

  private FinishedHull.Extent extent(BoundingShape shape) {
    Double azimuth = shape.azimuth();
    if (azimuth != null && LayerCrs.of(settings.hullCrs()).isNorthFirst()) {
      azimuth = (270 - azimuth) % 180;
    }
    double margin = 2 * buffer;
    return new FinishedHull.Extent(shape.length() + margin, shape.width() + margin, azimuth);
  }

  @Nullable GroundSize groundSize(Geometry geometry) {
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
