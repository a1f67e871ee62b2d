package io.github.octagonhull.layer;

import java.util.List;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;

/** A hull's measures on the ellipsoid. */
record GroundSize(double areaKm2, double perimeterKm) {
  private static final int WANTED =
      GeodesicMask.DISTANCE | GeodesicMask.AREA | GeodesicMask.LONG_UNROLL;

  /** More than the error of a sliver's area, as a share of the globe. */
  private static final double NOISE = 1e-5;

  /** Of an outline that fits in a hemisphere, its corners joined by the ellipsoid's geodesics. */
  static GroundSize ofSpherical(Outline outline, Geodesic ellipsoid) {
    GroundSize size = of(outline, ellipsoid);
    // Geodesics are not quite great circles, and can turn a long sliver inside out.
    double rest = Math.abs(ellipsoid.EllipsoidArea() / 1e6 - size.areaKm2);
    return new GroundSize(Math.min(size.areaKm2, rest), size.perimeterKm);
  }

  /**
   * Sums the areas between each edge and the equator. GeographicLib's own polygon would do, but it
   * cannot tell a planar hull of the whole world from one of nothing.
   */
  static GroundSize of(Outline outline, Geodesic ellipsoid) {
    double metres = 0;
    double squareMetres = 0;
    double degreesEast = 0;
    List<Place> path = outline.path();
    for (int i = 1; i < path.size(); i++) {
      Place from = path.get(i - 1);
      Place to = path.get(i);
      GeodesicData edge = ellipsoid.Inverse(from.lat(), from.lon(), to.lat(), to.lon(), WANTED);
      metres += edge.s12;
      squareMetres -= edge.S12;
      degreesEast += edge.lon2 - edge.lon1;
    }
    double globe = ellipsoid.EllipsoidArea();
    if (Math.abs(degreesEast) > 180) {
      squareMetres += globe / 2; // The ring goes round a pole.
    } else if (squareMetres < -NOISE * globe) {
      squareMetres += globe; // It holds both.
    }
    return new GroundSize(outline.isRing() ? Math.abs(squareMetres) / 1e6 : 0, metres / 1e3);
  }
}
