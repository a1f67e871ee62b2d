package io.github.octagonhull.engine;

import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.InputRecord;
import io.github.octagonhull.layer.PointSink;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.date.Periods;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Fills batches with the points that a Java caller adds, and finds its groups one key at a time.
 * Each point is a piece of its feature, so that the features of several groups may be open at once.
 * For one thread.
 */
public final class FeatureFeed implements Intake.Keys, RecordSource {
  private final Crs crs;
  private final Grouping grouping;
  private final FeatureCounter counter = new FeatureCounter();
  private final List<@Nullable Sink> sinks = new ArrayList<>();

  /**
   * The caller may keep any of them, and several lead to one group once their dates are settled.
   */
  private final List<Sink> handedOut = new ArrayList<>();

  private final int[] groupAt = new int[Batch.CAPACITY];
  private @Nullable Supplier<InputRecord> records;
  private KeyLookUp keys;
  private Intake intake;
  private Batch batch;

  /** Whether a point must go through at once, since it may be refused or its record asked for. */
  private boolean isEager;

  /**
   * Throws a {@link DataException} if the options need a CRS, and this one is unknown or unusable.
   */
  public FeatureFeed(HullSettings settings, Crs crs) {
    this.crs = crs;
    grouping = new Grouping(settings, crs);
    isEager = settings.optionNeedingCrs() != null;
    keys = new KeyLookUp(grouping.store.dictionary);
    intake = newIntake();
    batch = new Batch(intake);
  }

  /** Records are ordered by their counts alone, so every intake is of the first part. */
  private Intake newIntake() {
    PointAudit audit = new PointAudit(grouping.settings, crs);
    return new Intake(
        grouping, audit, 0, new Dealer(grouping.store, grouping.nextPart()), this, this);
  }

  public void follow(Supplier<InputRecord> current) {
    batch.handOn();
    records = current;
    isEager = true;
  }

  /** An empty feed that is set up as this one is. */
  public FeatureFeed another() {
    return new FeatureFeed(grouping.settings, crs);
  }

  public int size() {
    return grouping.store.dictionary.size();
  }

  public PointSink group(List<? extends @Nullable Object> key) {
    return sinkOf(keys.numberOf(withPeriod(key)));
  }

  public PointSink ungrouped(List<? extends @Nullable Object> values) {
    return sinkOf(grouping.store.dictionary.addUnkeyed(withPeriod(values)));
  }

  private List<? extends @Nullable Object> withPeriod(List<? extends @Nullable Object> key) {
    if (grouping.periods == null) {
      return key;
    }
    if (key.isEmpty()) {
      throw new IllegalArgumentException("with a period, a key must end with the feature's date");
    }
    List<@Nullable Object> values = new ArrayList<>(key);
    long period = grouping.periods.numberOf(key.get(key.size() - 1));
    values.set(values.size() - 1, period == Periods.NONE ? null : Long.valueOf(period));
    return values;
  }

  private Sink sinkOf(int group) {
    while (sinks.size() <= group) {
      sinks.add(null);
    }
    Sink sink = sinks.get(group);
    if (sink == null) {
      sink = new Sink(group);
      sinks.set(group, sink);
      handedOut.add(sink);
    }
    return sink;
  }

  /** Moves in all that a later part holds, which is then of no use. */
  public void append(FeatureFeed later) {
    pause();
    later.pause();
    long before = counter.ended();
    counter.append(later.counter);
    grouping.append(later.grouping, before);
    resume();
  }

  public HullRows rows(Warnings warnings, Runnable checkpoint) {
    pause();
    try {
      int[] numbers = grouping.settlePeriods();
      if (numbers != null) {
        // Settling never raises a group's number.
        Collections.fill(sinks, null);
        for (Sink sink : handedOut) {
          sink.group = numbers[sink.group];
          sinks.set(sink.group, sink);
        }
      }
      return new HullRows(grouping, 1, false, warnings, checkpoint);
    } finally {
      resume();
    }
  }

  private void pause() {
    for (Sink sink : handedOut) {
      sink.sendFirst();
    }
    batch.handOn();
    intake.close();
    grouping.append(intake.audit);
  }

  private void resume() {
    keys = new KeyLookUp(grouping.store.dictionary);
    intake = newIntake();
    batch = new Batch(intake);
  }

  @Override
  public void number(Batch filled, int[] positions, int count, int[] groups) {
    for (int i = 0; i < count; i++) {
      groups[i] = groupAt[positions[i]];
    }
  }

  @Override
  public InputRecord recordAt(Batch filled, int position, boolean withValues) {
    return records != null ? records.get() : counter.recordAt(filled.index(position));
  }

  private void send(int group, double x, double y, int piece) {
    groupAt[batch.size()] = group;
    batch.begin(counter.ended());
    batch.add(x, y);
    if (piece == 0) {
      batch.end();
    } else {
      batch.endPiece(piece);
    }
    if (isEager || batch.isFull()) {
      batch.handOn();
    }
  }

  /** One group's way in. */
  private final class Sink implements PointSink {
    private int group;
    private boolean hasPoint;

    // A feature's first point waits until it is known whether it is the only one.
    private boolean isFirstWaiting;
    private double firstX;
    private double firstY;

    Sink(int group) {
      this.group = group;
    }

    @Override
    public void add(double x, double y) {
      if (grouping.settings.spherical && grouping.settings.toCrs == null && isPlain(x, y)) {
        Objects.requireNonNull(grouping.projection).read(x, y);
      }
      if (!hasPoint && !isFirstWaiting) {
        isFirstWaiting = true;
        firstX = x;
        firstY = y;
        if (grouping.settings.toCrs != null && isPlain(x, y)) {
          sendFirst();
        }
        return;
      }
      sendFirst();
      sendVertex(x, y);
    }

    /** Whether it is usable, and no placeholder that cleaning might drop. */
    private boolean isPlain(double x, double y) {
      return Batch.isUsable(x, y)
          && Placeholder.at(x, y, intake.audit.isInDegrees) == null
          && (!grouping.settings.clean || intake.audit.isPossible(x, y));
    }

    void sendFirst() {
      if (isFirstWaiting) {
        isFirstWaiting = false;
        sendVertex(firstX, firstY);
      }
    }

    private void sendVertex(double x, double y) {
      send(group, x, y, hasPoint ? Batch.CONTINUED : Batch.UNFINISHED);
      hasPoint |= Batch.isUsable(x, y);
    }

    @Override
    public void endFeature() {
      boolean isOnePoint = isFirstWaiting;
      boolean hadPoint = hasPoint;
      isFirstWaiting = false;
      hasPoint = false;
      if (isOnePoint) {
        send(group, firstX, firstY, 0);
      } else if (!hadPoint) {
        send(group, Double.NaN, Double.NaN, 0);
      }
      counter.advance();
    }
  }
}
