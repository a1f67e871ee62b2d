package io.github.octagonhull.layer;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/**
 * LazyHullRows that are built as they are read, from one group each. The percents repeat in turn.
 */
final class LazyHullRows extends AbstractList<HullRow> implements RandomAccess {
  private final List<Group> groups;
  private final HullSettings settings;
  private final HullFinisher finisher;

  LazyHullRows(List<Group> groups, HullSettings settings, HullFinisher finisher) {
    this.finisher = finisher;
    this.groups = groups;
    this.settings = settings;
  }

  @Override
  public HullRow get(int index) {
    Group group = groups.get(index);
    List<Double> percents = settings.percents;
    Double percent = percents.isEmpty() ? null : percents.get(index % percents.size());
    return new HullRow(group, settings.period != null, percent, group.finish(finisher));
  }

  @Override
  public int size() {
    return groups.size();
  }
}
