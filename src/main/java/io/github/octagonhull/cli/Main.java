package io.github.octagonhull.cli;

import io.github.octagonhull.io.output.TemporaryFolder;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.UsageException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code octagon-hull} command: whatever happens ends as one line and an exit code. */
public final class Main {
  static final String NAME = "octagon-hull";

  private static final int DONE = 0;
  private static final int DATA_FAULT = 1;
  private static final int COMMAND_FAULT = 2;

  /** What a shell reports for a program whose reader, such as {@code head}, went away. */
  private static final int BROKEN_PIPE = 141;

  /** The property that names the folder, made on first use, of GeoTools' EPSG database. */
  private static final String EPSG_FOLDER = "EPSG-HSQL.directory";

  private Main() {}

  /** Runs the command and exits. */
  public static void main(String[] args) {
    setUpLibraries();
    // Unlike System.out, this stream reports a full disk.
    System.exit(run(args, new FileOutputStream(FileDescriptor.out), System.err));
  }

  static void setUpLibraries() {
    // GeoTools and its database log through this, which is only set up if they are used.
    System.setProperty("java.util.logging.config.class", SilentLogging.class.getName());
    // Without a temporary folder, GeoTools would leave its database in the working folder.
    if (!TemporaryFolder.hasRoom() && System.getProperty(EPSG_FOLDER) == null) {
      Path spare = Path.of("." + NAME + "-" + UUID.randomUUID());
      System.setProperty(EPSG_FOLDER, spare.toString());
      Runtime.getRuntime().addShutdownHook(new Thread(() -> TemporaryFolder.delete(spare)));
    }
  }

  /** Runs the command with these as its standard output and error, and gives its exit code. */
  public static int run(String[] args, OutputStream out, PrintStream err) {
    return run(args, null, out, err);
  }

  /** The same, with the arguments as one unsplit line of Windows if that is given. */
  static int run(String[] args, @Nullable String windowsLine, OutputStream out, PrintStream err) {
    OptionTable options = new OptionTable();
    Arguments arguments = new Arguments(options);
    Messages messages = new Messages(arguments, err);
    try {
      CommandLine parser = options.parser();
      parser.parseArgs(windowsLine == null ? args : WindowsArguments.of(windowsLine, parser));
      arguments = new Arguments(options);
      messages = new Messages(arguments, err);
      execute(parser, arguments, messages, out);
      return DONE;
    } catch (ParameterException e) {
      messages.error(describe(e), e);
      return COMMAND_FAULT;
    } catch (UsageException e) {
      messages.error(String.valueOf(e.getMessage()), e);
      return COMMAND_FAULT;
    } catch (StandardOutput.ReaderGone e) {
      return BROKEN_PIPE;
    } catch (IOException | RuntimeException | Error e) {
      messages.error(describe(e, arguments), e);
      return DATA_FAULT;
    }
  }

  private static void execute(
      CommandLine parser, Arguments arguments, Messages messages, OutputStream out)
      throws IOException {

    if (arguments.reporting.help) {
      print(HelpPages.full(OptionTable.inSections()), out);
    } else if (arguments.reporting.briefHelp) {
      print(HelpPages.brief(parser), out);
    } else if (arguments.reporting.version) {
      String version = Main.class.getPackage().getImplementationVersion();
      print(NAME + " " + Objects.requireNonNullElse(version, "(not packaged)") + "\n", out);
    } else if (arguments.reporting.completion) {
      print(AutoComplete.bash(NAME, parser), out);
    } else {
      new Conversion(arguments, messages).run(out);
    }
  }

  private static void print(String text, OutputStream out) throws IOException {
    try (OutputStream stream = new StandardOutput(out)) {
      stream.write(text.getBytes(StandardCharsets.UTF_8));
    }
  }

  private static String describe(ParameterException e) {
    if (e instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
      List<String> similar = unmatched.getSuggestions();
      String option = unmatched.getUnmatched().get(0);
      return "unknown option '"
          + option
          + (similar.isEmpty()
              ? "'; see --help"
              : "'; did you mean " + String.join(" or ", similar) + "?");
    }

    return e.getMessage() + "; see --help";
  }

  private static String describe(Throwable failure, Arguments arguments) {
    Throwable e = failure instanceof UncheckedIOException wrapper ? wrapper.getCause() : failure;
    if (e instanceof DataException) {
      return String.valueOf(e.getMessage());
    }
    if (e instanceof OutOfMemoryError) {
      return InputPaths.nameOf(arguments.inputs()) + ": out of memory; " + Heap.advice();
    }
    if (e instanceof AccessDeniedException denied) {
      return denied.getFile() + ": permission denied; ask for the right to read it";
    }
    if (e instanceof FileSystemException fault && fault.getReason() != null) {
      return fault.getFile() + ": cannot be read: " + fault.getReason();
    }
    if (e instanceof IOException) {
      return InputPaths.nameOf(arguments.inputs()) + ": cannot be read: " + e.getMessage();
    }
    return InputPaths.nameOf(arguments.inputs())
        + ": internal error ("
        + e
        + "); please report it, with the output of --verbose";
  }
}
