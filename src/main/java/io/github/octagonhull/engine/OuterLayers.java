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
  private final PointArrays places = new PointArrays(0, false);
  private final PointArrays name = new PointArrays(1, false);
  private int[] hull = {};

  OuterLayers(HullSurface surface, boolean hasRecords) {
    this.surface = surface;
    points = new PointArrays(0, hasRecords);
    rest = new PointArrays(0, hasRecords);
  }

  /**
   * Takes the layers of a stretch of points, whose ring is known and not empty. Each index in the
   * ring is moved to the first record at its place.
   */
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
    places.size = 0;
    PlaceIndex vertices = new PlaceIndex(places, ring.length);
    for (int vertex : ring) {
      surface.name(source, vertex, name);
      vertices.add(name, 0);
    }
    for (int i = from; i < to; i++) {
      surface.name(source, i, name);
      int vertex = vertices.find(name.xs[0], name.ys[0]);
      atVertices += vertex < 0 ? 0 : 1;
      if (vertex < 0 && keepsRest) {
        rest.add(source, i);
      } else if (vertex >= 0 && comesBefore(source, i, ring[vertex])) {
        ring[vertex] = i;
      }
    }
    for (int vertex : ring) {
      points.add(source, vertex);
    }
  }

  private static boolean comesBefore(PointArrays source, int a, int b) {
    return source.orderAt(a) == source.orderAt(b) ? a < b : source.orderAt(a) < source.orderAt(b);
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
