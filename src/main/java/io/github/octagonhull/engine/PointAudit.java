package io.github.octagonhull.engine;

import io.github.octagonhull.crs.LayerCrs;
import io.github.octagonhull.crs.LonLatProjection;
import io.github.octagonhull.crs.NoData;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.Words;
import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.HeldDiagnostics;
import io.github.octagonhull.record.RowDoubt;
import java.util.LinkedHashMap;
import java.util.Map;
import org.locationtech.jts.geom.Envelope;

/**
 * What one part has shown of its locations: their bounds, and the records that were skipped or
 * doubted. The audits of a coordinate system are then joined in input order, and reported once.
 */
final class PointAudit {

  private record Fault(RowDoubt doubt, boolean wasSkipped) {}

  final Crs crs;
  final boolean isInDegrees;
  final SuspectRecords suspects;

  /** The features and the points that went on to the groups. */
  long features;

  long points;

  /** The unusable points of features that had others too. */
  long skippedPoints;

  private final HullSettings settings;
  private final double limitX;
  private final double limitY;
  private final Map<Fault, RecordTally> faults = new LinkedHashMap<>();
  private double minX = Double.POSITIVE_INFINITY;
  private double maxX = Double.NEGATIVE_INFINITY;
  private double minY = Double.POSITIVE_INFINITY;
  private double maxY = Double.NEGATIVE_INFINITY;

  PointAudit(HullSettings settings, Crs crs) {
    this.settings = settings;
    this.crs = crs;
    isInDegrees = crs.isKnown() ? crs.isInDegrees() : settings.namedAsDegrees;
    boolean isNorthFirst = LayerCrs.of(crs).isNorthFirst();
    limitX =
        isInDegrees
            ? (isNorthFirst ? 90 : 360) + LonLatProjection.OVERSHOOT
            : Math.nextDown(Batch.NO_DATA);
    limitY =
        isInDegrees
            ? (isNorthFirst ? 360 : 90) + LonLatProjection.OVERSHOOT
            : Math.nextDown(Batch.NO_DATA);
    suspects = new SuspectRecords(settings, this);
  }

  /** Whether a point is within what its system allows. NaN is not. */
  boolean isPossible(double x, double y) {
    return Math.abs(x) <= limitX && Math.abs(y) <= limitY;
  }

  /** Takes a point into the bounds, unless it needs a closer look. */
  boolean admits(double x, double y) {
    if (!isPossible(x, y)
        || NoData.isPossibleAt(x, y)
        || (isInDegrees && Math.abs(x) <= 1 && Placeholder.at(x, y, true) != null)) {
      return false;
    }
    include(x, y);
    return true;
  }

  void include(double x, double y) {
    if (x < minX || x > maxX || y < minY || y > maxY) {
      minX = Math.min(minX, x);
      maxX = Math.max(maxX, x);
      minY = Math.min(minY, y);
      maxY = Math.max(maxY, y);
    }
  }

  /** Of the usable points as they were read, without the suspects. */
  Envelope bounds() {
    return minX <= maxX ? new Envelope(minX, maxX, minY, maxY) : new Envelope();
  }

  RecordTally tally(RowDoubt doubt, boolean wasSkipped) {
    return faults.computeIfAbsent(new Fault(doubt, wasSkipped), unused -> new RecordTally());
  }

  /** Takes over from a later part in the same system. */
  void append(PointAudit later) {
    if (later.minX <= later.maxX) {
      include(later.minX, later.minY);
      include(later.maxX, later.maxY);
    }
    features += later.features;
    points += later.points;
    skippedPoints += later.skippedPoints;
    later.faults.forEach((fault, records) -> tally(fault.doubt, fault.wasSkipped).append(records));
    suspects.append(later.suspects);
  }

  long skippedFeatures() {
    long skipped = 0;
    for (Map.Entry<Fault, RecordTally> fault : faults.entrySet()) {
      skipped += fault.getKey().wasSkipped ? fault.getValue().count() : 0;
    }
    return skipped;
  }

  /** Says what was found, and gives whether the points fit their system. */
  boolean report(Warnings warnings) {
    faults.forEach(
        (fault, records) -> {
          RowDoubt doubt = fault.doubt;
          String text =
              ((fault.wasSkipped ? "skipped " : "kept ") + Words.count(records.count(), "record"))
                  + (" " + doubt.what() + " " + records.rows() + records.example())
                  + (doubt.advice().isEmpty() ? "" : "; " + doubt.advice());
          warnings.report(records.about(Diagnostic.doubt(doubt.kind(), text)));
        });
    if (skippedPoints > 0) {
      warnings.report(
          Diagnostic.doubt(
              Diagnostic.Kind.NO_LOCATION,
              "skipped "
                  + Words.count(skippedPoints, "point")
                  + " with NaN, infinite or no-data values"));
    }
    boolean fits = suspects.report(warnings);
    if (settings.aoo && points > features) {
      warnings.report(
          Diagnostic.notice(
              Diagnostic.Kind.ADVICE,
              Option.AOO
                  + " counts the cells of vertices, and some features have several: a line or a polygon occupies more"));
    }
    HeldDiagnostics misfits = new HeldDiagnostics();
    if (fits && crs.isKnown()) {
      LayerCrs.of(crs).checkBounds(bounds(), misfits);
    }
    misfits.giveTo(warnings);
    return fits && misfits.all().isEmpty();
  }
}
