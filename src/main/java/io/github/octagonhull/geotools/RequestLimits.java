package io.github.octagonhull.geotools;

import io.github.octagonhull.layer.GroupedHulls;
import io.github.octagonhull.layer.PointSink;
import io.github.octagonhull.message.Words;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.geotools.process.ProcessException;
import org.jspecify.annotations.Nullable;

/** What one request may hold in memory. These are system properties, so no request raises them. */
final class RequestLimits {
  static final String MAX_GROUPS = "octagonhull.maxGroups";
  static final String MAX_POINTS = "octagonhull.maxPoints";

  // At their defaults, each limit is reached with a few hundred megabytes at most.
  private static final int DEFAULT_MAX_GROUPS = 100_000;
  private static final int DEFAULT_MAX_POINTS = 5_000_000;

  private final int maxPoints = property(MAX_POINTS, DEFAULT_MAX_POINTS);
  private final int maxGroups = property(MAX_GROUPS, DEFAULT_MAX_GROUPS);
  private final int percents;
  private final Set<PointSink> groups = Collections.newSetFromMap(new IdentityHashMap<>());
  private long points;
  private long cells;

  /** For a request with so many percents, or none. */
  RequestLimits(int percents) {
    this.percents = percents;
  }

  /** The limit on groups for a request that may have named its own. */
  int groups(@Nullable Integer requested) {
    if (requested != null && requested > maxGroups) {
      throw new ProcessException(
          "maxGroups may be at most "
              + Words.count(maxGroups)
              + " here; raise the system property "
              + MAX_GROUPS);
    }
    return requested == null ? maxGroups : requested;
  }

  /** Whether the groups keep every point, which {@link #store} must then count. */
  boolean storesPoints() {
    return percents > 0;
  }

  /** Counts a feature's points, and its group once for each hull that it will have. */
  void store(PointSink group, int count) {
    keep(count);
    if (groups.add(group) && (long) groups.size() * percents > maxGroups) {
      throw new ProcessException(
          "more than "
              + Words.count(maxGroups)
              + " hulls, one for each group and percent; ask for fewer,"
              + " or raise the system property "
              + MAX_GROUPS);
    }
  }

  /** Counts the cells that have been occupied since the last call, each as a point. */
  void checkCells(GroupedHulls hulls) {
    long before = cells;
    cells = hulls.occupiedCells();
    keep(cells - before);
  }

  /** Counts points that stay in memory: a percent's, the mask's, and the result's vertices. */
  void keep(long count) {
    points += count;
    if (points > maxPoints) {
      throw new ProcessException(
          "more than "
              + Words.count(maxPoints)
              + " points to keep in memory, for percent, as cells of aoo,"
              + " or as vertices of clip and the result;"
              + " filter the features, or raise the system property "
              + MAX_POINTS);
    }
  }

  private static int property(String name, int otherwise) {
    String text = System.getProperty(name);
    if (text == null) {
      return otherwise;
    }
    if (!text.strip().matches("[1-9]\\d{0,8}")) {
      throw new ProcessException(
          "the system property " + name + " must be from 1 to 999999999, not " + text);
    }
    return Integer.parseInt(text.strip());
  }
}
