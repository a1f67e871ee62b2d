package io.github.octagonhull.layer;

import io.github.octagonhull.HullEngine;
import io.github.octagonhull.message.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What {@link GroupedHulls} computes. Immutable and thread-safe: each setting returns a copy, and
 * throws {@link IllegalArgumentException} for a value that makes no sense.
 */
public final class HullOptions {
  private static final HullOptions DEFAULTS = new HullOptions(new Settings());

  /** Never changed once it is here; the final field publishes it safely. */
  private final Settings settings;

  private HullOptions(Settings settings) {
    if (settings.spherical && settings.engine != null) {
      throw new IllegalArgumentException(
          settings.spelling.of("spherical")
              + " has an algorithm of its own, so none of the planar ones can be chosen with it");
    }
    this.settings = settings;
  }

  /** Planar hulls of all points, in an unknown CRS, for any number of groups. */
  public static HullOptions defaults() {
    return DEFAULTS;
  }

  /** The layer's coordinate reference system, which is also that of the hulls. */
  public HullOptions crs(Crs crs) {
    Settings next = settings.copy();
    next.crs = Objects.requireNonNull(crs, "crs");
    return new HullOptions(next);
  }

  Crs crs() {
    return settings.crs;
  }

  /** Grows every hull by a distance: in layer units, or in metres when the hulls are spherical. */
  public HullOptions buffer(double distance) {
    if (!(distance >= 0 && distance < Group.NO_DATA)) {
      throw refusal("buffer", "a distance of 0 or more, and below 1e38", distance);
    }
    Settings next = settings.copy();
    next.buffer = distance;
    return new HullOptions(next);
  }

  double buffer() {
    return settings.buffer;
  }

  /**
   * One row per group and value, in rising order, each the hull of the points whose distance to the
   * group's mean is at most that percentile of all such distances. Each is above 0 and at most 100.
   * Every point is then kept in memory, at 16 to 24 bytes. No values: one hull of all points.
   */
  public HullOptions percents(double... percents) {
    double[] sorted = percents.clone();
    Arrays.sort(sorted);
    List<Double> distinct = new ArrayList<>();
    for (int i = 0; i < sorted.length; i++) {
      if (!(sorted[i] > 0 && sorted[i] <= 100)) {
        throw refusal("percent", "above 0 and at most 100", sorted[i]);
      }
      if (i == 0 || sorted[i] > sorted[i - 1]) {
        distinct.add(sorted[i]);
      }
    }
    Settings next = settings.copy();
    next.percents = List.copyOf(distinct);
    return new HullOptions(next);
  }

  List<Double> percents() {
    return settings.percents;
  }

  /** Hulls on the sphere, with great-circle edges. Needs a known CRS, and implies measures. */
  public HullOptions spherical(boolean spherical) {
    Settings next = settings.copy();
    next.spherical = spherical;
    return new HullOptions(next);
  }

  boolean spherical() {
    return settings.spherical;
  }

  /** Adds each hull's area and perimeter on the ground. Needs a known CRS. */
  public HullOptions measure(boolean measure) {
    Settings next = settings.copy();
    next.measure = measure;
    return new HullOptions(next);
  }

  boolean measure() {
    return settings.measure || settings.spherical;
  }

  /** Refuses a layer with more groups than this, before they exhaust the memory. */
  public HullOptions maxGroups(int limit) {
    if (limit < 1) {
      throw refusal("maxGroups", "1 or more", limit);
    }
    Settings next = settings.copy();
    next.maxGroups = limit;
    return new HullOptions(next);
  }

  int maxGroups() {
    return settings.maxGroups;
  }

  /**
   * Keeps every point, and hands each group's points unfiltered to this engine. It is for comparing
   * algorithms: without it, points stream into accumulators that hold little more than the hulls.
   * Engines are planar, so it cannot be combined with {@link #spherical(boolean)}.
   */
  public HullOptions engine(HullEngine engine) {
    Settings next = settings.copy();
    next.engine = Objects.requireNonNull(engine, "engine");
    return new HullOptions(next);
  }

  @Nullable HullEngine engine() {
    return settings.engine;
  }

  /** How messages name the options, those of later settings included. */
  public HullOptions spelling(Spelling spelling) {
    Settings next = settings.copy();
    next.spelling = Objects.requireNonNull(spelling, "spelling");
    return new HullOptions(next);
  }

  Spelling spelling() {
    return settings.spelling;
  }

  /** The columns that follow a row's key under these options, in order. */
  public List<HullColumn> columns() {
    List<HullColumn> columns = new ArrayList<>(List.of(HullColumn.values()));
    if (percents().isEmpty()) {
      columns.remove(HullColumn.PERCENT);
    }
    if (!measure()) {
      columns.removeAll(List.of(HullColumn.AREA_KM2, HullColumn.PERIM_KM));
    }
    return List.copyOf(columns);
  }

  private IllegalArgumentException refusal(String option, String expected, double given) {
    return new IllegalArgumentException(
        spelling().of(option) + " must be " + expected + ", not " + Words.number(given));
  }

  private static final class Settings {
    Crs crs = Crs.unknown();
    double buffer;
    List<Double> percents = List.of();
    boolean spherical;
    boolean measure;
    int maxGroups = Integer.MAX_VALUE;
    @Nullable HullEngine engine;
    Spelling spelling = Spelling.JAVA;

    Settings copy() {
      Settings copy = new Settings();
      copy.crs = crs;
      copy.buffer = buffer;
      copy.percents = percents;
      copy.spherical = spherical;
      copy.measure = measure;
      copy.maxGroups = maxGroups;
      copy.engine = engine;
      copy.spelling = spelling;
      return copy;
    }
  }
}
