package io.github.octagonhull.layer;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/**
 * LazyHullRows that are built as they are read, from one group each. The percents repeat in turn.
 */
final class LazyHullRows extends AbstractList<HullRow> implements RandomAccess {
  private final List<Group> groups;
  private final List<Double> percents;
  private final HullSteps steps;

  LazyHullRows(List<Group> groups, List<Double> percents, HullSteps steps) {
    this.steps = steps;
    this.groups = groups;
    this.percents = percents;
  }

  @Override
  public HullRow get(int index) {
    Group group = groups.get(index);
    Double percent = percents.isEmpty() ? null : percents.get(index % percents.size());
    return new HullRow(group.key, percent, group.features(), group.finish(steps));
  }

  @Override
  public int size() {
    return groups.size();
  }
}
