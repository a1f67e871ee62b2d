package io.github.octagonhull.cli;

/**
 * A configuration of {@code java.util.logging} that installs no handler. Naming it in a property
 * silences the libraries without the cost of starting the logging system in every run.
 */
public final class SilentLogging {
  /** Called by the log manager in place of reading its usual file. */
  public SilentLogging() {}
}
