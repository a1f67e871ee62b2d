package io.github.octagonhull.layer;

import org.jspecify.annotations.Nullable;

/** The data is at fault. The message is the one line a user sees: the cause, and what to do. */
public final class DataException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A fault that we found ourselves. */
  public DataException(String message) {
    super(message);
  }

  /** A fault that another library reported as {@code cause}. */
  public DataException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
