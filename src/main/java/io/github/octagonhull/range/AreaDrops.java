package io.github.octagonhull.range;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The share of a hull's area that each corner holds up. Without a corner, the hull changes only in
 * its ear, the triangle that it makes with its two neighbours. A site lies in at most three ears,
 * so all corners together take O(n log n) time.
 */
final class AreaDrops {
  private AreaDrops() {}

  /**
   * Empty if the ring has no area.
   *
   * @param others the remaining sites, or at least the corners of their own hull
   */
  static Map<Site, Double> of(Surface surface, List<Site> ring, List<Site> others) {
    int size = ring.size();
    double area = size < 3 ? 0 : surface.area(ring);
    if (!(area > 0)) {
      return Map.of();
    }
    List<List<Site>> inEar = sortIntoEars(surface, ring, others);
    boolean whole = size == 3 || size <= surface.measuredWhole();
    Map<Site, Double> drops = new HashMap<>();
    for (int i = 0; i < size; i++) {
      Site corner = ring.get(i);
      List<Site> before =
          whole ? ring : List.of(ring.get((i + size - 1) % size), corner, ring.get((i + 1) % size));
      List<Site> after = new ArrayList<>(before);
      after.remove(corner);
      after.addAll(inEar.get(i));
      double lost = (whole ? area : surface.area(before)) - surface.area(after);
      drops.put(corner, Math.max(0, Math.min(1, lost / area)));
    }
    return drops;
  }

  private static List<List<Site>> sortIntoEars(Surface surface, List<Site> ring, List<Site> sites) {
    int size = ring.size();
    List<List<Site>> inEar = new ArrayList<>(size);
    ring.forEach(corner -> inEar.add(new ArrayList<>()));
    for (Site site : sites) {
      int wedge = surface.wedge(ring, site);
      for (int i : new int[] {0, wedge, wedge + 1}) {
        if (surface.turn(ring.get((i + size - 1) % size), ring.get((i + 1) % size), site) < 0) {
          inEar.get(i).add(site);
        }
      }
    }
    return inEar;
  }
}
