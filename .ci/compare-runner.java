import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.octagonhull.cli.Main;
import java.io.BufferedReader;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;

/**
 * Runs commands for .ci/compare in one JVM, which saves a start for each. A line of input holds a
 * command's arguments between tabs. The answer is its exit code, and the files rows and messages.
 */
class CompareRunner {
  public static void main(String[] unused) throws IOException {
    var commands = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line; (line = commands.readLine()) != null; ) {
      int exitCode;
      try (var rows = new FileOutputStream("rows");
          var messages = new PrintStream("messages", UTF_8)) {
        exitCode = Main.run(line.split("\t"), rows, messages);
      }
      System.out.println(exitCode);
    }
    System.exit(0);
  }
}
