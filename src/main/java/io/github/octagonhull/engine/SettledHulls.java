package io.github.octagonhull.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * The hulls of one partition once all is read, in one flat array. A hull there is its count of
 * features, its count of cells, its count of vertices, and their x and y.
 */
final class SettledHulls {
  private static final int HEAD = 3;

  /** For each member and percent, where its hull starts; 0 if it has none. */
  private final int[] starts;

  private final int percents;
  private double[] values;
  private int used = 1;
  private @Nullable List<List<Corner>> corners;

  /** The ranges that stand in for convex hulls, by the places of those. */
  final Map<Integer, ConcaveRange> concave = new HashMap<>();

  // What a whole partition has to report.
  final Envelope bounds = new Envelope();
  final BitSet wideMembers = new BitSet();
  final BitSet globalMembers = new BitSet();
  final BitSet emptyMembers = new BitSet();
  final Map<Integer, Corner> strays = new HashMap<>();
  long smallGroups;

  /** It fills a buffer that it borrows, until it is closed. */
  SettledHulls(int members, int percents, double[] buffer) {
    this.percents = percents;
    starts = new int[members * percents];
    values = buffer;
  }

  void add(int member, int percent, long features, long cells, PointArrays points, int[] ring) {
    if (used + HEAD + 2 * ring.length > values.length) {
      values = Arrays.copyOf(values, 2 * (used + HEAD + ring.length) + 2 * ring.length);
    }
    starts[member * percents + percent] = used;
    values[used++] = (double) features;
    values[used++] = (double) cells;
    values[used++] = ring.length;
    for (int vertex : ring) {
      values[used++] = points.xs[vertex];
      values[used++] = points.ys[vertex];
    }
  }

  void setCorners(int member, int percent, List<Corner> found) {
    if (corners == null) {
      corners = new ArrayList<>(Collections.nCopies(starts.length, List.of()));
    }
    corners.set(member * percents + percent, found);
  }

  /** Keeps a copy of just what it needs, and gives the buffer back. */
  double[] close() {
    double[] buffer = values;
    values = Arrays.copyOf(buffer, used);
    return buffer;
  }

  boolean has(int member) {
    return member * percents < starts.length && starts[member * percents] != 0;
  }

  /** The place of a hull, for the methods below. */
  int hullOf(int member, int percent) {
    return starts[member * percents + percent];
  }

  /** Reads the memory of a hull of a few vertices, and gives a number of no meaning. */
  double fetch(int hull) {
    int last = values.length - 1;
    return values[hull] + values[Math.min(hull + 8, last)] + values[Math.min(hull + 16, last)];
  }

  long features(int hull) {
    return (long) values[hull];
  }

  long cells(int hull) {
    return (long) values[hull + 1];
  }

  int size(int hull) {
    return (int) values[hull + 2];
  }

  double x(int hull, int vertex) {
    return values[hull + HEAD + 2 * vertex];
  }

  double y(int hull, int vertex) {
    return values[hull + HEAD + 2 * vertex + 1];
  }

  @Nullable ConcaveRange concaveOf(int hull) {
    return concave.isEmpty() ? null : concave.get(hull);
  }

  List<Corner> corners(int member, int percent) {
    return corners == null ? List.of() : corners.get(member * percents + percent);
  }
}
