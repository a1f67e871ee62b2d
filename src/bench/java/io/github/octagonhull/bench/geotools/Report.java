package io.github.octagonhull.bench.geotools;

import io.github.octagonhull.bench.memory.ForkedJvm;
import io.github.octagonhull.bench.memory.LiveHeap;
import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;

/** {@code bin/benchmark geotools [FEATURES]} prints the figures of docs/geoserver.md. */
public final class Report {
  private static final int WARM_UP_ROUNDS = 3;
  private static final int ROUNDS = 9;

  private Report() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    int count = args.length > 0 ? Integer.parseInt(args[0]) : 2_000_000;
    Map<Contender, double[]> millis = time(new ListFeatureCollection(new GeneratedPoints(count)));

    System.out.printf(Locale.ROOT, "%,d point features%n%n", count);
    System.out.println("| Work | Best ms | Median ms | Speed-up, best | Peak MB live |");
    System.out.println("|---|--:|--:|--:|--:|");
    for (Contender contender : Contender.values()) {
      double[] times = millis.get(contender);
      System.out.printf(
          Locale.ROOT,
          "| %s | %.0f | %.0f | %.1f× | %.1f |%n",
          contender.title,
          times[0],
          times[ROUNDS / 2],
          millis.get(Contender.COLLECT)[0] / times[0],
          peakMegabytes(contender, new GeneratedPoints(count)));
    }
    ForkedJvm.run(
        List.of("-Xmx128m", "-cp", System.getProperty("java.class.path")),
        Map.of(),
        SmallHeap.class,
        String.valueOf(10L * count));
  }

  /** Sorted times. The contenders take turns, and none pays for another's garbage. */
  private static Map<Contender, double[]> time(SimpleFeatureCollection features) {
    if (!Contender.COLLECT.run(features).equals(Contender.ONE_HULL.run(features))) {
      throw new IllegalStateException("the process and JTS found different hulls");
    }
    Map<Contender, double[]> millis = new EnumMap<>(Contender.class);
    for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
      for (Contender contender : Contender.values()) {
        System.gc();
        millis.computeIfAbsent(contender, key -> new double[ROUNDS])[Math.max(round, 0)] =
            1000 * seconds(contender, features);
      }
    }
    millis.values().forEach(Arrays::sort);
    return millis;
  }

  /** On streamed features, so that all memory is the contender's own. */
  private static double peakMegabytes(Contender contender, SimpleFeatureCollection streamed) {
    return LiveHeap.peakMegabytes(() -> contender.run(streamed), seconds(contender, streamed));
  }

  private static double seconds(Contender contender, SimpleFeatureCollection features) {
    long start = System.nanoTime();
    contender.run(features);
    return (System.nanoTime() - start) / 1e9;
  }
}
