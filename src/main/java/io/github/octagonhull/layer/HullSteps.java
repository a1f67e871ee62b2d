package io.github.octagonhull.layer;

import io.github.octagonhull.crs.LayerCrs;
import io.github.octagonhull.crs.PointTransform;
import io.github.octagonhull.crs.Projection;
import io.github.octagonhull.crs.Refusals;
import io.github.octagonhull.message.Words;
import io.github.octagonhull.range.OccupiedCells;
import io.github.octagonhull.range.OuterLayers;
import io.github.octagonhull.range.WorldGrid;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** How the options combine: what a group keeps, which points a percent takes, and how it ends. */
final class HullSteps {
  private final HullSettings settings;

  /** Null unless the hulls are taken to the globe. */
  private final @Nullable Projection projection;

  private final boolean isNorthFirst;

  // Null unless the cells are counted.
  private final @Nullable WorldGrid grid;
  private final @Nullable PointTransform toLonLat;

  HullSteps(HullSettings settings) {
    this.settings = settings;
    projection = settings.measures() ? LayerCrs.of(settings.hullCrs()).projection() : null;
    isNorthFirst = settings.spherical && LayerCrs.of(settings.hullCrs()).isNorthFirst();
    grid = settings.aoo ? new WorldGrid(settings.cell) : null;
    // An unknown datum shift only moves the grid, whose place is a convention anyway.
    toLonLat =
        settings.aoo
            ? LayerCrs.of(settings.hullCrs()).transformTo(Crs.wgs84(), unused -> {})
            : null;
  }

  /** A group to read the input into. */
  Group newGroup(GroupKey key, RecordIntake intake) {
    return settings.percents.isEmpty()
        ? newHullGroup(key, intake)
        : new StoredGroup(key, intake, settings.corners);
  }

  private Group newHullGroup(GroupKey key, RecordIntake intake) {
    Group group = newBareGroup(key, intake);
    if (settings.corners || settings.aoo) {
      group.extras =
          new GroupExtras(
              this,
              settings.corners ? newLayers() : null,
              settings.aoo ? new OccupiedCells() : null);
    }
    return group;
  }

  private OuterLayers<OrderedRecord> newLayers() {
    return projection != null && settings.spherical
        ? OuterLayers.spherical(projection, OrderedRecord.INPUT_ORDER)
        : OuterLayers.planar(OrderedRecord.INPUT_ORDER);
  }

  private Group newBareGroup(GroupKey key, RecordIntake intake) {
    if (projection != null && settings.spherical) {
      return new SphericalGroup(key, intake, projection, settings.buffer, isNorthFirst);
    }
    return settings.engine == null
        ? new PlanarGroup(key, intake)
        : new StoredGroup(key, intake, false);
  }

  /** Refuses input whose bounds its system cannot have. Projecting refuses it point by point. */
  void checkRange(Envelope bounds) {
    if (projection != null && settings.toCrs == null && !bounds.isNull()) {
      projection.checkRange(bounds);
    }
  }

  /** A group for each row of one that was read: itself, or its points within each percent. */
  List<Group> rowsOf(Group group, Runnable checkpoint) {
    if (settings.percents.isEmpty()) {
      return List.of(group);
    }
    StoredGroup all = (StoredGroup) group;
    HomeRange range =
        projection != null && settings.spherical
            ? HomeRange.spherical(all.points(), projection, checkpoint)
            : HomeRange.planar(all.points());
    List<Group> rows = new ArrayList<>();
    for (double percent : settings.percents) {
      Group central = newHullGroup(group.key, group.intake);
      all.replay(range.within(percent), central, checkpoint);
      rows.add(central);
    }
    return rows;
  }

  /** The last steps. A mask is made ready for the place where these rows lie. */
  HullFinisher finisher(List<Group> rows, Warnings warnings, Runnable checkpoint) {
    if (settings.clip == null) {
      return new HullFinisher(settings, projection, null);
    }
    HullFinisher uncut = new HullFinisher(settings, null, null);
    Envelope bounds = new Envelope();
    for (Group row : rows) {
      checkpoint.run();
      Geometry hull = row.finish(uncut).geometry();
      if (hull != null) {
        bounds.expandToInclude(hull.getEnvelopeInternal());
      }
    }
    return new HullFinisher(
        settings,
        projection,
        bounds.isNull()
            ? null
            : settings.clip.prepare(
                settings.spelling.of("clip"),
                settings.crs,
                settings.hullCrs(),
                bounds,
                warnings,
                checkpoint));
  }

  /** The cell of the occupancy grid that holds a point of the hulls' system. */
  long cellAt(double x, double y, double[] scratch) {
    scratch[0] = x;
    scratch[1] = y;
    Objects.requireNonNull(toLonLat).apply(scratch, 1);
    if (Math.abs(scratch[0]) > 361 || Math.abs(scratch[1]) > 90.000_001) {
      throw Refusals.misfit(
          Words.number(x) + "," + Words.number(y) + " cannot be longitude and latitude");
    }
    return Objects.requireNonNull(grid).cell(scratch[0], scratch[1]);
  }

  double areaOfCells(long count) {
    return Objects.requireNonNull(grid).areaKm2(count);
  }
}
