package io.github.octagonhull.crs;

import static io.github.octagonhull.crs.MapParameters.EASTING;
import static io.github.octagonhull.crs.MapParameters.LATITUDE;
import static io.github.octagonhull.crs.MapParameters.NORTHING;
import static io.github.octagonhull.crs.MapParameters.PARALLEL_1;
import static io.github.octagonhull.crs.MapParameters.PARALLEL_2;

import io.github.octagonhull.message.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Finds what is unlikely about a layer's bounds in a coordinate system. Null stands for nothing.
 */
public final class BoundsCheck {
  private static final double DEGREE = Math.toRadians(Projection.RADIUS);

  /** In metres. Countries stretch one UTM zone over its neighbours. */
  private static final double FAR = 500e3;

  /** A country's datum also serves its islands. */
  private static final double FAR_DEGREES = 10;

  private static final int SAMPLES = 16;

  private BoundsCheck() {}

  /** What the definition alone can tell, without GeoTools. */
  public static @Nullable String impossibility(String prj, Envelope bounds) {
    CrsDefinition crs = CrsDefinition.ofPrj(prj);
    return crs == null ? null : impossibility(crs, bounds);
  }

  /** Whether the bounds are so far from the projection's origin that its area is worth a look. */
  public static boolean isFarFromOrigin(String prj, Envelope bounds) {
    CrsDefinition crs = CrsDefinition.ofPrj(prj);
    if (crs == null || !crs.isProjected()) {
      return false;
    }
    Envelope metres = eastNorth(crs, bounds);
    double across = gap(metres.getMinX(), metres.getMaxX(), crs.parameter(EASTING));
    double up = gap(metres.getMinY(), metres.getMaxY(), crs.parameter(NORTHING));
    if (crs.method().equals(ProjectionDialects.TRANSVERSE_MERCATOR)) {
      return across > FAR || up > (crs.parameter(LATITUDE) % 90 == 0 ? 90 * DEGREE : 3 * FAR);
    }
    return Math.hypot(across, up) > reach(crs);
  }

  /** How many metres from its origin a map of this kind is usually used. */
  private static double reach(CrsDefinition crs) {
    if (crs.parameters().containsKey(PARALLEL_2)) {
      double first = crs.parameter(PARALLEL_1) - crs.parameter(LATITUDE);
      double second = crs.parameter(PARALLEL_2) - crs.parameter(LATITUDE);
      return FAR + 1.5 * DEGREE * Math.max(Math.abs(first), Math.abs(second));
    }
    String method = CrsNames.key(crs.method());
    if (method.matches(".*(AZIMUTHAL|POLAR|POLE|POLYCONIC|NATURALORIGIN).*")) {
      return 40 * DEGREE;
    }
    return crs.parameter(LATITUDE) == 0 ? 200 * DEGREE : 3 * FAR;
  }

  /** What is impossible, or else far from the system's area of use. */
  public static @Nullable String problem(ResolvedCrs crs, Envelope bounds) {
    String impossibility = impossibility(crs.definition(), bounds);
    return impossibility != null ? impossibility : farness(crs, bounds);
  }

  public static @Nullable String farness(ResolvedCrs crs, Envelope bounds) {
    CrsDefinition definition = crs.definition();
    if (!definition.isProjected() && crs.epsg() == CrsDefinition.WGS84.epsg()) {
      return null;
    }
    List<LonLatBox> areas = crs.areasOfUse();
    if (areas.isEmpty()) {
      return isOnMap(crs, bounds) ? null : "the layer lies off the map of " + crs.name();
    }
    double least = Double.POSITIVE_INFINITY;
    for (LonLatBox area : areas) {
      least = Math.min(least, metresOutside(crs, area, bounds));
    }
    return least > (definition.isProjected() ? FAR : FAR_DEGREES * DEGREE)
        ? "the layer lies far outside the area where " + crs.name() + " is used" + where(areas)
        : null;
  }

  private static String where(List<LonLatBox> areas) {
    LonLatBox area = areas.get(0);
    double east = area.east() > 180 ? area.east() - 360 : area.east();
    return " (longitudes %s, latitudes %s)"
        .formatted(range(area.west(), east), range(area.south(), area.north()));
  }

  private static double metresOutside(ResolvedCrs crs, LonLatBox area, Envelope bounds) {
    CrsDefinition definition = crs.definition();
    if (!definition.isProjected()) {
      Envelope box = eastNorth(definition, bounds);
      box.translate(definition.centralMeridian(), 0);
      return DEGREE
          * area.distanceTo(
              new LonLatBox(box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY()));
    }
    Envelope drawn = new Envelope();
    Envelope degrees = new Envelope(area.west(), area.east(), area.south(), area.north());
    for (Coordinate sample : MapGrid.samples(degrees, SAMPLES)) {
      Coordinate position = crs.grid().toMap(sample.x, sample.y);
      if (crs.grid().isOnMap(position.x, position.y)) {
        drawn.expandToInclude(position);
      }
    }
    if (area.east() - area.west() == 360 && !drawn.isNull()) {
      // The samples miss the seam's other side.
      drawn.expandBy(drawn.getWidth() / SAMPLES, 0);
    }
    return drawn.isNull() ? 0 : drawn.distance(bounds) * definition.unit();
  }

  private static boolean isOnMap(ResolvedCrs crs, Envelope bounds) {
    for (Coordinate sample : MapGrid.samples(bounds, SAMPLES)) {
      double[] xy = {sample.x, sample.y};
      crs.grid().toGlobeChecked(xy, 1);
      if (!Double.isNaN(xy[0])) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable String impossibility(CrsDefinition crs, Envelope bounds) {
    if (crs.isProjected()) {
      return looksLikeDegrees(crs, bounds)
          ? extent(bounds) + " look like degrees, not like those of " + CrsNames.shown(crs.name())
          : null;
    }
    Envelope degrees = eastNorth(crs, bounds);
    if (canBeDegrees(degrees)) {
      return null;
    }
    Envelope swapped =
        new Envelope(degrees.getMinY(), degrees.getMaxY(), degrees.getMinX(), degrees.getMaxX());
    return extent(bounds)
        + " cannot be longitude and latitude in degrees"
        + (canBeDegrees(swapped) ? " (are x and y swapped?)" : "");
  }

  /** With longitudes from -180 or from 0, and what rounding or a grid's edge cells add. */
  public static boolean canBeDegrees(Envelope lonLat) {
    return new Envelope(-360.01, 360.01, -90.01, 90.01).covers(lonLat);
  }

  /** A survey around a map's own centre may be as small, and a sketch has whole numbers. */
  private static boolean looksLikeDegrees(CrsDefinition crs, Envelope bounds) {
    boolean isCentredOnZero = Math.hypot(crs.parameter(EASTING), crs.parameter(NORTHING)) < 1e4;
    return canBeDegrees(bounds)
        && crs.unit() < 10
        && !(isCentredOnZero && (bounds.covers(0, 0) || isLocal(crs)))
        && (bounds.getMinX() % 1 != 0 || bounds.getMaxX() % 1 != 0)
        && (bounds.getMinY() % 1 != 0 || bounds.getMaxY() % 1 != 0);
  }

  /** Someone has centred it on their own site. */
  private static boolean isLocal(CrsDefinition crs) {
    return crs.parameter(LATITUDE) != 0 && !crs.parameters().containsKey(PARALLEL_2);
  }

  private static String extent(Envelope bounds) {
    return "coordinates with x %s and y %s"
        .formatted(
            range(bounds.getMinX(), bounds.getMaxX()), range(bounds.getMinY(), bounds.getMaxY()));
  }

  private static String range(double from, double to) {
    return rounded(from) + " to " + rounded(to);
  }

  private static String rounded(double value) {
    return Math.abs(value) >= 1000 && Math.abs(value) < 1e15
        ? Words.count(Math.round(value))
        : Words.number(Math.abs(value) < 1000 ? Math.round(value * 100) / 100.0 : value);
  }

  /** In metres or degrees. */
  private static Envelope eastNorth(CrsDefinition crs, Envelope bounds) {
    double[] xy = {bounds.getMinX(), bounds.getMinY(), bounds.getMaxX(), bounds.getMaxY()};
    crs.axes().toEastNorth(xy, 2, crs.unit());
    return new Envelope(xy[0], xy[2], xy[1], xy[3]);
  }

  private static double gap(double min, double max, double value) {
    return Math.max(0, Math.max(min - value, value - max));
  }
}
