package io.github.octagonhull;

import io.github.octagonhull.algorithm.TunedHull;
import io.github.octagonhull.kernel.ArrayPoints;
import io.github.octagonhull.kernel.BulkWindow;
import io.github.octagonhull.kernel.Candidates;
import io.github.octagonhull.kernel.PointList;
import io.github.octagonhull.kernel.PointSource;
import io.github.octagonhull.kernel.SlabTable;
import io.github.octagonhull.source.CoordinateSource;
import io.github.octagonhull.source.GeometrySequences;
import io.github.octagonhull.source.HullGeometry;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;

/**
 * Builds the hull of points that arrive one by one. The result is what {@link OctagonHull} would
 * return for the same points in the same order, and takes O(n log n) time at worst.
 *
 * <p>An accumulator copies what it keeps, so your code may reuse its geometries. It is not
 * thread-safe: give each thread its own, and {@link #merge} them.
 *
 * <p>An accumulator starts at about 230 bytes. It holds the hull so far, a table of up to 4 KB, and
 * a batch of new points. The batch has at most 512 points, or as many as the hull if that is more.
 * If points repeat in a long stream, it also keeps a cache of up to 256 KB.
 */
public final class HullAccumulator {
  /** The id of a point that came without a {@code Coordinate}. */
  private static final int BARE = -1;

  /** Fewer points than this are not worth a filter. */
  private static final int MIN_BATCH = 32;

  /** 4 KB of table, so that a thousand busy accumulators still share a cache. */
  private static final int MAX_SLABS = 256;

  /** Before this many points, any table lets many through. */
  private static final int MIN_SEEN_TO_JUDGE = 1024;

  /** A slab costs as much as two points, so a table that does not work is seldom built again. */
  private static final long POINTS_PER_FAILED_SLAB = 16;

  /** From here, a filter made for the new points alone beats the table that is there. */
  private static final int MIN_BULK = 1 << 17;

  /** The hull so far, then the batch. An id is a position in {@link #coordinates}. */
  private final Candidates points = new Candidates(4);

  private int batch = MIN_BATCH;
  private long seen;
  private @Nullable SlabTable interior;
  private @Nullable BulkWindow window;
  private long seenAtTable;

  /** How many of the points since then it has let through. */
  private int missed;

  private @Nullable List<Coordinate> coordinates;
  private @Nullable GeometryFactory factory;

  /** Starts with no points. */
  public HullAccumulator() {}

  /** Collects geometries into their hull, in parallel streams too. */
  public static Collector<Geometry, ?, Geometry> collector() {
    return Collector.of(
        HullAccumulator::new, HullAccumulator::add, HullAccumulator::merge, HullAccumulator::hull);
  }

  /**
   * Adds a point.
   *
   * @return this accumulator
   * @throws IllegalArgumentException if x or y is NaN or infinite; the point is then left out
   */
  public HullAccumulator add(double x, double y) {
    if (mayBeVertex(x, y)) {
      keep(x, y, BARE);
    }
    return this;
  }

  /**
   * Adds every point of a geometry, with its Z and M. The first geometry's factory builds the hull.
   *
   * @return this accumulator
   * @throws IllegalArgumentException if an X or Y is NaN or infinite. The points before it stay
   *     added.
   */
  public HullAccumulator add(Geometry geometry) {
    if (factory == null) {
      factory = geometry.getFactory();
    }
    if (geometry instanceof Point point) {
      add(point.getCoordinateSequence());
    } else {
      GeometrySequences.forEach(geometry, this::add);
    }
    return this;
  }

  private void add(CoordinateSequence sequence) {
    if (sequence.size() >= MIN_BULK && addedInBulk(CoordinateSource.of(sequence), sequence)) {
      return;
    }
    for (int i = 0; i < sequence.size(); i++) {
      double x = sequence.getX(i);
      double y = sequence.getY(i);
      if (mayBeVertex(x, y)) {
        keep(x, y, remember(sequence.getCoordinate(i).copy()));
      }
    }
  }

  /**
   * Adds the points (x[i], y[i]). The arrays are not kept. A call with at least 131,072 points is
   * as fast as {@link OctagonHull#indices(double[], double[])}.
   *
   * @return this accumulator
   * @throws IllegalArgumentException if the arrays differ in length, or a value is NaN or infinite.
   *     The points before that value stay added.
   */
  public HullAccumulator addAll(double[] x, double[] y) {
    return addAll(ArrayPoints.of(x, y));
  }

  /**
   * As {@link #addAll(double[], double[])}, for the indices from {@code from} up to, but not
   * including, {@code to}.
   *
   * @throws IndexOutOfBoundsException unless both arrays have that range
   */
  public HullAccumulator addAll(double[] x, double[] y, int from, int to) {
    return addAll(ArrayPoints.of(x, y, from, to));
  }

  /**
   * As {@link #addAll(double[], double[])}, for the points (xy[2i], xy[2i + 1]).
   *
   * @throws IllegalArgumentException also if the array's length is odd
   */
  public HullAccumulator addAll(double[] xy) {
    return addAll(ArrayPoints.interleaved(xy, 2));
  }

  private HullAccumulator addAll(ArrayPoints source) {
    if (source.size() < MIN_BULK || !addedInBulk(source, null)) {
      for (int i = 0; i < source.size(); i++) {
        add(source.x(i), source.y(i));
      }
    }
    return this;
  }

  /**
   * Adds the vertices of the source's own hull. If a point is not finite, it adds nothing and
   * returns false, so that the caller can add the points before that one.
   */
  private boolean addedInBulk(PointSource source, @Nullable CoordinateSequence sequence) {
    int[] ring;
    try {
      ring = TunedHull.ring(source, 1);
    } catch (IllegalArgumentException notFinite) {
      return false;
    }
    seen += source.size();
    for (int i : ring) {
      if (!isCovered(source.x(i), source.y(i))) {
        keep(
            source.x(i),
            source.y(i),
            sequence == null ? BARE : remember(sequence.getCoordinate(i).copy()));
      }
    }
    return true;
  }

  /**
   * Adds the points of another accumulator, as if they came after these. The other is not changed.
   *
   * @return this accumulator
   */
  public HullAccumulator merge(HullAccumulator other) {
    if (other == this) {
      return this;
    }
    if (factory == null) {
      factory = other.factory;
    }
    seen += other.seen;
    for (int i = 0; i < other.points.size(); i++) {
      double x = other.points.x(i);
      double y = other.points.y(i);
      if (!isCovered(x, y)) {
        keep(x, y, other.points.id(i) == BARE ? BARE : remember(other.coordinate(i)));
      }
    }
    return this;
  }

  /** The hull of the points so far, as a new geometry. More points may be added afterwards. */
  public Geometry hull() {
    return HullGeometry.of(
        points.ring(), this::coordinate, factory == null ? HullGeometry.DEFAULT_FACTORY : factory);
  }

  private boolean mayBeVertex(double x, double y) {
    long index = seen++;
    if (isCovered(x, y)) {
      return false;
    }
    PointList.requireFinite(x, y, index);
    return true;
  }

  private boolean isCovered(double x, double y) {
    return (interior != null && interior.covers(x, y)) || points.isRepeat(x, y);
  }

  private void keep(double x, double y, int id) {
    points.offer(x, y, id);
    if (points.holdsBatch(batch)) {
      reduce();
    }
  }

  private void reduce() {
    // A finer table pays for itself only over more points.
    int slabs = (int) Math.min(Math.sqrt((double) seen), MAX_SLABS);
    missed += points.offered();
    long sinceTable = seen - seenAtTable;
    boolean isFailing = seen > MIN_SEEN_TO_JUDGE && missed > sinceTable / 2;
    boolean renews = !isFailing || sinceTable >= POINTS_PER_FAILED_SLAB * slabs;
    if (isFailing && renews) {
      // Either far points stretch the table, or the points have left its window.
      window = window == null ? BulkWindow.ofLatest(points) : null;
    }
    points.reduce(seen);
    forgetDroppedCoordinates();
    if (renews) {
      interior = SlabTable.within(points, window, slabs);
      seenAtTable = seen;
      missed = 0;
    }
    // A batch as large as the hull shares the cost of sorting that hull again.
    batch = Math.max(points.size(), Math.max(MIN_BATCH, 2 * slabs));
  }

  private int remember(Coordinate coordinate) {
    if (coordinates == null) {
      coordinates = new ArrayList<>(4);
    }
    coordinates.add(coordinate);
    return coordinates.size() - 1;
  }

  private void forgetDroppedCoordinates() {
    List<Coordinate> before = coordinates;
    coordinates = null;
    for (int i = 0; before != null && i < points.size(); i++) {
      if (points.id(i) != BARE) {
        points.setId(i, remember(before.get(points.id(i))));
      }
    }
  }

  private Coordinate coordinate(int position) {
    int id = points.id(position);
    return coordinates == null || id == BARE
        ? new Coordinate(points.x(position), points.y(position))
        : coordinates.get(id).copy();
  }
}
