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
record Contestant(Algorithm algorithm, Box box, boolean triangle) {
  static final Contestant ARRAY = of(Algorithm.INCREMENTAL_ARRAY, Box.OCTAGON);
  static final Contestant LIST = of(Algorithm.INCREMENTAL_LIST, Box.OCTAGON);
  static final Contestant BISECT = of(Algorithm.INCREMENTAL_BISECT, Box.OCTAGON);
  static final Contestant BUFFERS = of(Algorithm.INCREMENTAL_BUFFERS, Box.OCTAGON);
  static final Contestant OPTIMISED = of(Algorithm.INCREMENTAL, Box.OCTAGON);
  static final Contestant OPTIMISED_QUAD = of(Algorithm.INCREMENTAL, Box.QUAD);
  static final Contestant ONLINE = of(Algorithm.ONLINE, Box.NONE);
  static final Contestant BUCKETS = of(Algorithm.BUCKETS, Box.OCTAGON);
  static final Contestant TRIANGLE = new Contestant(Algorithm.BUCKETS, Box.OCTAGON, true);
  static final List<Contestant> VARIANTS = List.of(ARRAY, LIST, BISECT, BUFFERS, OPTIMISED);

  static Contestant of(Algorithm algorithm, Box box) {
    return new Contestant(algorithm, box, false);
  }

  /** These contestants, then the four classics behind a box. */
  static List<Contestant> withClassics(Box box, Contestant... others) {
    return Stream.concat(Stream.of(others), classics(box).stream()).toList();
  }

  static List<Contestant> classics(Box box) {
    return Stream.of(
            Algorithm.GIFT_WRAP, Algorithm.GRAHAM, Algorithm.QUICKHULL, Algorithm.MONOTONE_CHAIN)
        .map(classic -> of(classic, box))
        .toList();
  }

  static List<Contestant> all() {
    List<Contestant> all = new ArrayList<>(VARIANTS);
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

  /** A contestant behind a JDK interface, so that it can be called from another class loader. */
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
