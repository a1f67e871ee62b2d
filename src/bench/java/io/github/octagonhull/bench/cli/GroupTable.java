package io.github.octagonhull.bench.cli;

import io.github.octagonhull.bench.harness.Figures;
import io.github.octagonhull.bench.harness.MarkdownTable;
import java.io.IOException;
import java.nio.file.Path;

/**
 * How time and memory follow the number of groups, and not the number of points. Each runs once.
 */
final class GroupTable {
  private static final int POINTS = 10_000_000;
  private static final int COPIES = 10;

  private final Workshop shop;
  private final MarkdownTable table =
      MarkdownTable.print("Groups and memory", "Input", "Groups", "Seconds", "Peak memory, MB");

  GroupTable(Workshop shop) {
    this.shop = shop;
  }

  void print() throws IOException {
    int points = POINTS / shop.shrink;
    for (int groups = points / 10_000; groups <= points; groups *= 10) {
      row(
          "Shapefile, 10 M points",
          new PointLayer(shop.folder, points, groups, 0).shp(),
          "g",
          groups,
          points,
          "");
    }
    int groups = points / 100;
    row(
        "The same, with 90% in one group",
        new PointLayer(shop.folder, points, groups, 0.9).shp(), "g", groups, points, "");
    SightingFiles files = shop.sightings(POINTS, 1200);
    row(
        "CSV, 100 M rows, in a 256 MB heap",
        files.repeated(COPIES),
        "species",
        files.sightings().groups(),
        (long) COPIES * points,
        "256m");
  }

  private void row(String name, Path input, String field, int groups, long points, String heap) {
    Path output = shop.nextOutput("shp");
    TimedCommand.Cost cost =
        TimedCommand.of(
                shop.launcher, Workshop.cached(input), output, "--group-by", field, "--force")
            .withHeap(heap)
            .cost();
    WrittenHulls.checkCounts(output, groups, points);
    table.row(
        name,
        Figures.count(groups),
        Figures.decimals(2, cost.nanos() / 1e9),
        Figures.count(cost.peakBytes() / 1e6));
  }
}
