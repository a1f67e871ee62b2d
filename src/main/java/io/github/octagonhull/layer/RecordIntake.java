package io.github.octagonhull.layer;

import io.github.octagonhull.crs.LayerCrs;
import io.github.octagonhull.crs.PointTransform;
import io.github.octagonhull.message.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * What the groups share about input in one coordinate system, before their hulls: which points are
 * unusable or doubtful, their bounds, and their way to the hulls' system.
 */
final class RecordIntake implements Supplier<OrderedRecord> {
  /** Shapefiles write "no location" as a magnitude from here on, and no map reaches it. */
  static final double NO_DATA = 1e38;

  final Crs crs;
  final FeatureCounter counter = new FeatureCounter();
  final PointChains chains = new PointChains();
  final @Nullable PointTransform transform;

  /** The point that {@link #transform} works on. */
  final double[] xy = new double[2];

  LayerInternals.@Nullable PointWatcher watcher;

  /** How many cells the groups have occupied. */
  long cells;

  private final HullSettings settings;
  private final PlaceholderTally placeholders = new PlaceholderTally();
  private final Set<String> doubts = new ConcurrentSkipListSet<>();
  private Supplier<InputRecord> records = counter;
  private @Nullable OrderedRecord latest;
  private long latestFeature;
  private double minX = Double.POSITIVE_INFINITY;
  private double maxX = Double.NEGATIVE_INFINITY;
  private double minY = Double.POSITIVE_INFINITY;
  private double maxY = Double.NEGATIVE_INFINITY;
  private long admitted;
  private long skippedPoints;
  private long skippedFeatures;
  private @Nullable InputRecord firstSkipped;

  RecordIntake(HullSettings settings, Crs crs) {
    this.settings = settings;
    this.crs = crs;
    transform =
        settings.toCrs == null ? null : LayerCrs.of(crs).transformTo(settings.toCrs, doubts::add);
  }

  void follow(Supplier<InputRecord> current) {
    records = current;
  }

  /** The record of the feature that is being added. */
  @Override
  public OrderedRecord get() {
    if (latest == null || latestFeature != counter.ended()) {
      latest = new OrderedRecord(records.get(), counter.get());
      latestFeature = counter.ended();
    }
    return latest;
  }

  /** Takes a point into the bounds, unless it is unusable, which is counted. */
  boolean admit(double x, double y) {
    admitted++;
    // A point inside the bounds is usable, so most points need no other test.
    return (x >= minX && x <= maxX && y >= minY && y <= maxY) || widen(x, y);
  }

  static boolean isUsable(double x, double y) {
    return Math.abs(x) < NO_DATA && Math.abs(y) < NO_DATA;
  }

  private boolean widen(double x, double y) {
    if (!isUsable(x, y)) {
      noteSkip();
      skippedPoints++;
      return false;
    }
    minX = Math.min(minX, x);
    maxX = Math.max(maxX, x);
    minY = Math.min(minY, y);
    maxY = Math.max(maxY, y);
    return true;
  }

  void skipFeature() {
    noteSkip();
    skippedFeatures++;
  }

  private void noteSkip() {
    if (firstSkipped == null) {
      firstSkipped = records.get();
    }
  }

  /** What becomes of a feature that is one point at a possible placeholder. */
  enum Verdict {
    KEEP,
    DROP,
    /** It depends on where the other points lie. */
    WAIT
  }

  Verdict judge(double x, double y) {
    Placeholder place = Placeholder.at(x, y);
    placeholders.add(place, this);
    if (settings.clean) {
      return isInDegrees() ? Verdict.DROP : Verdict.WAIT;
    }
    if (!place.isOrigin() && settings.optionNeedingCrs() != null && isInDegrees()) {
      throw new DataException(
          ("a record at " + place + " is a placeholder and no place on the globe; ")
              + (settings.spelling.of("clean") + " drops such records"));
    }
    return Verdict.KEEP;
  }

  boolean isDoubted(Placeholder place) {
    return isInDegrees() || place.isFarFrom(bounds(), admitted - skippedPoints);
  }

  private boolean isInDegrees() {
    return crs.isKnown() ? crs.isInDegrees() : settings.namedAsDegrees;
  }

  /** Of the usable points as they were read, without the possible placeholders. */
  Envelope bounds() {
    return minX <= maxX ? new Envelope(minX, maxX, minY, maxY) : new Envelope();
  }

  /** Takes over from a later part in the same system. */
  void absorb(RecordIntake later) {
    minX = Math.min(minX, later.minX);
    maxX = Math.max(maxX, later.maxX);
    minY = Math.min(minY, later.minY);
    maxY = Math.max(maxY, later.maxY);
    admitted += later.admitted;
    cells += later.cells;
    skippedPoints += later.skippedPoints;
    skippedFeatures += later.skippedFeatures;
    firstSkipped = firstSkipped == null ? later.firstSkipped : firstSkipped;
    placeholders.addAll(later.placeholders);
    doubts.addAll(later.doubts);
  }

  void report(Warnings warnings) {
    StringJoiner skipped = new StringJoiner(" and ", "skipped ", "");
    if (skippedPoints > 0) {
      skipped.add(Words.count(skippedPoints, "point") + " with NaN, infinite or no-data values");
    }
    if (skippedFeatures > 0) {
      skipped.add(Words.count(skippedFeatures, "feature") + " without a usable point");
    }
    if (firstSkipped != null) {
      String file = firstSkipped.file();
      warnings.doubtful(
          skipped + (file == null ? "" : ", first in row " + firstSkipped.row() + " of " + file));
    }
    if (placeholders.total() > 0) {
      placeholders.report(this::isDoubted, settings, warnings);
    }
    if (settings.aoo && admitted - skippedPoints > counter.ended() - skippedFeatures) {
      warnings.notice(
          settings.spelling.of("aoo")
              + " counts the cells of vertices, and some features have several: a line or a polygon occupies more");
    }
    for (String doubt : doubts) {
      warnings.doubtful(doubt);
    }
  }

  /** Warns of bounds that do not fit the system, and says whether they do. */
  boolean checkBounds(Warnings warnings) {
    List<String> misfits = new ArrayList<>();
    if (crs.isKnown() && !bounds().isNull()) {
      LayerCrs.of(crs).checkBounds(bounds(), misfits::add);
    }
    misfits.forEach(warnings::doubtful);
    return misfits.isEmpty();
  }
}
