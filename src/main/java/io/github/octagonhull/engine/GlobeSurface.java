package io.github.octagonhull.engine;

import io.github.octagonhull.crs.LonLatProjection;
import io.github.octagonhull.crs.Projection;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.range.CornerShares;
import io.github.octagonhull.sphere.MeridianSlabs;
import io.github.octagonhull.sphere.Place;
import io.github.octagonhull.sphere.SphericalHull;
import io.github.octagonhull.sphere.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;

/** The globe under a layer's map. */
final class GlobeSurface implements HullSurface {
  /** 2 KB of table, as a thousand groups must share a cache. */
  private static final int MOST_SLABS = 128;

  private final Projection projection;
  private final boolean isInDegrees;
  private final boolean isNorthFirst;

  GlobeSurface(Projection projection, boolean isNorthFirst) {
    this.projection = projection;
    this.isInDegrees = projection instanceof LonLatProjection;
    this.isNorthFirst = isNorthFirst;
  }

  @Override
  public int[] ring(PointArrays points, int from, int to) {
    List<Place> places = places(points, from, to);
    List<Place> corners = SphericalHull.exactRing(places);
    IdentityHashMap<Place, Integer> positions = new IdentityHashMap<>(corners.size());
    for (Place corner : corners) {
      positions.put(corner, positions.size());
    }
    int[] ring = new int[corners.size()];
    for (int i = 0; i < places.size(); i++) {
      Integer position = positions.get(places.get(i));
      if (position != null) {
        ring[position] = from + i;
      }
    }
    return ring;
  }

  /** A pole has every longitude, the seam has two, and 190 is also -170. */
  @Override
  public void name(PointArrays points, int index, PointArrays name) {
    Place place = projection.read(points.xs[index], points.ys[index]);
    name.xs[0] = place.isPole() ? 0 : place.isOnSeam() ? 180 : place.lon();
    name.ys[0] = place.lat();
  }

  @Override
  public Screen.Interior interior(PointArrays ring, int from, int to, long seen) {
    if (to - from < 3) {
      return Screen.Interior.NONE;
    }
    List<Place> corners = places(ring, from, to);
    Vector[] vectors = new Vector[corners.size()];
    Arrays.setAll(vectors, i -> corners.get(i).vector());
    if (!isInDegrees) {
      return (x, y) -> SphericalHull.encloses(vectors, projection.read(x, y).vector());
    }
    MeridianSlabs slabs =
        new MeridianSlabs(corners, vectors, (int) Math.min(Math.sqrt((double) seen), MOST_SLABS));
    return isNorthFirst ? (x, y) -> slabs.covers(y, x) : new Slabs(slabs);
  }

  private record Slabs(MeridianSlabs table) implements Screen.Interior {
    @Override
    public boolean covers(double x, double y) {
      return table.covers(x, y);
    }

    @Override
    public boolean coversBox(double minX, double maxX, double minY, double maxY) {
      return table.coversBox(minX, maxX, minY, maxY);
    }
  }

  /** Degrees are checked by their bounds, and any other point must be read to be refused. */
  @Override
  public Screen.Interior everywhere() {
    return (x, y) -> isInDegrees || Double.isFinite(projection.read(x, y).lat());
  }

  @Override
  public boolean wrapsX() {
    return isInDegrees && !isNorthFirst;
  }

  /** By distance and direction from the centre, or from the first point if that is off the map. */
  @Override
  public double[] flattened(PointArrays points, int[] indices, double centreX, double centreY) {
    Vector centre;
    try {
      centre =
          projection.read(wrapsX() ? Math.IEEEremainder(centreX, 360) : centreX, centreY).vector();
    } catch (DataException offTheMap) {
      centre = projection.read(points.xs[indices[0]], points.ys[indices[0]]).vector();
    }
    Vector east =
        (Math.abs(centre.z()) < 0.9 ? new Vector(0, 0, 1) : new Vector(1, 0, 0))
            .cross(centre)
            .unit();
    Vector north = centre.cross(east);
    double[] xy = new double[2 * indices.length];
    for (int i = 0; i < indices.length; i++) {
      Vector point = projection.read(points.xs[indices[i]], points.ys[indices[i]]).vector();
      double angle = centre.angleTo(point);
      double stretch = angle < 1e-3 ? 1 : angle / Math.sin(angle);
      xy[2 * i] = stretch * point.dot(east);
      xy[2 * i + 1] = stretch * point.dot(north);
    }
    return xy;
  }

  @Override
  public List<CornerShares.Share> shares(PointArrays layers) {
    return CornerShares.of(layers.xs, layers.ys, layers.size, projection);
  }

  private List<Place> places(PointArrays points, int from, int to) {
    List<Place> places = new ArrayList<>(to - from);
    for (int i = from; i < to; i++) {
      places.add(projection.read(points.xs[i], points.ys[i]));
    }
    return places;
  }
}
