package io.github.octagonhull.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shell script alone, with stand-ins for Java and Maven that note how they were called. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path folder;
  private Path root;
  private Path launcher;
  private Path tools;

  @BeforeEach
  void install() throws IOException {
    root = Files.createDirectory(folder.toRealPath().resolve("my hulls"));
    launcher =
        script(root.resolve("bin/octagon-hull"), Files.readString(Path.of("bin/octagon-hull")));
    tools = folder.resolve("jdk/bin");
    script(tools.resolve("java"), "#!/bin/sh\nprintf '%s\\n' \"$@\"\n");
    script(
        tools.resolve("mvn"),
        """
        #!/bin/sh
        echo built >>builds
        sleep 0.2
        [ ! -e src/main/broken ] && mkdir target/cli/lib && touch target/cli/lib/octagon-hull.jar
        """);
  }

  @Test
  void aReleaseRunsThroughLinksAndKeepsItsArguments() throws Exception {
    Path lib = Files.createDirectory(root.resolve("lib"));
    for (String jar : List.of("geotools-1.jar", "jts.jar", "octagon-hull-1.jar")) {
      Files.createFile(lib.resolve(jar));
    }
    Files.createSymbolicLink(folder.resolve("near"), Path.of("my hulls/bin/octagon-hull"));
    Path link = Files.createSymbolicLink(tools.resolve("far"), folder.resolve("near"));
    Outcome outcome =
        Outcome.awaiting(start(link, "-Xmx1g -XX:+UseG1GC", "a b.shp", "*", "")).assertDone();
    assertThat(outcome.out().lines())
        .doesNotContain("-XX:+UseSerialGC")
        .endsWith(
            "-Xmx1g",
            "-XX:+UseG1GC",
            "-cp",
            lib + "/octagon-hull-1.jar:" + lib + "/jts.jar:" + lib + "/geotools-1.jar",
            Main.class.getName(),
            "a b.shp",
            "*",
            "");
  }

  @Test
  void aCheckoutIsBuiltOnceByRacingRunsAndAgainAfterAChange() throws Exception {
    Path source = checkOut();
    for (Process process : List.of(start(launcher, ""), start(launcher, ""))) {
      assertThat(Outcome.awaiting(process).assertDone().out())
          .contains("target/cli/lib/octagon-hull.jar");
    }
    Outcome.awaiting(start(launcher, "")).assertDone();
    assertThat(root.resolve("builds")).content().hasLineCount(1);

    Files.delete(source);
    Outcome.awaiting(start(launcher, "")).assertDone();
    assertThat(root.resolve("builds")).content().hasLineCount(2);
  }

  @Test
  void theLockOfAKilledBuildIsBroken() throws Exception {
    checkOut();
    Process gone = new ProcessBuilder("true").start();
    gone.waitFor();
    Path lock = Files.createDirectory(root.resolve("target")).resolve("cli.lock");
    Files.writeString(lock, gone.pid() + "\n");
    Outcome.awaiting(start(launcher, "")).assertDone();
    assertThat(lock).doesNotExist();
  }

  @Test
  void aFailedBuildIsOneLine() throws Exception {
    Files.createFile(checkOut().resolveSibling("broken"));
    Outcome.awaiting(start(launcher, "")).assertFails(1, "the build failed", "build.log");
    assertThat(root.resolve("target/cli.lock")).doesNotExist();
  }

  @Test
  void aMissingJavaIsOneLine() throws Exception {
    Files.delete(tools.resolve("java"));
    Outcome.awaiting(start(launcher, "")).assertFails(1, "Java was not found");
  }

  @ParameterizedTest
  @CsvSource({"17.0.15, false", "25, true"})
  void nativeAccessIsGrantedToTheJavasThatAskForIt(String version, boolean isGranted)
      throws Exception {
    Files.createFile(Files.createDirectory(root.resolve("lib")).resolve("octagon-hull.jar"));
    script(
        tools.resolve("java"),
        "#!/bin/sh\necho 'openjdk version \"" + version + "\"' >&2\necho \"$@\"\n");
    Outcome outcome = Outcome.awaiting(start(launcher, "", "parks.zip", "-"));
    assertThat(outcome.out().contains("--enable-native-access")).isEqualTo(isGranted);
  }

  /** Gives the one source file. */
  private Path checkOut() throws IOException {
    Files.createFile(root.resolve("pom.xml"));
    return Files.createFile(Files.createDirectories(root.resolve("src/main")).resolve("A.java"));
  }

  private Process start(Path command, String javaOptions, String... arguments) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command.toString()).directory(folder.toFile());
    builder.command().addAll(List.of(arguments));
    builder.environment().put("JAVA_HOME", tools.getParent().toString());
    builder.environment().put("JAVA_OPTS", javaOptions);
    builder.environment().put("PATH", tools + ":" + System.getenv("PATH"));
    return builder.start();
  }

  private static Path script(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
    return file;
  }
}
