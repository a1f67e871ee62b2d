package io.github.octagonhull.io.csv;

import io.github.octagonhull.crs.NoData;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.PointSink;
import io.github.octagonhull.layer.Warnings;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/** Takes the location out of each row, on one thread. */
interface Locations {
  /** Files use magnitudes from here on for "no location". */
  double NO_DATA = 1e38;

  /** Another instance that knows what the first rows showed, for one stretch of the file. */
  Locations forPart(boolean isFirst);

  /** Whether the row has a usable location, which {@link #sendTo} then passes on. */
  boolean read(Row row);

  /** Adds the latest location as one feature, and as a geometry if that is asked for. */
  void sendTo(PointSink sink, boolean asShape);

  /** What is doubtful about the latest location. */
  default @Nullable Doubt doubt() {
    return null;
  }

  /** Takes in what the next stretch showed. False if either would have been read differently. */
  default boolean append(Locations later) {
    return true;
  }

  /** Says what had to be guessed, once all is read. */
  void explain(Warnings warnings);

  default Crs crs() {
    return Crs.unknown();
  }

  /** The one SRID that the rows so far have named, or 0. */
  default int srid() {
    return 0;
  }

  /** Whether the file calls them longitude and latitude. */
  default boolean areDegrees() {
    return false;
  }

  /** No-data nines are not counted: they are doubted, or cleaned, as placeholders. */
  static boolean isOffTheGlobe(double x, double y) {
    return (Math.abs(x) > 360 || Math.abs(y) > 90) && !NoData.isPossibleAt(x, y);
  }

  static void sendPoint(double x, double y, PointSink sink, boolean asShape) {
    if (asShape) {
      sink.addFeature(new GeometryFactory().createPoint(new Coordinate(x, y)));
    } else {
      sink.add(x, y);
      sink.endFeature();
    }
  }
}
