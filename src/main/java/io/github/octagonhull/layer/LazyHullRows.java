package io.github.octagonhull.layer;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** Rows that are built as they are read, from one group each. The percents repeat in turn. */
final class LazyHullRows extends AbstractList<HullRow> implements RandomAccess {
  /** More than a processor can wait for at once, and few enough to stay in its cache. */
  private static final int FETCHED_TOGETHER = 64;

  private final List<Group> groups;
  private final HullSettings settings;
  private final HullFinisher finisher;

  /** Keeps the loads of {@link #fetch} from being optimised away. */
  int fetched;

  LazyHullRows(List<Group> groups, HullSettings settings, HullFinisher finisher) {
    this.finisher = finisher;
    this.groups = groups;
    this.settings = settings;
  }

  @Override
  public HullRow get(int index) {
    if (index % FETCHED_TOGETHER == 0) {
      fetch(groups.subList(index, Math.min(index + FETCHED_TOGETHER, size())));
    }
    Group group = groups.get(index);
    List<Double> percents = settings.percents;
    Double percent = percents.isEmpty() ? null : percents.get(index % percents.size());
    return new HullRow(group, settings.period != null, percent, group.finish(finisher));
  }

  /** In key order, each group lies somewhere else in memory, and so does each of its points. */
  private void fetch(List<Group> next) {
    int sum = PlanarGroup.fetch(next);
    for (Group group : next) {
      sum += group.key.first() instanceof String text ? text.length() : 0;
    }
    fetched = sum;
  }

  @Override
  public int size() {
    return groups.size();
  }
}
