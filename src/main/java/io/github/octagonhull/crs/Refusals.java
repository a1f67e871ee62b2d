package io.github.octagonhull.crs;

import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.Option;
import org.jspecify.annotations.Nullable;

/** The errors about coordinate systems that share their advice. */
public final class Refusals {
  static final String ADVICE = "name the layer's true CRS with " + Option.CRS;

  private Refusals() {}

  /** Coordinates do not fit their system, so naming the right one would cure it. */
  public static DataException misfit(String problem) {
    return new DataException(problem + ": " + ADVICE);
  }

  /** A code or a definition cannot be used. */
  static DataException unusable(String problem, @Nullable Throwable cause) {
    return new DataException(
        problem
            + (": name the CRS with " + Option.CRS + " or " + Option.TO_CRS)
            + ", by a code such as EPSG:32633, a .prj file or WKT",
        cause);
  }

  /** A projection cannot be computed, or not rightly. */
  static DataException unsupported(String projection, @Nullable Throwable cause) {
    return new DataException(
        "GeoTools does not have the projection "
            + CrsNames.shown(projection)
            + ": convert the layer with another program, such as ogr2ogr -t_srs EPSG:4326",
        cause);
  }
}
