package io.github.octagonhull.layer;

/** Receives what a user should hear about a run that can still finish, one line at a time. */
@FunctionalInterface
public interface Warnings {
  /** Some input was skipped or may be misread. Throw a {@link DataException} to be strict. */
  void doubtful(String message);

  /** The input is sound, but the result may surprise. Treated as doubtful unless overridden. */
  default void notice(String message) {
    doubtful(message);
  }
}
