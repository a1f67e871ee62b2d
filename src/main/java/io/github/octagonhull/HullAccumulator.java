package io.github.octagonhull;

import io.github.octagonhull.kernel.PointList;
import io.github.octagonhull.kernel.SlabTable;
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
 * The hull of points that arrive one by one: what {@link OctagonHull} would return for all of them
 * in that order.
 *
 * <p>It holds the hull so far and a batch of at most 512 points or as many as that hull has, starts
 * at about 200 bytes, and takes O(n log n) time at worst. It copies what it keeps, so a source may
 * reuse its geometries. It is not thread-safe: give each thread its own, and {@link #merge} them.
 */
public final class HullAccumulator {
  /** The id of a point that came without a {@code Coordinate}. */
  private static final int BARE = -1;

  /** Fewer points than this are not worth a filter. */
  private static final int MIN_BATCH = 32;

  /** 4 KB of table, so that a thousand busy accumulators still share a cache. */
  private static final int MAX_SLABS = 256;

  /** The hull so far, then the batch. An id is a position in {@link #coordinates}. */
  private final PointList points = new PointList(4);

  private int reduceAt = MIN_BATCH;
  private long seen;
  private @Nullable SlabTable interior;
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
   * @throws IllegalArgumentException at a NaN or infinite X or Y; the points before it stay added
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
    for (int i = 0; i < sequence.size(); i++) {
      double x = sequence.getX(i);
      double y = sequence.getY(i);
      if (mayBeVertex(x, y)) {
        keep(x, y, remember(sequence.getCoordinate(i).copy()));
      }
    }
  }

  /**
   * Adds the points of another accumulator, which is left as it is, as if they came after these.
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
    return interior != null && interior.covers(x, y);
  }

  private void keep(double x, double y, int id) {
    points.add(x, y, id);
    if (points.size() >= reduceAt) {
      reduce();
    }
  }

  private void reduce() {
    points.reduceToHull();
    forgetDroppedCoordinates();
    // A finer table pays for itself only over more points.
    int slabs = (int) Math.min(Math.sqrt((double) seen), MAX_SLABS);
    interior = SlabTable.inside(points, slabs);
    // A batch as large as the hull shares the cost of sorting that hull again.
    reduceAt = points.size() + Math.max(points.size(), Math.max(MIN_BATCH, 2 * slabs));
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
