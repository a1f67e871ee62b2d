package io.github.octagonhull.plot;

import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the distinct points whose hashes are the smallest. Unlike a reservoir, that gives the same
 * sample whatever the order of the points and the number of threads.
 */
public final class PointSample {
  /** More would hide the hulls, and make an SVG slow to open. */
  static final int MOST = 20_000;

  private final TreeMap<Long, Dot> dots = new TreeMap<>();
  private long limit = Long.MAX_VALUE;
  private long seen;

  PointSample() {}

  record Dot(double x, double y, List<@Nullable Object> key) {}

  static PointSample merge(List<PointSample> samples) {
    PointSample all = new PointSample();
    for (PointSample sample : samples) {
      sample.dots.forEach(all::keep);
      all.seen += sample.seen;
    }
    return all;
  }

  Collection<Dot> dots() {
    return dots.values();
  }

  long seen() {
    return seen;
  }

  /** Offers a point of a hull, with the values of its group, which must not change afterwards. */
  public void add(List<@Nullable Object> key, double x, double y) {
    if (Math.abs(x) < 1e38 && Math.abs(y) < 1e38) {
      seen++;
      long hash = mix(mix(Double.doubleToLongBits(x)) + Double.doubleToLongBits(y));
      if (hash < limit) {
        keep(hash, new Dot(x, y, key));
      }
    }
  }

  private void keep(long hash, Dot dot) {
    if (dots.putIfAbsent(hash, dot) == null && dots.size() > MOST) {
      limit = dots.pollLastEntry().getKey();
    }
  }

  /** Spreads every bit over all the others, so that a regular grid is sampled evenly. */
  private static long mix(long bits) {
    long golden = 0x9E3779B97F4A7C15L;
    long once = (bits ^ (bits >>> 32)) * golden;
    long twice = (once ^ (once >>> 29)) * golden;
    return twice ^ (twice >>> 32);
  }
}
