package io.github.octagonhull.layer;

/** Receives what a user should hear about a run that can still finish, one line at a time. */
@FunctionalInterface
public interface Warnings {
  /** Some input was skipped or may be misread. Throw a {@link DataException} to be strict. */
  void doubtful(String message);

  /** The input is sound, but the result may surprise. By default, this calls {@link #doubtful}. */
  default void notice(String message) {
    doubtful(message);
  }

  /**
   * Receives every finding first, with its kind, count and rows. Unless it is overridden, it passes
   * the finding's message on to one of the other two methods.
   */
  default void report(Diagnostic diagnostic) {
    if (diagnostic.level() == Diagnostic.Level.DOUBT) {
      doubtful(diagnostic.message(Spelling.JAVA));
    } else {
      notice(diagnostic.message(Spelling.JAVA));
    }
  }
}
