package io.github.octagonhull.layer;

import io.github.octagonhull.HullEngine;
import io.github.octagonhull.OctagonHull;
import io.github.octagonhull.crs.MapToGlobeDensifier;
import io.github.octagonhull.crs.Projection;
import io.github.octagonhull.sphere.GroundSize;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/** How the options combine: the percent chooses points, then come hull, buffer and measures. */
final class HullSteps {
  private final HullOptions options;

  /** Null unless the options need the globe. */
  private final @Nullable Projection projection;

  HullSteps(HullOptions options) {
    this.options = options;
    Spelling spelling = options.spelling();
    if (options.measure() && !options.crs().isKnown()) {
      throw new DataException(
          spelling.of(options.spherical() ? "spherical" : "measure")
              + " needs a coordinate reference system, and the layer has none: "
              + spelling.missingCrsAdvice());
    }
    projection =
        options.measure() ? options.crs().projection(new CrsErrors(spelling.crsAdvice())) : null;
  }

  /** A group to read the input into. */
  Group newGroup(GroupKey key) {
    return options.percents().isEmpty() ? newHullGroup(key) : new StoredGroup(key, this);
  }

  private Group newHullGroup(GroupKey key) {
    if (projection != null && options.spherical()) {
      return new SphericalGroup(key, projection, options.buffer());
    }
    return options.engine() == null ? new PlanarGroup(key, this) : new StoredGroup(key, this);
  }

  /** A group for each row of one that was read: itself, or its points within each percent. */
  List<Group> rowsOf(Group group) {
    if (projection != null) {
      projection.checkRange(group.bounds());
    }
    if (options.percents().isEmpty()) {
      return List.of(group);
    }
    StoredGroup all = (StoredGroup) group;
    HomeRange range =
        projection != null && options.spherical()
            ? HomeRange.spherical(all.points(), projection)
            : HomeRange.planar(all.points());
    List<Group> rows = new ArrayList<>();
    for (double percent : options.percents()) {
      Group central = newHullGroup(group.key);
      all.replay(range.within(percent), central);
      rows.add(central);
    }
    return rows;
  }

  Geometry hullOf(PointBuffer points) {
    HullEngine engine = Objects.requireNonNullElse(options.engine(), OctagonHull.engine());
    return engine.of(
        new PackedCoordinateSequence.Double(points.toArray(), 2, 0), FinishedHull.FACTORY);
  }

  /** Buffers and measures a planar hull. */
  FinishedHull finish(Geometry hull) {
    int vertices = hull.getNumPoints() - (hull.getDimension() == 2 ? 1 : 0);
    Geometry grown = options.buffer() > 0 ? hull.buffer(options.buffer()) : hull;
    // A distance below the coordinates' precision leaves JTS with nothing.
    Geometry written = grown.isEmpty() ? hull : grown;
    GroundSize size =
        projection == null
            ? null
            : GroundSize.of(
                MapToGlobeDensifier.finely(written, projection), projection.ellipsoid());
    return FinishedHull.of(vertices, written, size);
  }
}
