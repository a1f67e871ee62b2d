package io.github.octagonhull.geotools;

import io.github.octagonhull.layer.Warnings;
import java.util.List;
import org.geotools.util.logging.Logging;

/** Where warnings go when nobody listens for them: GeoTools' log. Thread-safe. */
final class Log {
  static final Warnings WARNINGS = Logging.getLogger(Log.class.getPackageName())::warning;

  private List<String> latest = List.of();

  /** Logs a run's warnings unless the run before had them, as a style's every tile would. */
  synchronized void addNew(List<String> warnings) {
    for (String warning : warnings) {
      if (!latest.contains(warning)) {
        WARNINGS.doubtful(warning);
      }
    }
    latest = warnings;
  }
}
