package io.github.octagonhull.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * The hulls of one partition once all is read, in pages of doubles. A hull there is its count of
 * features, its count of cells, its count of vertices, and their x and y. The pages are mostly the
 * arrays that held the partition's points, as fresh memory is slow to come by.
 */
final class SettledHulls {
  private static final int HEAD = 3;

  /** A hull's place is its page above so many bits, and where it starts there. */
  private static final int PAGE_BITS = 8;

  private static final int PAGE = 1 << PAGE_BITS;

  /** For each member and percent, where its hull starts; 0 if it has none. */
  private final int[] starts;

  private final int percents;
  private final Deque<double[]> spare;
  private double[][] pages = {{}};
  private int page;
  private int used;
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

  /** It takes its pages from the spare arrays while they last. */
  SettledHulls(int members, int percents, Deque<double[]> spare) {
    this.percents = percents;
    this.spare = spare;
    starts = new int[members * percents];
  }

  void add(int member, int percent, long features, long cells, PointArrays points, int[] ring) {
    if (used + HEAD + 2 * ring.length > pages[page].length || used >= PAGE) {
      turnPage(HEAD + 2 * ring.length);
    }
    double[] values = pages[page];
    starts[member * percents + percent] = page << PAGE_BITS | used;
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

  private void turnPage(int needed) {
    double[] next = spare.poll();
    if (++page == pages.length) {
      pages = Arrays.copyOf(pages, 2 * page);
    }
    pages[page] =
        next != null && next.length >= needed
            ? next
            : new double[Math.max(needed, Math.min(16 * page, PAGE))];
    used = 0;
  }

  private double valueOf(int hull, int index) {
    return pages[hull >>> PAGE_BITS][(hull & (PAGE - 1)) + index];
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
    double[] values = pages[hull >>> PAGE_BITS];
    int at = hull & (PAGE - 1);
    int last = values.length - 1;
    return values[at] + values[Math.min(at + 8, last)] + values[Math.min(at + 16, last)];
  }

  long features(int hull) {
    return (long) valueOf(hull, 0);
  }

  long cells(int hull) {
    return (long) valueOf(hull, 1);
  }

  int size(int hull) {
    return (int) valueOf(hull, 2);
  }

  double x(int hull, int vertex) {
    return valueOf(hull, HEAD + 2 * vertex);
  }

  double y(int hull, int vertex) {
    return valueOf(hull, HEAD + 2 * vertex + 1);
  }

  @Nullable ConcaveRange concaveOf(int hull) {
    return concave.isEmpty() ? null : concave.get(hull);
  }

  List<Corner> corners(int member, int percent) {
    return corners == null ? List.of() : corners.get(member * percents + percent);
  }
}
