package io.github.octagonhull;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles and runs each Java block of the manual, but for those under one of the marks that
 * .ci/manual describes. A comment after a println is what it must print.
 */
class ManualExamplesTest {
  private static final Pattern BLOCK =
      Pattern.compile("(?<!-->\\n)```java\\R(.*?)```", Pattern.DOTALL);
  private static final Pattern PROMISE = Pattern.compile("println\\(.*; // (.*)");

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("pages")
  void examplesRunAndPrintWhatTheySay(Path page) throws Exception {
    for (String example : groups(BLOCK, Files.readString(page))) {
      List<String> printed = run(compile(example));
      assertThat(printed).as(example).isNotEmpty();
      for (String promised : groups(PROMISE, example)) {
        assertThat(printed).as(example).contains(promised);
      }
    }
  }

  static List<Path> pages() throws IOException {
    List<Path> pages = new ArrayList<>();
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      for (Path page : Stream.concat(Stream.of(Path.of("README.md")), docs.sorted()).toList()) {
        if (page.toString().endsWith(".md") && BLOCK.matcher(Files.readString(page)).find()) {
          pages.add(page);
        }
      }
    }
    return pages;
  }

  private static List<String> groups(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1)).toList();
  }

  private Path compile(String example) throws IOException {
    Path source = Files.createTempDirectory(folder, "example").resolve("Example.java");
    Files.writeString(
        source,
        "%s public class Example { public static void run() throws Exception {%n%s%n}}"
            .formatted(lines(example, true), lines(example, false)));
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, "-proc:none", "-encoding", "UTF-8", source.toString());
    assertThat(status).as(messages.toString(UTF_8)).isZero();
    return source.getParent();
  }

  private static String lines(String example, boolean imports) {
    return example
        .lines()
        .filter(line -> line.startsWith("import ") == imports)
        .collect(joining("\n"));
  }

  private static List<String> run(Path classes) throws IOException, ReflectiveOperationException {
    PrintStream standard = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
      loader.loadClass("Example").getMethod("run").invoke(null);
    } finally {
      System.setOut(standard);
    }
    return printed.toString(UTF_8).lines().toList();
  }
}
