package io.github.octagonhull.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.octagonhull.cli.Main;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.stream.Stream;

/** What a run of the command in this JVM printed. */
record Command(int exitCode, String out, String err) {
  static Command run(byte[] standardInput, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
    InputStream before = System.in;
    System.setIn(new ByteArrayInputStream(standardInput));
    try {
      int exitCode = Main.run(words, out, new PrintStream(err, true, UTF_8));
      return new Command(exitCode, out.toString(UTF_8), err.toString(UTF_8));
    } finally {
      System.setIn(before);
    }
  }
}
