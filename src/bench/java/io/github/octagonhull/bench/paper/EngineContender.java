package io.github.octagonhull.bench.paper;

import io.github.octagonhull.Algorithm;
import io.github.octagonhull.Box;
import io.github.octagonhull.HullEngine;
import io.github.octagonhull.OctagonHull;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** One configuration of the engine. */
record EngineContender(Algorithm algorithm, Box box, boolean triangle) {
  static final EngineContender ARRAY = of(Algorithm.INCREMENTAL_ARRAY, Box.OCTAGON);
  static final EngineContender LIST = of(Algorithm.INCREMENTAL_LIST, Box.OCTAGON);
  static final EngineContender BISECT = of(Algorithm.INCREMENTAL_BISECT, Box.OCTAGON);
  static final EngineContender BUFFERS = of(Algorithm.INCREMENTAL_BUFFERS, Box.OCTAGON);
  static final EngineContender OPTIMISED = of(Algorithm.INCREMENTAL, Box.OCTAGON);
  static final EngineContender OPTIMISED_QUAD = of(Algorithm.INCREMENTAL, Box.QUAD);
  static final EngineContender ONLINE = of(Algorithm.ONLINE, Box.NONE);
  static final EngineContender BUCKETS = of(Algorithm.BUCKETS, Box.OCTAGON);
  static final EngineContender TRIANGLE = new EngineContender(Algorithm.BUCKETS, Box.OCTAGON, true);
  static final List<EngineContender> VARIANTS = List.of(ARRAY, LIST, BISECT, BUFFERS, OPTIMISED);

  static EngineContender of(Algorithm algorithm, Box box) {
    return new EngineContender(algorithm, box, false);
  }

  /** These contenders, then the four classics behind a box. */
  static List<EngineContender> withClassics(Box box, EngineContender... others) {
    return Stream.concat(Stream.of(others), classics(box).stream()).toList();
  }

  static List<EngineContender> classics(Box box) {
    return Stream.of(
            Algorithm.GIFT_WRAP, Algorithm.GRAHAM, Algorithm.QUICKHULL, Algorithm.MONOTONE_CHAIN)
        .map(classic -> of(classic, box))
        .toList();
  }

  static List<EngineContender> all() {
    List<EngineContender> all = new ArrayList<>(VARIANTS);
    all.addAll(List.of(OPTIMISED_QUAD, ONLINE, BUCKETS, TRIANGLE));
    for (Box box : List.of(Box.NONE, Box.QUAD, Box.OCTAGON)) {
      all.addAll(classics(box));
    }
    return all;
  }

  HullEngine engine() {
    return OctagonHull.engine().algorithm(algorithm).box(box).farthestTriangle(triangle);
  }

  /** The algorithm's name, with whatever is not its default. */
  String label() {
    Box usual = algorithm.accepts(Box.NONE) ? Box.NONE : Box.OCTAGON;
    return algorithm + (box == usual ? "" : " + " + box) + (triangle ? " + triangle" : "");
  }

  /** A contender behind a JDK interface, so that it can be called from another class loader. */
  public static final class Entry implements BiFunction<double[], double[], int[]> {
    private final HullEngine engine;

    public Entry(int positionInAll) {
      engine = all().get(positionInAll).engine();
    }

    @Override
    public int[] apply(double[] x, double[] y) {
      return engine.indices(x, y);
    }
  }
}
