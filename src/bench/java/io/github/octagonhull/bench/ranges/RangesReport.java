package io.github.octagonhull.bench.ranges;

import static io.github.octagonhull.bench.harness.Figures.count;
import static io.github.octagonhull.bench.harness.Figures.decimals;
import static io.github.octagonhull.bench.harness.Figures.seconds;

import io.github.octagonhull.bench.harness.MarkdownTable;
import io.github.octagonhull.bench.harness.Race;
import io.github.octagonhull.layer.GroupedHulls;
import io.github.octagonhull.layer.HullOptions;
import io.github.octagonhull.layer.PointSink;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.locationtech.jts.algorithm.hull.ConcaveHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * {@code bin/benchmark ranges [POINTS]} times one group in ten clusters, once at each size. The
 * time grows as n log n if its column for each n log n stays level.
 */
public final class RangesReport {
  private static final HullOptions ALPHA = HullOptions.defaults().alpha("2");
  private static final double RATIO = 0.01;
  private static final HullOptions CONCAVE = HullOptions.defaults().concave(RATIO);

  /** JTS's own concave hull is timed up to here, so that the whole takes under a minute. */
  private static final int MOST_FOR_JTS = 70_000;

  private RangesReport() {}

  public static void main(String[] args) {
    int most = args.length > 0 ? Integer.parseInt(args[0]) : 1_000_000;
    Coordinate[] few = clusters(Math.max(16, most / 64));
    for (int round = 0; round < 3; round++) {
      hullOf(few, ALPHA);
      if (!hullOf(few, CONCAVE).equalsTopo(concaveByJts(few))) {
        throw new IllegalStateException("JTS finds another concave hull");
      }
    }
    MarkdownTable table =
        MarkdownTable.print(
            "Alpha hulls and concave hulls of one group",
            "Points",
            "Alpha 2",
            "ns for each n log₂ n",
            "Concave " + RATIO,
            "ns for each n log₂ n",
            "JTS's ConcaveHull");
    for (int size = Math.max(16, most / 64); size <= most; size *= 4) {
      Coordinate[] points = clusters(size);
      double steps = size * Math.log(size) / Math.log(2);
      double alpha = time(() -> hullOf(points, ALPHA));
      double concave = time(() -> hullOf(points, CONCAVE));
      table.row(
          count(size),
          seconds(alpha),
          decimals(0, alpha / steps),
          seconds(concave),
          decimals(0, concave / steps),
          size > MOST_FOR_JTS ? "not run" : seconds(time(() -> concaveByJts(points))));
    }
  }

  private static double time(Runnable work) {
    System.gc(); // None pays for another's garbage.
    return Race.time(work);
  }

  private static Coordinate[] clusters(int size) {
    Random random = new Random(size);
    Coordinate[] points = new Coordinate[size];
    for (int i = 0; i < size; i++) {
      points[i] =
          new Coordinate(random.nextGaussian(i % 5 * 6, 1), random.nextGaussian(i % 2 * 9, 1));
    }
    return points;
  }

  private static Geometry hullOf(Coordinate[] points, HullOptions options) {
    GroupedHulls hulls = new GroupedHulls(options);
    PointSink group = hulls.group(List.of());
    for (Coordinate point : points) {
      group.add(point.x, point.y);
      group.endFeature();
    }
    return Objects.requireNonNull(hulls.rows(unheard -> {}).get(0).geometry());
  }

  private static Geometry concaveByJts(Coordinate[] points) {
    return ConcaveHull.concaveHullByLengthRatio(
        new GeometryFactory().createMultiPointFromCoords(points), RATIO);
  }
}
