package io.github.octagonhull.crs;

import org.jspecify.annotations.Nullable;

/** Makes this package's errors, whose type and advice belong to the caller above it. */
public interface CrsFaults {
  /** What to do if the layer's coordinate system is not the one that it claims. */
  String advice();

  /** An error whose message is complete. */
  RuntimeException refusal(String message, @Nullable Throwable cause);

  /** The same without a cause. */
  default RuntimeException refusal(String message) {
    return refusal(message, null);
  }

  /** The error for a projection that cannot be computed, or not rightly. */
  default RuntimeException unsupported(String projection, @Nullable Throwable cause) {
    return refusal(
        "GeoTools does not have the projection "
            + CrsNames.shown(projection)
            + ": convert the layer with another program, such as ogr2ogr -t_srs EPSG:4326",
        cause);
  }

  /** An error that the right coordinate system would cure. */
  default RuntimeException misfit(String problem, @Nullable Throwable cause) {
    return refusal(problem + ": " + advice(), cause);
  }
}
