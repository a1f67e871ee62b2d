package io.github.octagonhull.engine;

import io.github.octagonhull.crs.PointTransform;
import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.RowDoubt;
import io.github.octagonhull.record.select.RecordChoice;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Takes the batches of one part through the steps: choose, group, project, and on to the hulls. For
 * one thread.
 */
final class Intake implements Batch.Taker {
  /** Finds the groups of some records of a batch. */
  @FunctionalInterface
  interface Keys {
    void number(Batch batch, int[] records, int count, int[] groups);
  }

  final RecordSource source;
  final PointAudit audit;

  /** Null if every record is wanted. */
  RecordChoice.@Nullable Part choice;

  /** The fields to summarise, if there are any. */
  MatchedFields.@Nullable Source summarised;

  @Nullable PointWatcher watcher;
  Runnable checkpoint = () -> {};

  private final Grouping grouping;
  private final Keys keys;
  private final long firstOrigin;
  private final @Nullable PointTransform transform;
  private final Dealer dealer;
  private final GroupCells.@Nullable Hand cells;
  private final PointBlock points = new PointBlock();
  private final int[] chosen = new int[Batch.CAPACITY];
  private final int[] chosenGroups = new int[Batch.CAPACITY];
  private int chosenCount;

  /** The suspects of this batch that wait for a verdict. Their groups are places in the chosen. */
  private final List<SuspectRecords.Site> waiting = new ArrayList<>();

  private double[] oldXs = {};
  private double[] oldYs = {};

  Intake(
      Grouping grouping,
      PointAudit audit,
      int part,
      Dealer dealer,
      Keys keys,
      RecordSource source) {
    this.grouping = grouping;
    this.keys = keys;
    this.source = source;
    firstOrigin = (long) part << PointArrays.PART_SHIFT;
    this.audit = audit;
    transform = grouping.transformFrom(audit.crs);
    this.dealer = dealer;
    cells =
        grouping.grid != null && grouping.settings.percents.isEmpty()
            ? grouping.store.cells.new Hand()
            : null;
  }

  @Override
  public boolean wants(Batch batch, int record) {
    return choice == null || choice.wants(batch, record);
  }

  @Override
  public void take(Batch batch) {
    checkpoint.run();
    if (batch.hasOnlyPoints() && batch.marks().isEmpty() && wantsAll(batch) && admitsAll(batch)) {
      points.takeAll(batch);
      keys.number(batch, points.records, points.count, points.groups);
      audit.features += points.count;
      audit.points += points.count;
    } else {
      choose(batch);
      group(batch);
    }
    passOn(batch);
  }

  private boolean wantsAll(Batch batch) {
    for (int record = 0; choice != null && record < batch.size(); record++) {
      if (!batch.isWanted(record)) {
        return false;
      }
    }
    return true;
  }

  private boolean admitsAll(Batch batch) {
    double[] xs = batch.xs();
    double[] ys = batch.ys();
    for (int i = 0; i < batch.size(); i++) {
      if (!audit.admits(xs[i], ys[i])) {
        return false;
      }
    }
    return true;
  }

  private void choose(Batch batch) {
    points.begin(batch);
    chosenCount = 0;
    List<Batch.Mark> marks = batch.marks();
    int mark = 0;
    for (int record = batch.first(); record < batch.size(); record++) {
      boolean isWanted = choice == null || batch.isWanted(record);
      boolean hasPoint = isWanted && pickPoints(batch, record);
      boolean isExplained = hasPoint || !isWanted || batch.piece(record) != 0;
      for (; mark < marks.size() && marks.get(mark).record() == record; mark++) {
        Batch.Mark doubt = marks.get(mark);
        if (isWanted || doubt.doubt().spoilsCells()) {
          audit
              .tally(doubt.doubt(), !hasPoint)
              .add(this, batch, record, doubt.line(), doubt.example());
          isExplained = true;
        }
      }
      if (!isExplained) {
        audit.tally(RowDoubt.NO_LOCATION, true).add(this, batch, record, 0, "");
      }
    }
  }

  /** Whether the record has a usable point, be it dropped as a placeholder or not. */
  private boolean pickPoints(Batch batch, int record) {
    int start = batch.start(record);
    int end = batch.endOf(record);
    if (end - start != 1 || batch.piece(record) != 0) {
      return pickVertices(batch, record, start, end);
    }
    double x = points.xs[start];
    double y = points.ys[start];
    if (audit.admits(x, y)) {
      audit.features++;
      audit.points++;
      points.pick(x, y, record, chosenCount, true);
      chosen[chosenCount++] = record;
      return true;
    }
    if (Batch.isUsable(x, y)) {
      pickSuspect(batch, record, x, y);
    }
    return Batch.isUsable(x, y);
  }

  private void pickSuspect(Batch batch, int record, double x, double y) {
    Placeholder place = audit.suspects.placeAt(x, y);
    audit.suspects.tally(place).add(this, batch, record, 0, "");
    switch (audit.suspects.judge(place, x, y)) {
      case KEEP -> points.pick(x, y, record, chosenCount, true);
      case WAIT -> waiting.add(new SuspectRecords.Site(chosenCount, x, y));
      case DROP -> {
        return;
      }
    }
    chosen[chosenCount++] = record;
  }

  /** A vertex is never taken for a placeholder. */
  private boolean pickVertices(Batch batch, int record, int start, int end) {
    int before = points.count;
    boolean isNew = (batch.piece(record) & Batch.CONTINUED) == 0;
    for (int i = start; i < end; i++) {
      double x = points.xs[i];
      double y = points.ys[i];
      if (Batch.isUsable(x, y)) {
        audit.include(x, y);
        points.pick(x, y, record, chosenCount, isNew && points.count == before);
      }
    }
    int picked = points.count - before;
    audit.points += picked;
    audit.skippedPoints += picked > 0 || batch.piece(record) != 0 ? end - start - picked : 0;
    if (picked > 0) {
      audit.features += isNew ? 1 : 0;
      chosen[chosenCount++] = record;
    }
    return picked > 0;
  }

  private void group(Batch batch) {
    if (chosenCount == 0) {
      return;
    }
    keys.number(batch, chosen, chosenCount, chosenGroups);
    for (int i = 0; i < points.count; i++) {
      points.groups[i] = chosenGroups[points.groups[i]];
    }
    for (SuspectRecords.Site at : waiting) {
      int record = chosen[at.group()];
      SuspectRecords.Site site = new SuspectRecords.Site(chosenGroups[at.group()], at.x(), at.y());
      if (grouping.summaries != null && summarised != null) {
        grouping.summaries.addSuspect(site, batch, record, originOf(batch, record), summarised);
      }
      audit.suspects.waiting.computeIfAbsent(
              site,
              unused ->
                  new SuspectRecords.Waiting(
                      audit.suspects.placeAt(at.x(), at.y()),
                      originOf(batch, record),
                      grouping.settings.corners ? source.recordAt(batch, record, true) : null))
          .count++;
    }
    waiting.clear();
  }

  private void passOn(Batch batch) {
    if (points.count == 0) {
      return;
    }
    if (grouping.summaries != null && summarised != null) {
      grouping.summaries.add(points, batch, this, summarised);
    }
    if (transform != null) {
      project(transform);
    }
    if (watcher != null) {
      watcher.add(points.xs, points.ys, points.groups, points.count);
    }
    if (cells != null) {
      long[] occupied =
          Objects.requireNonNull(grouping.grid).cellsAt(points.xs, points.ys, 0, points.count);
      for (int i = 0; i < occupied.length; i++) {
        cells.add(points.groups[i], occupied[i]);
      }
    }
    dealer.deal(points, batch, firstOrigin, source);
  }

  private void project(PointTransform way) {
    if (oldXs.length < points.count) {
      oldXs = new double[points.xs.length];
      oldYs = new double[points.xs.length];
    }
    System.arraycopy(points.xs, 0, oldXs, 0, points.count);
    System.arraycopy(points.ys, 0, oldYs, 0, points.count);
    if (way.apply(points.xs, points.ys, 0, points.count) > 0) {
      throw Grouping.whyNotProjected(way, oldXs, oldYs, 0, points.xs);
    }
  }

  long originOf(Batch batch, int record) {
    return firstOrigin + (batch.index(record) << PointArrays.FLAG_BITS);
  }

  /** Hands over all that is waiting to be dealt. */
  void close() {
    dealer.close();
    if (cells != null) {
      cells.close();
    }
  }
}
