package io.github.octagonhull.cli;

import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.HullColumn;
import io.github.octagonhull.layer.HullRow;
import io.github.octagonhull.plot.CornerTable;
import io.github.octagonhull.record.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A run's hulls with what a writer must know of them.
 *
 * @param keys the fields that start each row
 * @param corners null unless they are wanted
 */
record HullLayer(
    List<HullRow> rows,
    List<Field> keys,
    List<HullColumn> columns,
    Crs crs,
    @Nullable CornerTable corners) {
  /** The group's fields and its period, which together name a hull. */
  int labelFields() {
    return keys.size() + (columns.contains(HullColumn.PERIOD) ? 1 : 0);
  }
}
