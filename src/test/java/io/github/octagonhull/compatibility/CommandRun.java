package io.github.octagonhull.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.octagonhull.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;

/** One run of the command in this JVM. */
record CommandRun(int exitCode, String out, String err) {
  static CommandRun of(String... arguments) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    int exitCode = Main.run(arguments, out, new PrintStream(err, true, UTF_8));
    return new CommandRun(exitCode, out.toString(UTF_8), err.toString(UTF_8));
  }
}
