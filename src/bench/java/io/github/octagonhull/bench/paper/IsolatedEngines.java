package io.github.octagonhull.bench.paper;

import io.github.octagonhull.OctagonHull;
import io.github.octagonhull.bench.harness.Race;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/**
 * The contenders of one round. Each has a new class loader, and so, as in a JMH fork, its own
 * compiled code: a comparator that one passes to the sort cannot slow another.
 */
final class IsolatedEngines implements AutoCloseable {
  private final Map<EngineContender, BiFunction<double[], double[], int[]>> running =
      new LinkedHashMap<>();
  private final List<URLClassLoader> loaders = new ArrayList<>();

  IsolatedEngines() throws IOException, ReflectiveOperationException {
    List<URL> classPath = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      classPath.add(Path.of(entry).toUri().toURL());
    }
    for (EngineContender contender : EngineContender.all()) {
      URLClassLoader loader =
          new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
      loaders.add(loader);
      @SuppressWarnings("unchecked")
      BiFunction<double[], double[], int[]> entry =
          (BiFunction<double[], double[], int[]>)
              loader
                  .loadClass(EngineContender.Entry.class.getName())
                  .getConstructor(int.class)
                  .newInstance(running.size());
      running.put(contender, entry);
    }
  }

  void warmUp(List<PointSet> sets, long millisEach) {
    for (BiFunction<double[], double[], int[]> hull : running.values()) {
      long end = System.nanoTime() + millisEach * 1_000_000;
      for (int k = 0; System.nanoTime() < end; k++) {
        PointSet set = sets.get(k % sets.size());
        hull.apply(set.x(), set.y());
      }
    }
  }

  /** The nanoseconds a point of some contenders, who run in random order. */
  Map<EngineContender, Double> run(List<EngineContender> contenders, List<PointSet> sets) {
    int[][] expected =
        sets.stream().map(set -> OctagonHull.indices(set.x(), set.y())).toArray(int[][]::new);
    List<EngineContender> order = new ArrayList<>(contenders);
    Collections.shuffle(order);
    Race<EngineContender> race =
        Race.run(order, 0, 1, contender -> nanosPerPoint(contender, sets, expected));
    return order.stream().collect(Collectors.toMap(contender -> contender, race::best));
  }

  private double nanosPerPoint(EngineContender contender, List<PointSet> sets, int[][] expected) {
    BiFunction<double[], double[], int[]> hull = running.get(contender);
    int[][] found = new int[sets.size()][];
    double nanos =
        Race.time(() -> Arrays.setAll(found, k -> hull.apply(sets.get(k).x(), sets.get(k).y())));
    if (!Arrays.deepEquals(found, expected)) {
      throw new IllegalStateException(contender.label() + " found another hull than the default");
    }
    return nanos / sets.stream().mapToLong(PointSet::size).sum();
  }

  @Override
  public void close() throws IOException {
    for (URLClassLoader loader : loaders) {
      loader.close();
    }
  }
}
