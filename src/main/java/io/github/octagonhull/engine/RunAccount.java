package io.github.octagonhull.engine;

import io.github.octagonhull.record.select.RecordChoice;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What became of a run's records. */
public final class RunAccount {
  /** The columns that were taken as the location, for each input that has such columns. */
  public final Set<List<String>> locationColumns = new LinkedHashSet<>();

  public long droppedByWhere;
  public long droppedByClean;
  public long withoutLocation;

  /** The records that reached a group. */
  public long used;

  /** The groups that were left out for having too few features. */
  public long smallGroups;

  long incomparableCells;

  public long read() {
    return droppedByWhere + droppedByClean + withoutLocation + used;
  }

  void add(RecordChoice.Dropped dropped) {
    droppedByWhere += dropped.byWhere();
    droppedByClean += dropped.byClean();
    incomparableCells += dropped.incomparableCells();
  }

  void add(PointAudit audit) {
    long placeholders = audit.suspects.dropped();
    droppedByClean += placeholders;
    withoutLocation += audit.skippedFeatures();
    used += audit.features + audit.suspects.count() - placeholders;
  }
}
