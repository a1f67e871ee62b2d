package io.github.octagonhull.engine;

import io.github.octagonhull.range.CornerShares;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Peels the two outer layers off a group's points: its hull, and the hull of what is left. Each
 * vertex stands for the first record at its place. One thread reuses an instance for group after
 * group.
 */
final class OuterLayers {

  /** The hull's vertices in the order of its ring, and then the second layer's. */
  final PointArrays points;

  /** How many of the points are the hull's. */
  int hullSize;

  /** How many of the peeled points lay at one of these. */
  int atVertices;

  private final HullSurface surface;
  private final PointArrays rest;
  private int[] hull = {};

  OuterLayers(HullSurface surface, boolean hasRecords) {
    this.surface = surface;
    points = new PointArrays(0, hasRecords);
    rest = new PointArrays(0, hasRecords);
  }

  /** Takes the layers of a stretch of points, whose ring is known and not empty. */
  void peel(PointArrays source, int from, int to, int[] ring) {
    points.size = 0;
    rest.size = 0;
    atVertices = 0;
    hull = ring;
    take(source, from, to, ring, true);
    hullSize = points.size;
    if (rest.size > 0) {
      take(rest, 0, rest.size, surface.ring(rest, 0, rest.size), false);
    }
  }

  private void take(PointArrays source, int from, int to, int[] ring, boolean keepsRest) {
    PlaceIndex vertices = new PlaceIndex(points, ring.length);
    for (int vertex : ring) {
      vertices.add(source, vertex);
    }
    for (int i = from; i < to; i++) {
      int vertex = vertices.find(source.xs[i], source.ys[i]);
      atVertices += vertex < 0 ? 0 : 1;
      if (vertex < 0 && keepsRest) {
        rest.add(source, i);
      } else if (vertex >= 0 && source.orderAt(i) < points.orderAt(vertex)) {
        points.set(vertex, source, i);
      }
    }
  }

  /** Puts the hull's vertices as they lay in the source, which for one feature is its own order. */
  void restoreOrder() {
    long[] order = new long[hullSize];
    for (int i = 0; i < hullSize; i++) {
      order[i] = (long) hull[i] << 32 | i;
    }
    Arrays.sort(order);
    rest.size = 0;
    for (long vertex : order) {
      rest.add(points, (int) vertex);
    }
    for (int i = 0; i < hullSize; i++) {
      points.set(i, rest, i);
    }
  }

  /** The corners of the hull, in input order. */
  List<Corner> corners() {
    restoreOrder();
    Integer[] order = new Integer[points.size];
    Arrays.setAll(order, i -> i);
    Arrays.sort(order, (a, b) -> Long.compare(points.orderAt(a), points.orderAt(b)));
    rest.size = 0;
    for (int i : order) {
      rest.add(points, i);
    }
    List<Corner> corners = new ArrayList<>(hullSize);
    for (CornerShares.Share share : surface.shares(rest)) {
      int at = share.index();
      corners.add(
          new Corner(
              rest.xs[at], rest.ys[at], rest.orderAt(at), rest.recordAt(at), share.areaDrop()));
    }
    return corners;
  }
}
