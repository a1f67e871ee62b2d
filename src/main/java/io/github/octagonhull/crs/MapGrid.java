package io.github.octagonhull.crs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Takes a system's own x and y, in its unit and axis order, to longitude from Greenwich and
 * latitude on its datum, and back. It works in place on pairs, and a point without an answer
 * becomes NaN. Thread-safe.
 */
final class MapGrid {
  /** How many metres a place may move on its way to the map and back. */
  static final double MAX_DRIFT = 100;

  private static final double MAX_DRIFT_DEGREES = Math.toDegrees(MAX_DRIFT / Projection.RADIUS);

  private static final double SURE_LATITUDE = 85;

  private final CrsDefinition crs;
  private final double sureReach;
  private final double centralMeridian;
  private final @Nullable MapFormulas formulas;

  MapGrid(CrsDefinition crs) {
    this.crs = crs;
    centralMeridian = crs.centralMeridian();
    sureReach = sureReach(crs.method());
    formulas =
        switch (crs.method()) {
          case "" -> null;
          case ProjectionDialects.CYLINDRICAL_EQUAL_AREA, ProjectionDialects.EQUAL_EARTH ->
              new EqualAreaFormulas(crs);
          case ProjectionDialects.ROBINSON -> new RobinsonFormulas(crs);
          default -> GeoToolsFormulas.of(crs);
        };
  }

  Coordinate toGlobe(double x, double y) {
    double[] xy = {x, y};
    fromAxes(xy, 1);
    if (formulas != null) {
      formulas.toGlobe(xy, 1);
    }
    return new Coordinate(xy[0], xy[1]);
  }

  Coordinate toMap(double lon, double lat) {
    double[] xy = {Math.IEEEremainder(lon, 360), lat};
    if (formulas != null) {
      formulas.toMap(xy, 1);
    }
    toAxes(xy, 1);
    return new Coordinate(xy[0], xy[1]);
  }

  /** Projections give nonsense far from home instead of failing, so each point is taken back. */
  void toGlobeChecked(double[] xy, int count) {
    fromAxes(xy, count);
    if (formulas != null) {
      double[] given = Arrays.copyOf(xy, 2 * count);
      formulas.toGlobe(xy, count);
      double[] back = Arrays.copyOf(xy, 2 * count);
      formulas.toMap(back, count);
      for (int i = 0; i < 2 * count; i += 2) {
        boolean returns =
            Math.abs(back[i + 1] - given[i + 1]) <= MAX_DRIFT
                && (Math.abs(back[i] - given[i]) <= MAX_DRIFT || mayWrap(given[i], xy[i]));
        xy[i] = returns ? xy[i] : Double.NaN;
      }
    }
    for (int i = 0; i < 2 * count; i += 2) {
      if (!(Math.abs(xy[i] - centralMeridian) <= 360 + LonLatProjection.OVERSHOOT
          && Math.abs(xy[i + 1]) <= 90 + LonLatProjection.OVERSHOOT)) {
        xy[i] = Double.NaN;
      }
      xy[i + 1] = Math.max(-90, Math.min(xy[i + 1], 90));
    }
  }

  /** The seam is on both sides of a map, and web maps run on into the next world. */
  private boolean mayWrap(double easting, double lon) {
    return Math.abs(Math.IEEEremainder(lon - centralMeridian, 360)) > 180 - MAX_DRIFT_DEGREES
        || (crs.method().equals(ProjectionDialects.WEB_MERCATOR)
            && Math.abs(easting) < 2 * Math.PI * crs.datum().radius());
  }

  void toMapChecked(double[] xy, int count) {
    for (int i = 0; i < 2 * count; i += 2) {
      xy[i] = Math.abs(xy[i]) <= 180 ? xy[i] : Math.IEEEremainder(xy[i], 360);
    }
    if (formulas != null) {
      double[] given = Arrays.copyOf(xy, 2 * count);
      formulas.toMap(xy, count);
      for (int i = 0; i < 2 * count; i += 2) {
        boolean isRight =
            isOnMap(xy[i] / crs.unit(), xy[i + 1] / crs.unit())
                && (isSure(given[i], given[i + 1])
                    || returns(formulas, xy[i], xy[i + 1], given[i], given[i + 1]));
        xy[i] = isRight ? xy[i] : Double.NaN;
      }
    }
    toAxes(xy, count);
  }

  /** Whether the formulas are known to hold at a place, which spares it the slow way back. */
  private boolean isSure(double lon, double lat) {
    double across = Math.abs(lon - centralMeridian);
    return Math.abs(lat) <= SURE_LATITUDE
        && (across < sureReach || Math.abs(across - 360) < sureReach);
  }

  /** In degrees from the central meridian. A series fails far from it, the rest at the far side. */
  private static double sureReach(String method) {
    return switch (method) {
      case ProjectionDialects.TRANSVERSE_MERCATOR -> 9;
      case ProjectionDialects.LAMBERT_AZIMUTHAL -> 170;
      case ProjectionDialects.WEB_MERCATOR,
          ProjectionDialects.CYLINDRICAL_EQUAL_AREA,
          ProjectionDialects.EQUAL_EARTH,
          ProjectionDialects.ALBERS,
          ProjectionDialects.LAMBERT_CONIC_1SP,
          ProjectionDialects.LAMBERT_CONIC_2SP ->
          180;
      default -> 0;
    };
  }

  private static boolean returns(MapFormulas formulas, double x, double y, double lon, double lat) {
    double[] back = {x, y};
    formulas.toGlobe(back, 1);
    return Math.abs(back[1] - lat) <= MAX_DRIFT_DEGREES && isSameMeridian(back[0] - lon, lat);
  }

  private static boolean isSameMeridian(double difference, double lat) {
    return Math.abs(difference) <= MAX_DRIFT_DEGREES
        || Math.abs(Math.IEEEremainder(difference, 360)) * Math.cos(Math.toRadians(lat))
            <= MAX_DRIFT_DEGREES;
  }

  /** No map reaches 10,000 degrees' lengths from its origin, except to show infinity. */
  boolean isOnMap(double x, double y) {
    return Math.abs(x) + Math.abs(y) < 1e4 * crs.degree();
  }

  /** A lattice with so many steps each way. */
  static List<Coordinate> samples(Envelope box, int steps) {
    List<Coordinate> samples = new ArrayList<>();
    for (int i = 0; i <= steps; i++) {
      for (int j = 0; j <= steps; j++) {
        samples.add(
            new Coordinate(
                box.getMinX() + box.getWidth() * i / steps,
                box.getMinY() + box.getHeight() * j / steps));
      }
    }
    return samples;
  }

  private void fromAxes(double[] xy, int count) {
    crs.axes().toEastNorth(xy, count, crs.unit());
    for (int i = 0; formulas == null && centralMeridian != 0 && i < 2 * count; i += 2) {
      xy[i] += centralMeridian;
    }
  }

  private void toAxes(double[] xy, int count) {
    for (int i = 0; formulas == null && centralMeridian != 0 && i < 2 * count; i += 2) {
      xy[i] = Math.IEEEremainder(xy[i] - centralMeridian, 360);
    }
    crs.axes().fromEastNorth(xy, count, crs.unit());
  }
}
