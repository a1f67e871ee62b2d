package io.github.octagonhull.io.csv;

import io.github.octagonhull.layer.PointSink;

/** Takes the location out of each row. */
interface Locations {
  /** Files use magnitudes from here on for "no location". */
  double NO_DATA = 1e38;

  /** Whether the row has a usable location, which {@link #sendTo} then passes on. */
  boolean read(Row row);

  /** Adds the latest location as one feature. */
  void sendTo(PointSink sink);

  /** Whether the latest location is impossible for what its columns are called. */
  default boolean isOffTheGlobe() {
    return false;
  }

  /** Sees one of the first rows, before any is read. */
  default void preview(Row row) {}
}
