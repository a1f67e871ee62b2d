package io.github.octagonhull.geotools;

import io.github.octagonhull.engine.HullJob;
import io.github.octagonhull.engine.HullSettings;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.Words;
import org.jspecify.annotations.Nullable;

/** What one request may hold in memory. These are system properties, so no request raises them. */
final class RequestLimits {
  static final String MAX_GROUPS = "octagonhull.maxGroups";
  static final String MAX_POINTS = "octagonhull.maxPoints";

  private final long maxGroups;
  private final long maxPoints;

  /** The vertices of the mask and of the result. */
  private long vertices;

  private long pointsRead;
  private long cells;

  private RequestLimits(long maxGroups, long maxPoints) {
    this.maxGroups = maxGroups;
    this.maxPoints = maxPoints;
  }

  /** At their defaults, each limit is reached with a few hundred megabytes at most. */
  static RequestLimits ofServer() {
    return new RequestLimits(property(MAX_GROUPS, 100_000), property(MAX_POINTS, 5_000_000));
  }

  /** For a program's own call. */
  static RequestLimits none() {
    return new RequestLimits(Long.MAX_VALUE, Long.MAX_VALUE);
  }

  /** The limit on groups for a request that may have named its own. */
  int groups(@Nullable Integer requested) {
    if (requested != null && requested > maxGroups) {
      throw new IllegalArgumentException(
          ("maxGroups may be at most " + Words.count(maxGroups) + " here")
              + ("; raise the system property " + MAX_GROUPS));
    }
    return requested == null ? Math.toIntExact(maxGroups) : requested;
  }

  /** Counts each group once for every hull that it will have, and each occupied cell as a point. */
  void check(HullJob job, HullSettings settings) {
    if ((long) job.groups() * settings.percents.size() > maxGroups) {
      throw new DataException(
          ("more than " + Words.count(maxGroups) + " hulls, one for each group and percent")
              + ("; ask for fewer, or raise the system property " + MAX_GROUPS));
    }
    cells = job.occupiedCells();
    keep(0);
  }

  /** Forgets the points of an earlier pass over the features. */
  void startReading() {
    pointsRead = 0;
  }

  /** Counts a feature's points, where an option keeps them all. */
  void keepRead(int count) {
    pointsRead += count;
    keep(0);
  }

  /** Counts vertices of the mask or of the result. */
  void keep(int count) {
    vertices += count;
    if (vertices + pointsRead + cells > maxPoints) {
      throw new DataException(
          ("more than " + Words.count(maxPoints) + " points to keep in memory, for percent, alpha")
              + " or concave, as cells of aoo, or as vertices of clip and the result"
              + ("; filter the features, or raise the system property " + MAX_POINTS));
    }
  }

  private static int property(String name, int otherwise) {
    String text = System.getProperty(name);
    if (text == null) {
      return otherwise;
    }
    if (!text.strip().matches("[1-9]\\d{0,8}")) {
      throw new IllegalArgumentException(
          "the system property " + name + " must be from 1 to 999999999, not " + text);
    }
    return Integer.parseInt(text.strip());
  }
}
