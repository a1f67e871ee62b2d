package io.github.octagonhull.engine;

import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.range.ClipMask;
import io.github.octagonhull.range.MaskLayer;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * A run's rows, sorted by key and then by percent. Each is finished when it is asked for, so that a
 * million rows need not be in memory together. Thread-safe.
 */
public final class HullRows extends AbstractList<FinishedRow> implements RandomAccess {
  /** More than a processor can wait for at once, and few enough to stay in its cache. */
  private static final int FETCHED_TOGETHER = 64;

  private final Map<Long, String> labels = new ConcurrentHashMap<>();
  private final Grouping grouping;
  private final HullSettings settings;
  private final KeyDictionary dictionary;
  private final int percents;
  final SettledHulls[] settled = new SettledHulls[Partition.COUNT];

  /** The groups that have a row, in the order of their keys. */
  final int[] groups;

  private HullFinisher finisher;

  /**
   * Makes the hulls, and gives every diagnostic about them and their points.
   *
   * @param letsGo whether the groups' points may be freed, as no more will be added
   * @param checkpoint is run many times a second, and may throw to stop the work
   */
  HullRows(Grouping grouping, int threads, boolean letsGo, Warnings warnings, Runnable checkpoint) {
    this.grouping = grouping;
    settings = grouping.settings;
    dictionary = grouping.store.dictionary;
    percents = Math.max(1, settings.percents.size());
    if (grouping.periods != null) {
      grouping.periods.report(warnings);
    }
    grouping.judgeLocations();
    groups = settle(threads, letsGo, checkpoint);
    finisher = new HullFinisher(grouping, true, null);
    boolean inputFits = true;
    for (PointAudit audit : grouping.audits.values()) {
      inputFits &= audit.report(warnings);
    }
    grouping.datumDoubts.giveTo(warnings);
    new HullAdvice(grouping, this, warnings).give(inputFits, threads, checkpoint);
    if (settings.clip != null) {
      finisher = new HullFinisher(grouping, true, maskFor(settings.clip, warnings, checkpoint));
    }
  }

  /** Makes the hulls, and gives the groups that have one in the order of their keys. */
  private int[] settle(int threads, boolean letsGo, Runnable checkpoint) {
    int[] all = new int[dictionary.size()];
    Arrays.setAll(all, group -> group);
    // The keys are sorted beside the hulls, unless it pays to leave out the small groups first.
    boolean sortsFirst = settings.minFeatures == 1;
    new Workers(Partition.COUNT + 1)
        .run(
            all.length == 1 ? 1 : threads,
            0,
            () -> {
              Settler settler = new Settler(grouping, checkpoint);
              return task -> {
                if (task > 0) {
                  settled[task - 1] = settler.settle(grouping.store.partitions[task - 1], letsGo);
                } else if (sortsFirst) {
                  KeyOrder.sort(dictionary, all);
                }
              };
            });
    int count = 0;
    for (int group : all) {
      if (settled[Partition.of(group)].has(Partition.memberOf(group))) {
        all[count++] = group;
      }
    }
    int[] withRows = count == all.length ? all : Arrays.copyOf(all, count);
    if (!sortsFirst) {
      KeyOrder.sort(dictionary, withRows);
    }
    return withRows;
  }

  /**
   * In key order, each group's key and hull lie somewhere else in memory. Loops that only look let
   * the processor wait for many at once.
   */
  private void fetch(int from, int to) {
    int[] places = new int[2 * (to - from)];
    for (int i = from; i < to; i++) {
      places[2 * (i - from)] = dictionary.startOf(groups[i]);
      places[2 * (i - from) + 1] =
          settled[Partition.of(groups[i])].hullOf(Partition.memberOf(groups[i]), 0);
    }
    long[] words = dictionary.words();
    double sum = 0;
    for (int i = from; i < to; i++) {
      int key = places[2 * (i - from)];
      sum += (double) (words[key - 1] + words[Math.min(key + 4, words.length - 1)]);
      sum += settled[Partition.of(groups[i])].fetch(places[2 * (i - from) + 1]);
    }
    dictionary.keepFetched((long) sum);
  }

  /** A mask is made ready for the place where the hulls lie. */
  private @Nullable ClipMask maskFor(MaskLayer mask, Warnings warnings, Runnable checkpoint) {
    HullFinisher unmeasured = new HullFinisher(grouping, false, null);
    Envelope bounds = new Envelope();
    for (int row = 0; row < size(); row++) {
      checkpoint.run();
      SettledHulls hulls = settled[Partition.of(groupOf(row))];
      Geometry hull =
          unmeasured
              .finish(hulls, hulls.hullOf(Partition.memberOf(groupOf(row)), row % percents))
              .geometry();
      if (hull != null) {
        bounds.expandToInclude(hull.getEnvelopeInternal());
      }
    }
    return bounds.isNull()
        ? null
        : mask.prepare(settings.crs, settings.hullCrs(), bounds, warnings, checkpoint);
  }

  @Override
  public int size() {
    return groups.length * percents;
  }

  @Override
  public FinishedRow get(int row) {
    if (row % FETCHED_TOGETHER == 0 && percents == 1) {
      fetch(row, Math.min(row + FETCHED_TOGETHER, groups.length));
    }
    int group = groupOf(row);
    int member = Partition.memberOf(group);
    SettledHulls hulls = settled[Partition.of(group)];
    int hull = hulls.hullOf(member, row % percents);
    List<@Nullable Object> key = dictionary.valuesOf(group);
    String period = grouping.periods == null ? null : labelOf(key.remove(key.size() - 1));
    ConcaveRange concave = hulls.concaveOf(hull);
    return new FinishedRow(
        key,
        period,
        percentOf(row),
        hulls.features(hull),
        finisher.finish(hulls, hull),
        concave == null ? null : concave.maxEdge(),
        grouping.grid == null ? null : grouping.grid.areaKm2(hulls.cells(hull)),
        hulls.corners(member, row % percents));
  }

  @Nullable Double percentOf(int row) {
    return settings.percents.isEmpty() ? null : settings.percents.get(row % percents);
  }

  List<Corner> cornersOf(int row) {
    return settled[Partition.of(groupOf(row))].corners(
        Partition.memberOf(groupOf(row)), row % percents);
  }

  int groupOf(int row) {
    return groups[row / percents];
  }

  /** The number by which a {@link PointWatcher} saw a row's group. */
  public int watchedGroupOf(int row) {
    return grouping.watchedAs == null ? groupOf(row) : grouping.watchedAs[groupOf(row)];
  }

  /** A group's values, with its period's label last if it has periods. */
  List<@Nullable Object> labelledKeyOf(int group) {
    List<@Nullable Object> key = dictionary.valuesOf(group);
    if (grouping.periods != null) {
      key.set(key.size() - 1, labelOf(key.get(key.size() - 1)));
    }
    return key;
  }

  private @Nullable String labelOf(@Nullable Object period) {
    return grouping.periods != null && period instanceof Long number
        ? labels.computeIfAbsent(number, grouping.periods::label)
        : null;
  }

  /** How many groups were left out for having too few features. */
  long smallGroups() {
    long count = 0;
    for (SettledHulls hulls : settled) {
      count += hulls.smallGroups;
    }
    return count;
  }
}
