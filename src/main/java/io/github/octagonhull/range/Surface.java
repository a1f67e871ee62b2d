package io.github.octagonhull.range;

import java.util.List;

/** What {@link OuterLayers} needs of the plane or the globe. Rings run counter-clockwise. */
interface Surface {
  Site site(double x, double y);

  /** Exactly: 1 for a left turn, -1 for a right turn, 0 for none. */
  int turn(Site a, Site b, Site c);

  /** The exact hull of one site or more; empty if they have none. */
  List<Site> ring(List<Site> sites);

  /** The corners that users are shown, which may leave out what only rounding has made. */
  List<Site> corners(List<Site> sites);

  /** The area of the sites' hull, in any unit. */
  double area(List<Site> sites);

  /** Up to how many corners a changed hull is measured whole, and not only where it changes. */
  int measuredWhole();

  /**
   * The i for which a site lies between the rays from a ring's corner 0 to its corners i and i + 1,
   * or else the nearest such i.
   */
  default int wedge(List<Site> ring, Site site) {
    int right = 1;
    int left = ring.size() - 1;
    while (left - right > 1) {
      int middle = (left + right) >>> 1;
      if (turn(ring.get(0), ring.get(middle), site) > 0) {
        right = middle;
      } else {
        left = middle;
      }
    }
    return right;
  }

  /** Whether a site is in or on a ring that has an area. */
  default boolean covers(List<Site> ring, Site site) {
    if (ring.size() < 3) {
      return false;
    }
    int i = wedge(ring, site);
    return turn(ring.get(i), ring.get(i + 1), site) >= 0
        && turn(ring.get(0), ring.get(i), site) >= 0
        && turn(ring.get(i + 1), ring.get(0), site) >= 0;
  }
}
