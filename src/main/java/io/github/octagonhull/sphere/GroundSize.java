package io.github.octagonhull.sphere;

import java.util.List;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;

/** A hull's measures on the ellipsoid. */
public record GroundSize(double areaKm2, double perimeterKm) {
  private static final int WANTED =
      GeodesicMask.DISTANCE | GeodesicMask.AREA | GeodesicMask.LONG_UNROLL;

  /** More than the error of a sliver's area, as a share of the globe. */
  private static final double NOISE = 1e-5;

  /** The share by which the usual area of a spherical hull may differ from that of its drawing. */
  private static final double AGREEMENT = 5e-4;

  /** In radians, 28 km: over it a geodesic stays within 10 cm of the great circle. */
  private static final double SHORT_ARC = Math.toRadians(0.25);

  /**
   * The usual figures join the corners by geodesics, and other tools give the same. But geodesics
   * are not quite the great circles that are drawn, which tells on a long, thin hull.
   */
  public static GroundSize ofSpherical(Outline outline, Geodesic ellipsoid) {
    GroundSize usual = of(outline, ellipsoid);
    if (!outline.isRing() || isStout(outline, usual, ellipsoid)) {
      return usual;
    }
    GroundSize drawn = of(outline.divided(SHORT_ARC), ellipsoid);
    // The hull fits in a hemisphere, so a larger area is that of a sliver turned inside out.
    double area = Math.min(drawn.areaKm2, ellipsoid.EllipsoidArea() / 1e6 - drawn.areaKm2);
    return Math.abs(usual.areaKm2 - area) <= AGREEMENT * area
        ? usual
        : new GroundSize(Math.abs(area), drawn.perimeterKm);
  }

  /**
   * Whether the two areas must agree. A geodesic bends away from a great circle by at most twice
   * the flattening a radian, and a bend of k over a length l encloses k l^3 / 12; this allows four
   * times that.
   */
  private static boolean isStout(Outline outline, GroundSize usual, Geodesic ellipsoid) {
    double cubes = 0;
    List<Place> path = outline.path();
    for (int i = 1; i < path.size(); i++) {
      double arc = path.get(i - 1).angleTo(path.get(i));
      cubes += arc * arc * arc;
    }
    double steradians = 4 * Math.PI * usual.areaKm2 * 1e6 / ellipsoid.EllipsoidArea();
    return steradians < 1 && 8 * ellipsoid.Flattening() * cubes / 12 < AGREEMENT * steradians;
  }

  /**
   * Sums the areas between each edge and the equator. GeographicLib's own polygon would do, but it
   * cannot tell a planar hull of the whole world from one of nothing.
   */
  public static GroundSize of(Outline outline, Geodesic ellipsoid) {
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
