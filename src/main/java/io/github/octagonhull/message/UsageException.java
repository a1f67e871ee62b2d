package io.github.octagonhull.message;

import org.jspecify.annotations.Nullable;

/**
 * The request is at fault and not the data, as when it names a layer or a field that does not
 * exist. The message is the one line a user sees.
 */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final @Nullable Option cure;

  /** Takes the cause and what to do. */
  public UsageException(String message) {
    this(message, null);
  }

  /** The same, for a fault that giving an option would cure. */
  public UsageException(String message, @Nullable Option cure) {
    super(message);
    this.cure = cure;
  }

  public @Nullable Option cure() {
    return cure;
  }
}
