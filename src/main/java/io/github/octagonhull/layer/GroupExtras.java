package io.github.octagonhull.layer;

import io.github.octagonhull.range.OccupiedCells;
import io.github.octagonhull.range.OuterLayers;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a group gathers beside its hull, if it is asked to: its corners' records and its cells. */
final class GroupExtras {
  private final HullSteps steps;
  private final @Nullable OuterLayers<OrderedRecord> layers;
  private final @Nullable OccupiedCells cells;

  GroupExtras(
      HullSteps steps, @Nullable OuterLayers<OrderedRecord> layers, @Nullable OccupiedCells cells) {
    this.steps = steps;
    this.layers = layers;
    this.cells = cells;
  }

  void add(double x, double y, Supplier<OrderedRecord> record, RecordIntake intake) {
    if (layers != null) {
      layers.add(x, y, record);
    }
    if (cells != null) {
      int before = cells.size();
      cells.add(steps.cellAt(x, y, intake.xy));
      intake.cells += cells.size() - before;
    }
  }

  void merge(GroupExtras later) {
    if (layers != null && later.layers != null) {
      layers.merge(later.layers);
    }
    if (cells != null && later.cells != null) {
      cells.merge(later.cells);
    }
  }

  List<HullCorner> corners() {
    return layers == null ? List.of() : layers.corners().stream().map(HullCorner::new).toList();
  }

  @Nullable Double aooKm2() {
    return cells == null ? null : steps.areaOfCells(cells.size());
  }
}
