package io.github.octagonhull.bench.geotools;

import java.util.Locale;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;

/** Streams generated features through the process, in whatever heap this JVM was given. */
public final class SmallHeapRun {
  private SmallHeapRun() {}

  /** The one argument is the number of features. */
  public static void main(String[] args) {
    long start = System.nanoTime();
    var hulls =
        (SimpleFeatureCollection)
            ProcessContender.GROUPED.run(new GeneratedPoints(Integer.parseInt(args[0])));
    System.out.printf(
        Locale.ROOT,
        "%n%,d streamed features gave %,d hulls in a heap of %d MB, in %.1f s%n",
        DataUtilities.list(hulls).stream()
            .mapToLong(hull -> (Long) hull.getAttribute("features"))
            .sum(),
        hulls.size(),
        Runtime.getRuntime().maxMemory() >> 20,
        (System.nanoTime() - start) / 1e9);
  }
}
