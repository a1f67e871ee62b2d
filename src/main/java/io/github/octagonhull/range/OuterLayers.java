package io.github.octagonhull.range;

import io.github.octagonhull.crs.Projection;
import io.github.octagonhull.kernel.SlabTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The corners of a stream's hull, and the corners of what is left without them, each with the first
 * record at its place. That is enough to know the hull without any one corner.
 *
 * <p>A point within the second layer can never join either, as no later point makes a corner of
 * what was none. So this holds the two layers and a batch of their size. It is not thread-safe.
 *
 * @param <T> what is remembered of a record
 */
public final class OuterLayers<T> {
  /** Fewer points than this are not worth two hulls. */
  private static final int MIN_BATCH = 16;

  /** As in {@code HullAccumulator}: 4 KB of table. */
  private static final int MAX_SLABS = 256;

  /**
   * A corner of the hull, where its first record has it.
   *
   * @param areaDrop the share of the area that goes with every record at this place: 1 if none is
   *     left, and null if the hull is a point or a line, which has none to share
   */
  public record Corner<T>(double x, double y, T record, @Nullable Double areaDrop) {}

  private record Visit<T>(Site site, T record) {}

  private final Surface surface;
  private final Comparator<? super T> inputOrder;
  private final Map<Site, Visit<T>> kept = new LinkedHashMap<>(4);
  private List<Site> second = List.of();
  private @Nullable SlabTable interior;
  private int reduceAt = MIN_BATCH;
  private long seen;

  /** No hemisphere holds the points, so they have no hull. */
  private boolean global;

  private OuterLayers(Surface surface, Comparator<? super T> inputOrder) {
    this.surface = surface;
    this.inputOrder = inputOrder;
  }

  public static <T> OuterLayers<T> planar(Comparator<? super T> inputOrder) {
    return new OuterLayers<>(PlanarSurface.PLANE, inputOrder);
  }

  public static <T> OuterLayers<T> spherical(
      Projection projection, Comparator<? super T> inputOrder) {
    return new OuterLayers<>(new SphericalSurface(projection), inputOrder);
  }

  /** Adds the input's next finite point, and asks for its record only if it keeps the point. */
  public void add(double x, double y, Supplier<? extends T> record) {
    seen++;
    if (interior == null || !interior.covers(x, y)) {
      offer(surface.site(x, y), record);
    }
  }

  private void offer(Site site, Supplier<? extends T> record) {
    if (!global && !surface.covers(second, site) && !kept.containsKey(site)) {
      kept.put(site, new Visit<>(site, record.get()));
      if (kept.size() >= reduceAt) {
        reduce();
      }
    }
  }

  /** Adds another part of the input, which may lie before, after or among this one. */
  public void merge(OuterLayers<T> other) {
    seen += other.seen;
    global |= other.global;
    for (Visit<T> visit : other.kept.values()) {
      kept.merge(visit.site, visit, (a, b) -> inputOrder.compare(a.record, b.record) <= 0 ? a : b);
    }
    if (kept.size() >= reduceAt) {
      reduce();
    }
  }

  /** In input order. There are none if no hemisphere holds the points of a spherical hull. */
  public List<Corner<T>> corners() {
    if (global || kept.isEmpty()) {
      return List.of();
    }
    List<Site> ring = surface.corners(new ArrayList<>(kept.keySet()));
    Set<Site> onRing = new HashSet<>(ring);
    Map<Site, Double> drops = AreaDrops.of(surface, ring, keptExcept(onRing));
    List<Corner<T>> corners = new ArrayList<>(ring.size());
    for (Visit<T> visit : kept.values()) {
      Site site = visit.site;
      if (onRing.contains(site)) {
        corners.add(new Corner<>(site.x(), site.y(), visit.record, drops.get(site)));
      }
    }
    corners.sort(Comparator.comparing(Corner::record, inputOrder));
    return corners;
  }

  /** How many points it holds. */
  int size() {
    return kept.size();
  }

  private void reduce() {
    Set<Site> layers = new HashSet<>(surface.ring(new ArrayList<>(kept.keySet())));
    global |= layers.isEmpty();
    List<Site> rest = keptExcept(layers);
    second = global || rest.isEmpty() ? List.of() : surface.ring(rest);
    layers.addAll(second);
    kept.keySet().retainAll(layers);
    reduceAt = kept.size() + Math.max(kept.size(), MIN_BATCH);
    if (surface == PlanarSurface.PLANE && second.size() > 2) {
      // The table is made anew so seldom that it is sized for the points to come.
      int slabs = (int) Math.min(2 * Math.sqrt((double) seen), MAX_SLABS);
      interior = SlabTable.inside(PlanarSurface.points(second).hull(), slabs);
    }
  }

  private List<Site> keptExcept(Set<Site> excluded) {
    List<Site> rest = new ArrayList<>(kept.keySet());
    rest.removeIf(excluded::contains);
    return rest;
  }
}
