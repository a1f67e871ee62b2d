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
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/** How the options combine: the percent chooses points, then come hull, buffer and measures. */
final class HullSteps {
  private final HullSettings settings;

  /** Null unless the hulls are taken to the globe. */
  private final @Nullable Projection projection;

  HullSteps(HullSettings settings) {
    this.settings = settings;
    CrsErrors errors = new CrsErrors(settings.spelling.crsAdvice());
    projection = settings.measures() ? settings.hullCrs().projection(errors) : null;
  }

  /** A group to read the input into. */
  Group newGroup(GroupKey key, RecordIntake intake) {
    return settings.percents.isEmpty() ? newHullGroup(key, intake) : new StoredGroup(key, intake);
  }

  private Group newHullGroup(GroupKey key, RecordIntake intake) {
    if (projection != null && settings.spherical) {
      return new SphericalGroup(key, intake, projection, settings.buffer);
    }
    return settings.engine == null ? new PlanarGroup(key, intake) : new StoredGroup(key, intake);
  }

  /** Refuses input whose bounds its system cannot have. Projecting refuses it point by point. */
  void checkRange(Envelope bounds) {
    if (projection != null && settings.toCrs == null && !bounds.isNull()) {
      projection.checkRange(bounds);
    }
  }

  /** A group for each row of one that was read: itself, or its points within each percent. */
  List<Group> rowsOf(Group group) {
    if (settings.percents.isEmpty()) {
      return List.of(group);
    }
    StoredGroup all = (StoredGroup) group;
    HomeRange range =
        projection != null && settings.spherical
            ? HomeRange.spherical(all.points(), projection)
            : HomeRange.planar(all.points());
    List<Group> rows = new ArrayList<>();
    for (double percent : settings.percents) {
      Group central = newHullGroup(group.key, group.intake);
      all.replay(range.within(percent), central);
      rows.add(central);
    }
    return rows;
  }

  Geometry hullOf(double[] xy) {
    HullEngine engine = Objects.requireNonNullElse(settings.engine, OctagonHull.engine());
    return engine.of(new PackedCoordinateSequence.Double(xy, 2, 0), FinishedHull.FACTORY);
  }

  /** Buffers and measures a planar hull. */
  FinishedHull finish(Geometry hull) {
    int vertices = hull.getNumPoints() - (hull.getDimension() == 2 ? 1 : 0);
    Geometry grown = settings.buffer > 0 ? hull.buffer(settings.buffer) : hull;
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
