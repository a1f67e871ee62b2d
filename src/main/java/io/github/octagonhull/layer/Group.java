package io.github.octagonhull.layer;

import org.locationtech.jts.geom.Envelope;

/** One group while it is read: counts what arrives, and keeps what its kind of hull needs. */
abstract class Group implements PointSink {
  /** Shapefiles write "no location" as a magnitude from here on, and no map reaches it. */
  static final double NO_DATA = 1e38;

  final GroupKey key;
  private double minX = Double.POSITIVE_INFINITY;
  private double maxX = Double.NEGATIVE_INFINITY;
  private double minY = Double.POSITIVE_INFINITY;
  private double maxY = Double.NEGATIVE_INFINITY;
  private boolean featureHasPoint;
  private long features;
  private long skippedFeatures;
  private long skippedPoints;

  Group(GroupKey key) {
    this.key = key;
  }

  /** Takes a usable point, which may be the first of its feature. */
  abstract void keep(double x, double y, boolean startsFeature);

  /** Takes the points of a group of the same class that came later in the input. */
  abstract void keepAll(Group later);

  /** Builds the hull of a group that has a feature. */
  abstract FinishedHull shape();

  @Override
  public final void add(double x, double y) {
    // A point inside the bounds is usable, so most points need no other test.
    if ((x >= minX && x <= maxX && y >= minY && y <= maxY) || widen(x, y)) {
      keep(x, y, !featureHasPoint);
      featureHasPoint = true;
    } else {
      skippedPoints++;
    }
  }

  /** Stretches the bounds to a point, unless it is unusable. */
  private boolean widen(double x, double y) {
    if (!(Math.abs(x) < NO_DATA && Math.abs(y) < NO_DATA)) {
      return false;
    }
    minX = Math.min(minX, x);
    maxX = Math.max(maxX, x);
    minY = Math.min(minY, y);
    maxY = Math.max(maxY, y);
    return true;
  }

  @Override
  public final void endFeature() {
    if (featureHasPoint) {
      features++;
    } else {
      skippedFeatures++;
    }
    featureHasPoint = false;
  }

  final void merge(Group later) {
    widen(later.minX, later.minY);
    widen(later.maxX, later.maxY);
    features += later.features();
    skippedFeatures += later.skippedFeatures;
    skippedPoints += later.skippedPoints;
    keepAll(later);
  }

  /** The features with a usable point, a last one that was never ended included. */
  final long features() {
    return featureHasPoint ? features + 1 : features;
  }

  final long skippedFeatures() {
    return skippedFeatures;
  }

  final long skippedPoints() {
    return skippedPoints;
  }

  /** The bounds of a group that has a feature. */
  final Envelope bounds() {
    return new Envelope(minX, maxX, minY, maxY);
  }
}
