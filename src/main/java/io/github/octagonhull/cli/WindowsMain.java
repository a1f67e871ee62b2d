package io.github.octagonhull.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.Objects;

/**
 * The command as {@code octagon-hull.cmd} starts it. On a command line, {@code java.exe} would turn
 * each letter that the code page lacks into {@code ?}, and then expand that as a wildcard. So the
 * launcher hands over the arguments in an environment variable, which arrives intact.
 */
final class WindowsMain {
  private WindowsMain() {}

  public static void main(String[] args) {
    Main.setUpLibraries();
    String line = Objects.requireNonNullElse(System.getenv("OCTAGON_HULL_ARGUMENTS"), "");
    OutputStream out = stream(FileDescriptor.out, "stdout");
    PrintStream err = new PrintStream(stream(FileDescriptor.err, "stderr"), true, UTF_8);
    System.exit(Main.run(args, line, out, err));
  }

  /** Takes UTF-8, which files and pipes receive as it is, and a console in its own code page. */
  private static OutputStream stream(FileDescriptor descriptor, String name) {
    OutputStream stream = new FileOutputStream(descriptor);
    // Java 17 sets the first property only for a console. Later ones set the second, and for a
    // file or a pipe they copy the native encoding into it.
    String codePage =
        System.getProperty("sun." + name + ".encoding", System.getProperty(name + ".encoding"));
    return codePage == null
            || codePage.equals(System.getProperty("native.encoding"))
            || !Charset.isSupported(codePage)
        ? stream
        : new ConsoleStream(stream, Charset.forName(codePage));
  }

  /** Turns UTF-8 into a console's code page. */
  static final class ConsoleStream extends OutputStream {
    private final OutputStream console;
    private final Charset codePage;
    private final ByteArrayOutputStream waiting = new ByteArrayOutputStream();
    private boolean endsInAscii;

    ConsoleStream(OutputStream console, Charset codePage) {
      this.console = console;
      this.codePage = codePage;
    }

    @Override
    public void write(int oneByte) {
      waiting.write(oneByte);
      endsInAscii = (byte) oneByte >= 0;
    }

    /** Any other letter may still lack some of its bytes, and waits at most for the line's end. */
    @Override
    public void flush() throws IOException {
      if (endsInAscii) {
        console.write(waiting.toString(UTF_8).getBytes(codePage));
        waiting.reset();
      }
    }
  }
}
