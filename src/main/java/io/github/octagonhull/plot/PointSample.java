package io.github.octagonhull.plot;

import io.github.octagonhull.record.Batch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The points that a plot shows: an even sample of all points, and a few of each group, so that a
 * rare group is not lost. Both keep the points whose hashes are smallest. Unlike a reservoir, that
 * gives the same sample whatever the order of the points, the threads and the groups' numbers.
 *
 * <p>Threads share one sample. They test each point against limits that only ever fall, so a stale
 * limit does no harm, and take the lock only for the few points that pass.
 */
final class PointSample {
  /** More would hide the hulls, and make an SVG slow to open. */
  static final int MOST = 20_000;

  /** About twelve slots for each point of the sample, so that two seldom share one. */
  private static final int RECENT = 1 << 18;

  private final Set<Dot> overall = new HashSet<>(2 * MOST);

  /** Points that were offered already. It spares the lock when sites are visited many times. */
  private final long[] recent = new long[RECENT];

  private volatile long limit = Long.MAX_VALUE;
  private volatile GroupShares shares = new GroupShares(1);
  private long seen;
  private boolean isPartial;

  /** A place where a group has a point. */
  record Dot(double x, double y, int group) {
    // A record's own methods take longer to start than the whole sample takes.
    @Override
    public boolean equals(Object other) {
      return other instanceof Dot dot && x == dot.x && y == dot.y && group == dot.group;
    }

    @Override
    public int hashCode() {
      return (int) hash(x, y) + group;
    }
  }

  /** Offers a batch. The calling thread lends {@code passed}, which is as long as the batch. */
  void add(double[] xs, double[] ys, int[] groups, int count, int[] passed) {
    long overallLimit = limit;
    GroupShares known = shares;
    int passes = 0;
    int drawable = 0;
    for (int i = 0; i < count; i++) {
      if (Batch.isUsable(xs[i], ys[i])) {
        drawable++;
        long hash = hash(xs[i], ys[i]);
        if (hash < overallLimit || known.wants(groups[i], hash)) {
          long pair = hash + groups[i];
          passed[passes] = i;
          passes += recent[(int) pair & (RECENT - 1)] == pair ? 0 : 1;
        }
      }
    }
    keep(xs, ys, groups, passed, passes, drawable);
  }

  private synchronized void keep(
      double[] xs, double[] ys, int[] groups, int[] passed, int passes, int drawable) {
    seen += drawable;
    for (int k = 0; k < passes; k++) {
      double x = xs[passed[k]];
      double y = ys[passed[k]];
      int group = groups[passed[k]];
      long hash = hash(x, y);
      recent[(int) (hash + group) & (RECENT - 1)] = hash + group;
      if (group >= shares.groups) {
        shares = shares.grownFor(group);
      }
      shares.offer(group, hash, x, y);
      if (hash < limit && overall.add(new Dot(x, y, group))) {
        thin();
      }
    }
  }

  /** The limit falls in fixed steps, so that where it ends does not depend on the order. */
  private void thin() {
    while (overall.size() > MOST) {
      long lower = limit / 4 * 3;
      overall.removeIf(dot -> hash(dot.x, dot.y) >= lower);
      limit = lower;
      isPartial = true;
    }
  }

  /** The even sample of all points. */
  synchronized List<Dot> overall() {
    return new ArrayList<>(overall);
  }

  /** The points that a group shows besides those of {@link #overall}. */
  synchronized List<Dot> besides(int group) {
    List<Dot> dots = new ArrayList<>();
    for (int i = 0; group >= 0 && group < shares.groups && i < shares.each; i++) {
      int slot = group * shares.each + i;
      if (shares.hashes[slot] >= limit && shares.hashes[slot] != Long.MAX_VALUE) {
        dots.add(new Dot(shares.places[2 * slot], shares.places[2 * slot + 1], group));
      }
    }
    return dots;
  }

  synchronized long seen() {
    return seen;
  }

  /** Whether there were too many points to keep them all. */
  synchronized boolean isPartial() {
    return isPartial;
  }

  /** Spreads every bit over all the others, so that a regular grid is sampled evenly. */
  private static long hash(double x, double y) {
    long golden = 0x9E3779B97F4A7C15L;
    long bits = Double.doubleToRawLongBits(x + 0.0) + golden;
    bits = (bits ^ (bits >>> 32)) * golden + Double.doubleToRawLongBits(y + 0.0);
    bits = (bits ^ (bits >>> 32)) * golden;
    bits = (bits ^ (bits >>> 29)) * golden;
    return (bits ^ (bits >>> 32)) >>> 1;
  }

  /** For each group, its points with the smallest hashes. More groups have fewer points each. */
  private static final class GroupShares {
    /** Shared out among the groups, this about doubles the points that are drawn. */
    private static final int SHARED = 1 << 14;

    /** This bounds the memory at 24 MB, so beyond a million groups there are no shares. */
    private static final int MOST_SLOTS = 1 << 20;

    final int groups;
    final int each;

    /** Each group's hashes in rising order, so that the last is its limit. */
    final long[] hashes;

    final double[] places;

    GroupShares(int groups) {
      this.groups = groups;
      each = Math.min(Math.max(4, Math.min(256, SHARED / groups)), MOST_SLOTS / groups);
      hashes = new long[groups * each];
      places = new double[2 * hashes.length];
      Arrays.fill(hashes, Long.MAX_VALUE);
    }

    boolean wants(int group, long hash) {
      return each > 0 && (group >= groups || hash < hashes[group * each + each - 1]);
    }

    GroupShares grownFor(int group) {
      GroupShares grown =
          new GroupShares(
              group < MOST_SLOTS ? 2 * Integer.highestOneBit(group) : Integer.MAX_VALUE);
      for (int i = 0; i < groups && grown.each > 0; i++) {
        System.arraycopy(hashes, i * each, grown.hashes, i * grown.each, grown.each);
        System.arraycopy(places, 2 * i * each, grown.places, 2 * i * grown.each, 2 * grown.each);
      }
      return grown;
    }

    void offer(int group, long hash, double x, double y) {
      int end = (group + 1) * each;
      int at = wants(group, hash) ? ~Arrays.binarySearch(hashes, end - each, end, hash) : -1;
      if (at >= 0) {
        System.arraycopy(hashes, at, hashes, at + 1, end - at - 1);
        System.arraycopy(places, 2 * at, places, 2 * at + 2, 2 * (end - at - 1));
        hashes[at] = hash;
        places[2 * at] = x;
        places[2 * at + 1] = y;
      }
    }
  }
}
