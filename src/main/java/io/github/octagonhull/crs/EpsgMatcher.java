package io.github.octagonhull.crs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * Recognises a definition as an EPSG system: its datum by name, and its map by where it puts a few
 * points, since the same map can be stated by different parameters.
 */
final class EpsgMatcher {
  /** In metres. Writers round a false origin in feet, and angles in minutes. */
  private static final double TOLERANCE = 0.5;

  private EpsgMatcher() {}

  /** The system that agrees in all but perhaps its axes' order, by code or name if several do. */
  static @Nullable CrsDefinition match(CrsDefinition crs) {
    String name = CrsNames.key(crs.name());
    List<EpsgSystems.Entry> entries = new ArrayList<>(EpsgSystems.like(crs));
    entries.removeIf(entry -> entry.code() != crs.epsg() && mayBeCoincidence(crs, entry.name()));
    entries.sort(
        Comparator.comparing((EpsgSystems.Entry entry) -> entry.code() != crs.epsg())
            .thenComparing(entry -> !CrsNames.key(entry.name()).equals(name)));
    for (EpsgSystems.Entry entry : entries) {
      CrsDefinition listed = EpsgSystems.byCode(entry.code());
      // Only its name tells that one of Esri's Cassini grids counts south and west.
      boolean lacksAxes = crs.method().equals("Cassini") && CrsNames.key(entry.name()).equals(name);
      if (listed != null
          && isSameMap(listed, crs.with(lacksAxes ? listed.axes() : crs.axes().inFiles()))) {
        return listed;
      }
    }
    return null;
  }

  /** Finland and Albania can have the same zone on one meridian, so a word must be shared too. */
  private static boolean mayBeCoincidence(CrsDefinition crs, String listedName) {
    return crs.method().equals(ProjectionDialects.TRANSVERSE_MERCATOR)
        && crs.parameter(MapParameters.LATITUDE) == 0
        && Collections.disjoint(
            CrsNames.words(crs.name()),
            CrsNames.words(listedName.substring(listedName.indexOf('/') + 1)));
  }

  /** Whether a longitude and latitude have the same x and y in both. */
  static boolean isSameMap(CrsDefinition a, CrsDefinition b) {
    if (a.isProjected() != b.isProjected()
        || !a.axes().equals(b.axes())
        || Math.abs(a.unit() / b.unit() - 1) > 1e-8
        || Math.abs(Math.IEEEremainder(a.centralMeridian() - b.centralMeridian(), 360)) > 1e-5) {
      return false;
    }
    if (a.method().equals(b.method()) && a.parameters().equals(b.parameters())) {
      return true;
    }
    try {
      return drawsAlike(a, new MapGrid(a), new MapGrid(b));
    } catch (RuntimeException unsupported) {
      return false;
    }
  }

  private static boolean drawsAlike(CrsDefinition crs, MapGrid first, MapGrid second) {
    double home =
        crs.parameters()
            .getOrDefault(MapParameters.PARALLEL_1, crs.parameter(MapParameters.LATITUDE));
    for (int step = 1; step <= 3; step++) {
      double lon = crs.centralMeridian() + step % 3;
      double lat = home - Math.copySign(step, home);
      Coordinate drawn = first.toMap(lon, lat);
      if (!(drawn.distance(second.toMap(lon, lat)) * crs.unit() < TOLERANCE)) {
        return false;
      }
    }
    return true;
  }
}
