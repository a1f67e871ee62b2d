package io.github.octagonhull.geotools;

import io.github.octagonhull.layer.Warnings;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.geotools.util.logging.Logging;

/** Where warnings go when nobody listens for them: GeoTools' log. Thread-safe. */
final class Log {
  static final Warnings WARNINGS = Logging.getLogger(Log.class.getPackageName())::warning;

  private static final int MOST_REMEMBERED = 1000;
  private static final Set<String> LOGGED = ConcurrentHashMap.newKeySet();

  private Log() {}

  /** For a style, whose every tile has the same warnings. */
  static void once(String warning) {
    if (LOGGED.size() > MOST_REMEMBERED) {
      LOGGED.clear();
    }
    if (LOGGED.add(warning)) {
      WARNINGS.doubtful(warning);
    }
  }
}
