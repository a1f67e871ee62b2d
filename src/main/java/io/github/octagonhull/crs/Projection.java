package io.github.octagonhull.crs;

import io.github.octagonhull.message.Words;
import io.github.octagonhull.sphere.Place;
import net.sf.geographiclib.Geodesic;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * The way between a layer's plane, the map, and the globe of its own datum. Longitudes count from
 * the map's central meridian, so its seam is always at 180. Thread-safe.
 */
public abstract class Projection {
  /** Metres in a radian of the mean globe, which is near enough for tolerances. */
  static final double RADIUS = 6_371_000;

  private final Geodesic ellipsoid;
  private final double degree;

  Projection(Geodesic ellipsoid, double degree) {
    this.ellipsoid = ellipsoid;
    this.degree = degree;
  }

  public final Geodesic ellipsoid() {
    return ellipsoid;
  }

  /** About how many map units a degree is long. */
  final double degree() {
    return degree;
  }

  /** The place at a map position that we computed; null if there is none. */
  abstract @Nullable Place find(double x, double y);

  /** The place at a point of the input, or an error. */
  public abstract Place read(double x, double y);

  /** A place's map position, or an error. */
  abstract Coordinate draw(Place place);

  /** Refuses bounds that the input cannot have, if that can be told from them. */
  public void checkRange(Envelope bounds) {}

  /** Refuses a place that the map shows unreliably. Too slow for every point, so for outlines. */
  public void verify(Place place) {}

  /** Whether the map shows the globe as in a mirror around a position, as latitude first does. */
  abstract boolean isMirroredAt(Coordinate position);

  final RuntimeException offTheMap(double x, double y) {
    return Refusals.misfit(
        "("
            + Words.number(x)
            + ", "
            + Words.number(y)
            + ") is outside the area of the layer's CRS");
  }
}
