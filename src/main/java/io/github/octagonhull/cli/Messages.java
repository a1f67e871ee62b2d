package io.github.octagonhull.cli;

import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.Spelling;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Option;
import java.io.PrintStream;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * All that goes to standard error. Warnings wait for the run to succeed, so that an error stands
 * alone. Thread-safe.
 */
final class Messages implements Warnings {
  private static final String STRICT = " (an error under --strict)";

  private final Arguments arguments;
  private final PrintStream err;
  private final Set<String> warnings = new LinkedHashSet<>();

  Messages(Arguments arguments, PrintStream err) {
    this.arguments = arguments;
    this.err = err;
  }

  @Override
  public void report(Diagnostic diagnostic) {
    if (diagnostic.level() == Diagnostic.Level.DOUBT) {
      doubtful(diagnostic.message(Spelling.COMMAND_LINE));
    } else {
      notice(diagnostic.message(Spelling.COMMAND_LINE));
    }
  }

  @Override
  public void doubtful(String message) {
    if (arguments.choose.strict) {
      throw strictFault(message);
    }
    notice(message);
  }

  /** A warning starts with the name of its file. */
  private static DataException strictFault(String warning) {
    String[] fileAndProblem = warning.split(": ", 2);
    return fileAndProblem.length < 2
        ? new DataException(warning + STRICT)
        : DataException.in(fileAndProblem[0], fileAndProblem[1] + STRICT);
  }

  @Override
  public synchronized void notice(String message) {
    warnings.add(message);
  }

  /** For what has happened on the disk, whatever becomes of the run. */
  synchronized void warnAtOnce(String message) {
    print("warning: " + message);
  }

  TerminalProgress progress() {
    return new TerminalProgress(err, !arguments.talk.quiet && TerminalProgress.isOnTerminal());
  }

  synchronized void done(String summary) {
    for (String warning : warnings) {
      print("warning: " + warning);
    }
    if (!arguments.talk.quiet) {
      print(summary);
    }
  }

  synchronized void error(String message, Throwable cause) {
    print(
        "error: "
            + (cause instanceof DataException fault
                ? fault.message(Spelling.COMMAND_LINE)
                : Option.word(message, true)));
    if (arguments.talk.verbose) {
      for (String warning : warnings) {
        print("warning: " + warning);
      }
      cause.printStackTrace(err);
    }
  }

  /** Names and values from a file must neither break the line nor steer the terminal. */
  private void print(String message) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < message.length(); i++) {
      char each = message.charAt(i);
      if (Character.isISOControl(each)) {
        line.append("\\x").append(HexFormat.of().withUpperCase().toHexDigits((byte) each));
      } else {
        line.append(each);
      }
    }
    err.println(line);
  }
}
