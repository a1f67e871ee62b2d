package io.github.octagonhull.engine;

import io.github.octagonhull.range.OccupiedCells;
import io.github.octagonhull.record.Batch;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Envelope;

/** Makes the hulls of one partition after another, once all is read. For one thread. */
final class Settler {
  private final Grouping grouping;
  private final HullSettings settings;
  private final GroupStore store;
  private final HullSurface surface;
  private final Runnable checkpoint;
  private final PointArrays sorted;
  private final PointArrays central;
  private final OuterLayers layers;
  private final GroupTotals totals = new GroupTotals();
  private final Envelope bounds = new Envelope();

  Settler(Grouping grouping, Runnable checkpoint) {
    this.grouping = grouping;
    this.checkpoint = checkpoint;
    settings = grouping.settings;
    store = grouping.store;
    surface = store.surface;
    sorted = new PointArrays(0, settings.corners);
    central = new PointArrays(0, settings.corners);
    layers = new OuterLayers(surface, settings.corners);
  }

  /** If it lets go, the partition's points are freed, and no more may be added. */
  SettledHulls settle(Partition partition, boolean letsGo) {
    int[] ends = partition.sortInto(sorted);
    Deque<double[]> spare = letsGo ? partition.release() : new ArrayDeque<>();
    SettledHulls hulls =
        new SettledHulls(ends.length, Math.max(1, settings.percents.size()), spare);
    for (int member = 0, start = 0; member < ends.length; start = ends[member++]) {
      if (ends[member] > start) {
        settle(hulls, partition.groupOf(member), start, ends[member]);
      }
    }
    spare.clear();
    return hulls;
  }

  private void settle(SettledHulls hulls, int group, int from, int to) {
    checkpoint.run();
    Screen screen = store.screenOf(group);
    totals.clear(0);
    if (screen != null) {
      totals.add(0, store.totals, screen.number());
    }
    store.count(sorted, from, to, screen, totals, 0);
    long features = totals.features(0);
    if (features < settings.minFeatures) {
      hulls.smallGroups++;
      return;
    }
    int member = Partition.memberOf(group);
    if (!settings.spherical) {
      measure(hulls, member, from, to);
    }
    if (!settings.percents.isEmpty()) {
      settlePercents(hulls, member, from, to);
      return;
    }
    OccupiedCells cells = settings.aoo ? store.cells.of(group) : null;
    int[] ring =
        addHull(hulls, member, 0, sorted, from, to, features, cells == null ? 0 : cells.size());
    findStray(hulls, member, sorted, from, to, ring);
  }

  /** The points must be the whole group's, as the mean is. */
  private void findStray(
      SettledHulls hulls, int member, PointArrays points, int from, int to, int[] ring) {
    if (totals.features(0) >= StrayPlaces.FEWEST_FEATURES
        && ring.length > 2
        && settings.gapOption() == null) {
      Corner stray =
          StrayPlaces.find(
              surface, layers, points, from, to, ring, totals.meanX(0), totals.meanY(0));
      if (stray != null) {
        hulls.strays.put(member, stray);
      }
    }
  }

  private void measure(SettledHulls hulls, int member, int from, int to) {
    bounds.setToNull();
    for (int i = from; i < to; i++) {
      bounds.expandToInclude(sorted.xs[i], sorted.ys[i]);
    }
    hulls.bounds.expandToInclude(bounds);
    if (bounds.maxExtent() > 180 && LongitudeSpan.exceedsHalfTheGlobe(bounds, settings)) {
      hulls.wideMembers.set(member);
    }
  }

  private void settlePercents(SettledHulls hulls, int member, int from, int to) {
    HomeRange range =
        grouping.projection != null && settings.spherical
            ? HomeRange.spherical(sorted, from, to, grouping.projection, checkpoint)
            : HomeRange.planar(sorted, from, to);
    central.reserve(to - from);
    for (int percent = 0; percent < settings.percents.size(); percent++) {
      checkpoint.run();
      IntPredicate isWithin = range.within(settings.percents.get(percent));
      central.size = 0;
      long features = 0;
      boolean isCounted = false;
      for (int i = from; i < to; i++) {
        isCounted &= (sorted.origins[i] & PointArrays.CONTINUES) != 0;
        if (isWithin.test(i - from)) {
          central.set(central.size++, sorted, i);
          features += isCounted ? 0 : 1;
          isCounted = true;
        }
      }
      int[] ring =
          addHull(hulls, member, percent, central, 0, central.size, features, cellsOf(central));
      if (central.size == to - from) {
        findStray(hulls, member, central, 0, central.size, ring);
      }
    }
  }

  private long cellsOf(PointArrays points) {
    OccupiedCells cells = new OccupiedCells();
    for (int from = 0; grouping.grid != null && from < points.size; from += Batch.CAPACITY) {
      checkpoint.run();
      for (long cell :
          grouping.grid.cellsAt(
              points.xs, points.ys, from, Math.min(from + Batch.CAPACITY, points.size))) {
        cells.add(cell);
      }
    }
    return cells.size();
  }

  private int[] addHull(
      SettledHulls hulls,
      int member,
      int percent,
      PointArrays points,
      int from,
      int to,
      long features,
      long cells) {
    int[] ring = surface.ring(points, from, to);
    takeFirstOfEquals(points, from, to, ring);
    hulls.add(member, percent, features, cells, points, ring);
    if (settings.corners && ring.length > 0) {
      layers.peel(points, from, to, ring);
      hulls.setCorners(member, percent, layers.corners());
    }
    if (settings.spherical
        && HullFinisher.cornersOnTheGlobe(grouping, hulls, hulls.hullOf(member, percent))
            .isEmpty()) {
      hulls.globalMembers.set(member);
    } else if (settings.gapOption() != null) {
      ConcaveRange range = ConcaveRange.of(grouping, points, from, to, checkpoint);
      if (range != null) {
        hulls.concave.put(hulls.hullOf(member, percent), range);
        if (range.polygons().isEmpty()) {
          hulls.emptyMembers.set(member);
        }
      }
    }
    return ring;
  }

  /**
   * Threads deal their points in any order, and the first in the input must win. Equal points can
   * only be told apart by the sign of a zero.
   */
  private static void takeFirstOfEquals(PointArrays points, int from, int to, int[] ring) {
    for (int k = 0; k < ring.length; k++) {
      double x = points.xs[ring[k]];
      double y = points.ys[ring[k]];
      for (int i = from; i < to && (x == 0 || y == 0); i++) {
        if (points.xs[i] == x && points.ys[i] == y && points.orderAt(i) < points.orderAt(ring[k])) {
          ring[k] = i;
        }
      }
    }
  }
}
