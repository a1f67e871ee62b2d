package io.github.octagonhull.engine;

/** One thread's room to cut groups down to their outer layers, and to give them screens. */
final class Reducer {
  /** With the layers, an index of this many more places takes about 4 KB. */
  private static final int MOST_EDGE_PLACES = 64;

  /** The points of the partition that is being worked on, by group. */
  final PointArrays sorted;

  final GroupTotals totals = new GroupTotals();

  private final GroupStore store;
  private final HullSurface surface;
  private final OuterLayers layers;
  private final boolean hasRecords;

  Reducer(GroupStore store) {
    this.store = store;
    surface = store.surface;
    hasRecords = store.settings.corners;
    sorted = new PointArrays(0, hasRecords);
    layers = new OuterLayers(surface, hasRecords);
  }

  /**
   * Moves the points that a group must keep to the start of its stretch, and gives their number.
   */
  int reduce(int group, int from, int to) {
    Screen before = store.screenOrBlank(group, sorted.xs[from]);
    totals.reserve(before.number() + 1);
    store.count(sorted, from, to, before, totals, before.number());
    for (int i = from; i < to; i++) {
      sorted.origins[i] |= PointArrays.COUNTED;
    }
    int[] ring = surface.ring(sorted, from, to);
    if (ring.length == 0) {
      store.setScreen(group, before.with(surface.everywhere()));
      return to - from;
    }
    layers.peel(sorted, from, to, ring);
    PointArrays kept = layers.points;
    // Each thread has seen its share of the group, so this errs on the small side.
    long seen = totals.features(before.number()) + to - from;
    Screen.Interior inner = surface.interior(kept, layers.hullSize, kept.size, seen);
    Screen.Interior outer = hasRecords ? surface.interior(kept, 0, layers.hullSize, seen) : inner;
    InnerBox box = InnerBox.within(inner, kept, layers.hullSize, kept.size);
    boolean hasRepeats =
        before.repeats() != null || layers.atVertices > kept.size + (to - from) / 8;
    PlaceIndex repeats = hasRepeats ? keepPlaces(kept, inner, from, to) : null;
    // The points in a box are summed as they are, so it must not lie a turn away from the
    // reference.
    boolean isSummedAsItIs =
        store.unwrapped(box.minX(), before.reference()) == box.minX()
            && store.unwrapped(box.maxX(), before.reference()) == box.maxX();
    store.setScreen(
        group,
        new Screen(
            before.number(),
            isSummedAsItIs ? box : InnerBox.NONE,
            inner,
            outer,
            repeats,
            before.reference()));
    if (hasRecords) {
      layers.restoreOrder();
    }
    for (int i = 0; i < kept.size; i++) {
      sorted.set(from + i, kept, i);
    }
    return kept.size;
  }

  /** Also keeps a few places on the layers' edges, as a grid has, and gives an index of all. */
  private PlaceIndex keepPlaces(PointArrays kept, Screen.Interior inner, int from, int to) {
    PointArrays places = new PointArrays(kept.size, false);
    int most = kept.size + MOST_EDGE_PLACES;
    PlaceIndex index = new PlaceIndex(places, most);
    for (int i = 0; i < kept.size; i++) {
      index.add(kept, i);
    }
    for (int i = from; i < to && kept.size < most; i++) {
      if (!inner.covers(sorted.xs[i], sorted.ys[i]) && index.find(sorted.xs[i], sorted.ys[i]) < 0) {
        index.add(sorted, i);
        kept.add(sorted, i);
      }
    }
    return index;
  }
}
