package io.github.octagonhull.geotools;

import io.github.octagonhull.layer.Warnings;
import org.geotools.util.logging.Logging;

/** Where warnings go when nobody listens for them: GeoTools' log. */
final class Log {
  static final Warnings WARNINGS = Logging.getLogger(Log.class.getPackageName())::warning;

  private Log() {}
}
