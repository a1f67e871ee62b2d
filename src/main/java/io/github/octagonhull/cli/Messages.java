package io.github.octagonhull.cli;

import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.Spelling;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Option;
import java.io.PrintStream;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * All that goes to standard error. Warnings wait for the run to succeed, so that an error stands
 * alone. Thread-safe.
 */
final class Messages implements Warnings {
  private final Arguments arguments;
  private final PrintStream err;
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();

  Messages(Arguments arguments, PrintStream err) {
    this.arguments = arguments;
    this.err = err;
  }

  @Override
  public synchronized void report(Diagnostic diagnostic) {
    String message = diagnostic.message(Spelling.COMMAND_LINE);
    if (diagnostic.level() == Diagnostic.Level.DOUBT && arguments.choose.strict) {
      String problem =
          message.substring(diagnostic.file().map(file -> file.length() + 2).orElse(0))
              + " (an error under --strict)";
      throw diagnostic
          .file()
          .map(file -> DataException.in(file, problem))
          .orElseGet(() -> new DataException(problem));
    }
    (diagnostic.level() == Diagnostic.Level.NOTE ? notes : warnings).add(message);
  }

  @Override
  public void doubtful(String message) {
    report(Diagnostic.doubt(Diagnostic.Kind.ADVICE, message));
  }

  @Override
  public void notice(String message) {
    report(Diagnostic.notice(Diagnostic.Kind.ADVICE, message));
  }

  /** For what has happened on the disk, whatever becomes of the run. */
  synchronized void warnAtOnce(String message) {
    print("warning: " + Option.word(message, true));
  }

  TerminalProgress progress() {
    return new TerminalProgress(err, !arguments.reporting.quiet && TerminalProgress.isOnTerminal());
  }

  synchronized void done(List<String> account) {
    for (String warning : warnings) {
      print("warning: " + warning);
    }
    for (String note : notes) {
      print("note: " + note);
    }
    if (!arguments.reporting.quiet) {
      account.forEach(this::print);
    }
  }

  synchronized void error(String message, Throwable cause) {
    print(
        "error: "
            + (cause instanceof DataException fault
                ? fault.message(Spelling.COMMAND_LINE)
                : Option.word(message, true)));
    if (arguments.reporting.verbose) {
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
