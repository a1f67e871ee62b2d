package io.github.octagonhull.sphere;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The spherical hull of map positions that arrive one by one, whatever their order. It holds the
 * hull so far, and a batch of points from outside it. For one thread.
 */
public final class SphericalAccumulator {
  /** Fewer points than this are not worth a hull. */
  private static final int MIN_BATCH = 16;

  /** Over fewer points, a table costs more than it saves. */
  private static final int WORTH_SLABS = 128;

  /** 2 KB of table, as a thousand groups must share a cache. */
  private static final int MAX_SLABS = 128;

  /**
   * Repeated corners and tracks fill batch after batch, and a new table for each would not help.
   */
  private static final int POINTS_PER_NEW_SLAB = 8;

  private static final Vector[] NO_RING = {};

  /** Finds a map position on the globe, or throws. */
  @FunctionalInterface
  public interface PlaceReader {
    Place read(double x, double y);
  }

  /** What x and y are. Most points in degrees are dropped without being read. */
  public enum Axes {
    LON_LAT,
    LAT_LON,
    PROJECTED
  }

  private final PlaceReader reader;
  private final Axes axes;

  /** The hull so far, then the batch; once global, the points that proved it so. */
  private double[] xy = new double[2];

  private int size;
  private Vector[] ring = NO_RING;
  private boolean global;
  private long seen;
  private long seenAtTable;
  private @Nullable MeridianSlabs interior;

  public SphericalAccumulator(PlaceReader reader, Axes axes) {
    this.reader = reader;
    this.axes = axes;
  }

  public void add(double x, double y) {
    seen++;
    if (interior == null
        || !(axes == Axes.LAT_LON ? interior.covers(y, x) : interior.covers(x, y))) {
      offer(x, y);
    }
  }

  /** Adds the points of another accumulator for the same map. */
  public void merge(SphericalAccumulator other) {
    for (int i = 0; i < other.size; i++) {
      add(other.xy[2 * i], other.xy[2 * i + 1]);
    }
  }

  /** As {@link SphericalHull#corners}, of one point or more: empty if no hemisphere holds them. */
  public List<Place> corners() {
    return global ? List.of() : SphericalHull.corners(places());
  }

  /** The few positions that stand for all so far in any later hull, as x, y pairs. */
  public double[] standIns() {
    if (!global && size > ring.length) {
      reduce();
    }
    return positions();
  }

  /** The positions that are held now, as x, y pairs. The corners are among them. */
  public double[] positions() {
    return Arrays.copyOf(xy, 2 * size);
  }

  private void offer(double x, double y) {
    // Read in a global hull too, so that a bad coordinate is an error wherever it comes.
    Vector point = reader.read(x, y).vector();
    if (global || (ring.length > 2 && SphericalHull.encloses(ring, point))) {
      return;
    }
    keep(x, y);
    // A batch as large as the hull shares the cost of sorting that hull again.
    if (size >= ring.length + Math.max(ring.length, MIN_BATCH)) {
      reduce();
    }
  }

  private void keep(double x, double y) {
    if (2 * size == xy.length) {
      xy = Arrays.copyOf(xy, 2 * (size + size / 2 + 2));
    }
    xy[2 * size] = x;
    xy[2 * size + 1] = y;
    size++;
  }

  private void reduce() {
    List<Place> corners = SphericalHull.exactRing(places());
    if (corners.isEmpty()) {
      global = true;
      return;
    }
    size = 0;
    ring = new Vector[corners.size()];
    for (int i = 0; i < ring.length; i++) {
      Place corner = corners.get(i);
      keep(corner.mapX(), corner.mapY());
      ring[i] = corner.vector();
    }
    int slabs = (int) Math.min(Math.sqrt((double) seen), MAX_SLABS);
    boolean isDue = seen >= WORTH_SLABS && seen - seenAtTable >= (long) POINTS_PER_NEW_SLAB * slabs;
    if (isDue && axes != Axes.PROJECTED && ring.length > 2) {
      interior = new MeridianSlabs(corners, ring, slabs);
      seenAtTable = seen;
    }
  }

  private List<Place> places() {
    List<Place> places = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      places.add(reader.read(xy[2 * i], xy[2 * i + 1]));
    }
    return places;
  }
}
