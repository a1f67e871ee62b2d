package io.github.octagonhull.sphere;

import java.util.List;

/**
 * Boxes of longitude and latitude that lie inside a spherical hull, side by side, so that most
 * points are dropped without a sine or a cosine. They may cover too little, never too much.
 *
 * <p>The ends of a box's two meridians are checked against the hull with its exact test. The hull
 * is convex, so it holds the great circles between them. Such a circle bulges towards the pole, so
 * the box's side that faces the equator is moved to the top of that bulge.
 */
public final class MeridianSlabs {
  /** In degrees, a centimetre: a million times what rounding can move a point or a bound. */
  private static final double MARGIN = 1e-7;

  /** Nearer to a pole, a tangent loses the precision that the margin counts on. */
  private static final double LAST_LATITUDE = 89;

  /** With fewer, a slab of a hull around a pole would be wider than a quarter of the globe. */
  private static final int FEWEST = 8;

  private final double west;
  private final double slabsPerDegree;

  /** The least and the greatest latitude of each slab; NaN if it covers nothing. */
  private final double[] bounds;

  /** Of a counter-clockwise ring of at least three corners. */
  public MeridianSlabs(List<Place> corners, Vector[] ring, int wanted) {
    int count = Math.max(wanted, FEWEST);
    double least = 0;
    double most = 0;
    double lon = 0;
    for (int i = 1; i <= corners.size(); i++) {
      lon +=
          Math.IEEEremainder(corners.get(i % corners.size()).lon() - corners.get(i - 1).lon(), 360);
      least = Math.min(least, lon);
      most = Math.max(most, lon);
    }
    double width = Math.min(most - least, 360) / count;
    west = Math.IEEEremainder(corners.get(0).lon() + least, 360);
    slabsPerDegree = 1 / width;
    bounds = new double[2 * count];
    Vector[] normals = new Vector[ring.length];
    for (int i = 0; i < ring.length; i++) {
      normals[i] = ring[i].normalTo(ring[(i + 1) % ring.length]);
    }
    double bulge = 1 / Math.cos(Math.toRadians(width / 2));
    double[] left = inside(west, ring, normals);
    for (int i = 0; i < count; i++) {
      double[] right = inside(west + (i + 1) * width, ring, normals);
      double south = Math.max(left[0], right[0]);
      double north = Math.min(left[1], right[1]);
      bounds[2 * i] = (south > 0 ? stretched(south, bulge) : south) + MARGIN;
      bounds[2 * i + 1] = (north < 0 ? stretched(north, bulge) : north) - MARGIN;
      left = right;
    }
  }

  /** Two latitudes at which a meridian is inside the ring, or NaN. */
  private static double[] inside(double lon, Vector[] ring, Vector[] normals) {
    Vector equator = Vector.towards(Math.IEEEremainder(lon, 360), 0);
    double lowTangent = Double.NEGATIVE_INFINITY;
    double highTangent = Double.POSITIVE_INFINITY;
    for (Vector normal : normals) {
      double tangent = -normal.dot(equator) / normal.z();
      if (normal.z() > 0) {
        lowTangent = Math.max(lowTangent, tangent);
      } else if (normal.z() < 0) {
        highTangent = Math.min(highTangent, tangent);
      }
    }
    double south = Math.max(Math.toDegrees(Math.atan(lowTangent)) + MARGIN, -LAST_LATITUDE);
    double north = Math.min(Math.toDegrees(Math.atan(highTangent)) - MARGIN, LAST_LATITUDE);
    // Checked a little to both sides too, as rounding may put a point in the next slab.
    boolean holds = south < north;
    for (int side = -1; side <= 1 && holds; side += 2) {
      double beside = Math.IEEEremainder(lon + side * MARGIN / 1000, 360);
      holds =
          SphericalHull.encloses(ring, Vector.towards(beside, south))
              && SphericalHull.encloses(ring, Vector.towards(beside, north));
    }
    return holds ? new double[] {south, north} : new double[] {Double.NaN, Double.NaN};
  }

  private static double stretched(double lat, double factor) {
    return Math.toDegrees(Math.atan(Math.tan(Math.toRadians(lat)) * factor));
  }

  /** Whether a whole box is surely inside. One that reaches the antimeridian never is. */
  public boolean coversBox(double minLon, double maxLon, double south, double north) {
    boolean holds =
        minLon >= west
            && minLon > -180
            && maxLon < 180
            && covers(minLon, south)
            && covers(maxLon, south);
    int last = (int) ((maxLon - west) * slabsPerDegree);
    for (int slab = (int) ((minLon - west) * slabsPerDegree); holds && slab <= last; slab++) {
      holds = south > bounds[2 * slab] && north < bounds[2 * slab + 1];
    }
    return holds;
  }

  /** Whether a point is surely inside, and has a longitude from -360 to 360. */
  public boolean covers(double lon, double lat) {
    // A point next to the seam is moved onto it, which may be out of the hull.
    double fromSeam = Math.abs(Math.abs(lon) - 180);
    if (fromSeam > 180 || fromSeam < 2 * Place.SNAP) {
      return false;
    }
    double east = lon - west;
    double slab = (east < 0 ? east + 360 : east >= 360 ? east - 360 : east) * slabsPerDegree;
    if (!(slab >= 0 && 2 * slab < bounds.length)) {
      return false;
    }
    int at = 2 * (int) slab;
    return lat > bounds[at] && lat < bounds[at + 1];
  }
}
