package io.github.octagonhull.engine;

import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.range.ClipMask;
import io.github.octagonhull.range.MaskLayer;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * A run's rows, sorted by key and then by percent. Each is finished when it is asked for, so that a
 * million rows need not be in memory together. Thread-safe.
 */
public final class HullRows extends AbstractList<FinishedRow> implements RandomAccess {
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
    new Workers(Partition.COUNT)
        .run(
            dictionary.size() == 1 ? 1 : threads,
            0,
            () -> {
              Settler settler = new Settler(grouping, checkpoint);
              return task ->
                  settled[task] = settler.settle(grouping.store.partitions[task], letsGo);
            });
    groups = groupsWithRows();
    KeyOrder.sort(dictionary, groups);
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

  private int[] groupsWithRows() {
    int[] found = new int[dictionary.size()];
    int count = 0;
    for (int group = 0; group < found.length; group++) {
      if (settled[Partition.of(group)].has(Partition.memberOf(group))) {
        found[count++] = group;
      }
    }
    return Arrays.copyOf(found, count);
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
        : mask.prepare(
            Option.CLIP.toString(), settings.crs, settings.hullCrs(), bounds, warnings, checkpoint);
  }

  @Override
  public int size() {
    return groups.length * percents;
  }

  @Override
  public FinishedRow get(int row) {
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
        ? grouping.periods.label(number)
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
