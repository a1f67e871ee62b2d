package io.github.octagonhull.range;

import io.github.octagonhull.crs.Projection;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The corners of a hull, each with the share of the area that it holds up. */
public final class CornerShares {
  /**
   * A corner of the hull.
   *
   * @param index of the first point at this place
   * @param areaDrop the share of the area that goes with every point at this place: 1 if none is
   *     left, and null if the hull is a point or a line, which has none to share
   */
  public record Share(int index, @Nullable Double areaDrop) {}

  private CornerShares() {}

  /**
   * The corners in the order of the points. There are none if no hemisphere holds a spherical hull.
   * Points that are inside the hull even without its corners may be left out.
   *
   * @param projection null for a planar hull
   */
  public static List<Share> of(
      double[] xs, double[] ys, int count, @Nullable Projection projection) {
    Surface surface = projection == null ? PlanarSurface.PLANE : new SphericalSurface(projection);
    Map<Site, Integer> firsts = new LinkedHashMap<>();
    for (int i = 0; i < count; i++) {
      firsts.putIfAbsent(surface.site(xs[i], ys[i]), i);
    }
    List<Site> others = new ArrayList<>(firsts.keySet());
    List<Site> ring = surface.corners(others);
    Set<Site> onRing = new HashSet<>(ring);
    others.removeIf(onRing::contains);
    Map<Site, Double> drops = AreaDrops.of(surface, ring, others);
    List<Share> shares = new ArrayList<>(ring.size());
    firsts.forEach(
        (site, index) -> {
          if (onRing.contains(site)) {
            shares.add(new Share(index, drops.get(site)));
          }
        });
    return shares;
  }
}
