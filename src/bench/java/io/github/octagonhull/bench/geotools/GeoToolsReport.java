package io.github.octagonhull.bench.geotools;

import static io.github.octagonhull.bench.harness.Figures.count;
import static io.github.octagonhull.bench.harness.Figures.decimals;
import static io.github.octagonhull.bench.harness.Figures.millis;
import static io.github.octagonhull.bench.harness.Figures.times;

import io.github.octagonhull.bench.harness.LiveHeap;
import io.github.octagonhull.bench.harness.MarkdownTable;
import io.github.octagonhull.bench.harness.Race;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** {@code bin/benchmark geotools [FEATURES]} prints the figures of docs/performance.md. */
public final class GeoToolsReport {
  private static final int WARM_UP_ROUNDS = 3;
  private static final int ROUNDS = 7;

  private GeoToolsReport() {}

  public static void main(String[] args) throws IOException {
    int count = args.length > 0 ? Integer.parseInt(args[0]) : 2_000_000;
    Race<ProcessContender> race = race(new ListFeatureCollection(new GeneratedPoints(count)));

    MarkdownTable table =
        MarkdownTable.print(
            count(count) + " point features",
            "Work",
            "Best ms",
            "Median ms",
            "Speed-up, best",
            "Peak MB live");
    for (ProcessContender contender : ProcessContender.values()) {
      table.row(
          contender.title,
          millis(race.best(contender)),
          millis(race.median(contender)),
          times(race.best(ProcessContender.COLLECT) / race.best(contender)),
          decimals(1, peakMegabytes(contender, new GeneratedPoints(count))));
    }
  }

  private static Race<ProcessContender> race(SimpleFeatureCollection features) {
    check(features);
    return Race.run(
        List.of(ProcessContender.values()),
        WARM_UP_ROUNDS,
        ROUNDS,
        contender -> {
          System.gc(); // None pays for another's garbage.
          return Race.time(() -> contender.run(features));
        });
  }

  private static void check(SimpleFeatureCollection features) {
    Map<Object, List<Object>> points = new HashMap<>();
    for (SimpleFeature feature : DataUtilities.list(features)) {
      points
          .computeIfAbsent(feature.getAttribute("species"), unused -> new ArrayList<>())
          .add(feature.getDefaultGeometry());
    }
    Map<Object, Geometry> expected = new HashMap<>();
    points.forEach(
        (group, own) -> expected.put(group, new GeometryFactory().buildGeometry(own).convexHull()));
    Map<Object, Object> found = new HashMap<>();
    var hulls = (SimpleFeatureCollection) ProcessContender.GROUPED.run(features);
    for (SimpleFeature hull : DataUtilities.list(hulls)) {
      found.put(hull.getAttribute("species"), hull.getDefaultGeometry());
    }
    if (!found.equals(expected)
        || !ProcessContender.COLLECT
            .run(features)
            .equals(ProcessContender.ONE_HULL.run(features))) {
      throw new IllegalStateException("the process and JTS found different hulls");
    }
  }

  /** On streamed features, so that all memory is the contender's own. */
  private static double peakMegabytes(
      ProcessContender contender, SimpleFeatureCollection streamed) {
    Runnable work = () -> contender.run(streamed);
    return LiveHeap.peakMegabytes(work, Race.time(work));
  }
}
