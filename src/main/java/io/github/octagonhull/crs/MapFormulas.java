package io.github.octagonhull.crs;

/**
 * A projection's arithmetic, in place on pairs: longitude from Greenwich and latitude in degrees,
 * easting and northing in metres. A point without an answer becomes NaN. Thread-safe.
 */
interface MapFormulas {
  void toMap(double[] xy, int count);

  void toGlobe(double[] xy, int count);
}
