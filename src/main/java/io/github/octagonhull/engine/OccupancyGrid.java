package io.github.octagonhull.engine;

import io.github.octagonhull.crs.LayerCrs;
import io.github.octagonhull.crs.PointTransform;
import io.github.octagonhull.crs.Refusals;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.message.Words;
import io.github.octagonhull.range.WorldGrid;
import java.util.Arrays;

/** Finds the cells of the area of occupancy for points in the hulls' system. Thread-safe. */
final class OccupancyGrid {
  private final WorldGrid grid;
  private final PointTransform toLonLat;

  OccupancyGrid(HullSettings settings) {
    grid = new WorldGrid(settings.cell.value());
    // An unknown datum shift only moves the grid, whose place is a convention anyway.
    toLonLat = LayerCrs.of(settings.hullCrs()).transformTo(Crs.wgs84(), unused -> {});
  }

  long[] cellsAt(double[] xs, double[] ys, int from, int to) {
    double[] lons = Arrays.copyOfRange(xs, from, to);
    double[] lats = Arrays.copyOfRange(ys, from, to);
    if (toLonLat.apply(lons, lats, 0, lons.length) > 0) {
      throw Grouping.whyNotProjected(toLonLat, xs, ys, from, lons);
    }
    long[] cells = new long[lons.length];
    for (int i = 0; i < cells.length; i++) {
      if (Math.abs(lons[i]) > 361 || Math.abs(lats[i]) > 90.000_001) {
        throw Refusals.misfit(
            Words.number(xs[from + i])
                + ","
                + Words.number(ys[from + i])
                + " cannot be longitude and latitude");
      }
      cells[i] = grid.cell(lons[i], lats[i]);
    }
    return cells;
  }

  double areaKm2(long cells) {
    return grid.areaKm2(cells);
  }
}
