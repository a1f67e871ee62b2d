package io.github.octagonhull.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Real processes with redirected streams, or without a temporary folder. */
@EnabledOnOs(OS.LINUX)
class SurroundingsTest {
  private static final String POINTS = "x,y\n1,51\n2,51\n1,52\n";
  private static final String NO_FOLDER = "-Djava.io.tmpdir=missing/folder";

  @TempDir Path folder;
  private Path points;

  @BeforeEach
  void write() throws IOException {
    points = Files.writeString(folder.resolve("a.csv"), POINTS);
  }

  @Test
  void aRedirectedFileIsReadAndNeverWrittenTo() throws Exception {
    assertThat(run(command("/dev/stdin", "-").redirectInput(points.toFile())).rows()).hasSize(1);
    run(command("-", "a.csv", "--force").redirectInput(points.toFile()))
        .assertFails(2, "is the input");
    run(command("a.csv", "-").redirectOutput(Redirect.appendTo(points.toFile())))
        .assertFails(2, "is the input");
    assertThat(points).hasContent(POINTS);
  }

  @Test
  void aMissingTemporaryFolderIsBlamedAndNotTheGeoPackage() throws Exception {
    Outcome.of(points, folder.resolve("a.gpkg")).assertDone();
    for (ProcessBuilder command :
        List.of(command("a.csv", "a.gpkg", "--force"), command("a.gpkg", "-"))) {
      command.command().add(1, NO_FOLDER);
      assertThat(run(command).err())
          .contains("error: missing/folder: the temporary folder does not exist")
          .doesNotContain("delete");
    }
  }

  @Test
  void projectingWithoutATemporaryFolderLeavesNothingBehind() throws Exception {
    ProcessBuilder command = command("a.csv", "-", "--crs=4326", "--to-crs=27700");
    command.command().add(1, NO_FOLDER);
    assertThat(run(command).rows()).hasSize(1);
    assertThat(folder.toFile().list()).containsExactly("a.csv");
  }

  private ProcessBuilder command(String... arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder builder = new ProcessBuilder(java, Main.class.getName());
    builder.command().addAll(List.of(arguments));
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    return builder.directory(folder.toFile());
  }

  private static Outcome run(ProcessBuilder command) throws IOException, InterruptedException {
    return Outcome.awaiting(command.start());
  }
}
