package io.github.octagonhull.message;

/**
 * The request is at fault and not the data, as when it names a layer or a field that does not
 * exist. The message is the one line a user sees.
 */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes the cause and what to do. */
  public UsageException(String message) {
    super(message);
  }

  /** Whether the message holds this option's mark, which makes it the cure. */
  public boolean names(Option option) {
    return String.valueOf(getMessage()).contains(option.toString());
  }
}
