package io.github.octagonhull.geotools;

import java.util.Locale;
import org.geotools.process.ProcessException;
import org.jspecify.annotations.Nullable;

/** What one request may hold in memory. These are system properties, so no request raises them. */
final class Limits {
  static final String MAX_GROUPS = "octagonhull.maxGroups";
  static final String MAX_POINTS = "octagonhull.maxPoints";

  // At their defaults, each limit is reached with a few hundred megabytes at most.
  private static final int DEFAULT_MAX_GROUPS = 100_000;
  private static final int DEFAULT_MAX_POINTS = 5_000_000;

  private final int maxPoints = property(MAX_POINTS, DEFAULT_MAX_POINTS);
  private long points;

  /** The limit on groups for a request that may have named its own. */
  static int groups(@Nullable Integer requested) {
    int ceiling = property(MAX_GROUPS, DEFAULT_MAX_GROUPS);
    if (requested != null && requested > ceiling) {
      throw new ProcessException(
          String.format(
              Locale.ROOT,
              "maxGroups may be at most %,d here; raise the system property %s",
              ceiling,
              MAX_GROUPS));
    }
    return requested == null ? ceiling : requested;
  }

  /** Counts points that stay in memory: those that a percent needs, and the result's vertices. */
  void keep(int count) {
    points += count;
    if (points > maxPoints) {
      throw new ProcessException(
          String.format(
              Locale.ROOT,
              "more than %,d points to keep in memory, for percent or as vertices of the result;"
                  + " filter the features, or raise the system property %s",
              maxPoints,
              MAX_POINTS));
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
