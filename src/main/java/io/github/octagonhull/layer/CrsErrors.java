package io.github.octagonhull.layer;

import io.github.octagonhull.crs.CrsFaults;
import org.jspecify.annotations.Nullable;

/** Faults of a coordinate system, as users meet them. */
record CrsErrors(String advice) implements CrsFaults {
  /** For errors that may reach the user through any door. */
  static final CrsErrors ANY_DOOR =
      new CrsErrors("name the layer's true CRS (--crs on the command line)");

  @Override
  public DataException refusal(String message, @Nullable Throwable cause) {
    return new DataException(message, cause);
  }
}
