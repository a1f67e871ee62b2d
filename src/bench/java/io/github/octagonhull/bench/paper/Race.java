package io.github.octagonhull.bench.paper;

import io.github.octagonhull.OctagonHull;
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

/**
 * One round: times every contestant on the same points, taking turns, so that a slow spell of the
 * machine hits them all. JMH would run one after the other. Each has a new class loader, and so, as
 * in a JMH fork, its own compiled code: a comparator that one passes to the sort cannot slow
 * another.
 */
final class Race implements AutoCloseable {
  private final Map<Contestant, BiFunction<double[], double[], int[]>> running =
      new LinkedHashMap<>();
  private final List<URLClassLoader> loaders = new ArrayList<>();

  Race() throws IOException, ReflectiveOperationException {
    List<URL> classPath = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      classPath.add(Path.of(entry).toUri().toURL());
    }
    for (Contestant contestant : Contestant.all()) {
      URLClassLoader loader =
          new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
      loaders.add(loader);
      @SuppressWarnings("unchecked")
      BiFunction<double[], double[], int[]> entry =
          (BiFunction<double[], double[], int[]>)
              loader
                  .loadClass(Contestant.Entry.class.getName())
                  .getConstructor(int.class)
                  .newInstance(running.size());
      running.put(contestant, entry);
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

  /** The nanoseconds a point of some contestants, who run in random order. */
  Map<Contestant, Double> run(List<Contestant> contestants, List<PointSet> sets) {
    int[][] expected =
        sets.stream().map(set -> OctagonHull.indices(set.x(), set.y())).toArray(int[][]::new);
    List<Contestant> order = new ArrayList<>(contestants);
    Collections.shuffle(order);
    Map<Contestant, Double> nanos = new LinkedHashMap<>();
    order.forEach(contestant -> nanos.put(contestant, nanosPerPoint(contestant, sets, expected)));
    return nanos;
  }

  private double nanosPerPoint(Contestant contestant, List<PointSet> sets, int[][] expected) {
    BiFunction<double[], double[], int[]> hull = running.get(contestant);
    int[][] found = new int[sets.size()][];
    long start = System.nanoTime();
    for (int k = 0; k < found.length; k++) {
      found[k] = hull.apply(sets.get(k).x(), sets.get(k).y());
    }
    double nanos = System.nanoTime() - start;
    if (!Arrays.deepEquals(found, expected)) {
      throw new IllegalStateException(contestant.label() + " found another hull than the default");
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
