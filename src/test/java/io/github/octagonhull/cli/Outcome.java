package io.github.octagonhull.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What a run of the command left on its streams. */
record Outcome(int exitCode, String out, String err) {
  static final Path CITIES = Path.of("test-data/cities.shp");

  /** Runs it in this JVM. */
  static Outcome of(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
    int exitCode = Main.run(words, out, new PrintStream(err, true, UTF_8));
    return new Outcome(exitCode, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Waits for a process that prints little. */
  static Outcome awaiting(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Outcome(process.waitFor(), out, err);
  }

  Outcome assertDone() {
    assertThat(exitCode).as(err).isZero();
    return this;
  }

  /** The printed rows, without the header. */
  List<String> rows() {
    return assertDone().out.lines().skip(1).toList();
  }

  void assertFails(int expectedCode, String... parts) {
    assertThat(err.lines()).singleElement().asString().startsWith("error: ").contains(parts);
    assertThat(exitCode).as(err).isEqualTo(expectedCode);
    assertThat(out).isEmpty();
  }
}
