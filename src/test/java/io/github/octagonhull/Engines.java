package io.github.octagonhull;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Named;

/** Every valid choice of algorithm, box and triangle. */
final class Engines {
  private Engines() {}

  static List<Named<HullEngine>> all() {
    return of(Algorithm.values());
  }

  static List<Named<HullEngine>> inPlace() {
    return of(Algorithm.AUTO, Algorithm.ONLINE, Algorithm.BUCKETS);
  }

  private static List<Named<HullEngine>> of(Algorithm... algorithms) {
    List<Named<HullEngine>> engines = new ArrayList<>();
    for (Algorithm algorithm : algorithms) {
      for (Box box : Box.values()) {
        if (algorithm.accepts(box)) {
          HullEngine engine = OctagonHull.engine().algorithm(algorithm).box(box);
          engines.add(Named.of(algorithm + ", " + box, engine));
          if (algorithm == Algorithm.BUCKETS) {
            engines.add(Named.of("buckets, triangle, " + box, engine.farthestTriangle(true)));
          }
        }
      }
    }
    return engines;
  }
}
