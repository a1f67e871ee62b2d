package io.github.octagonhull.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What can be tried on any system. The script {@code .ci/windows} tries the launcher itself. */
class WindowsArgumentsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          one  "two words"      ; one|two words
          C:\\\\a\\b "d\\\\" e  ; C:\\\\a\\b|d\\|e
          "\\"name\\" = 1"      ; "name" = 1
          a\\\\\\"b c           ; a\\"b|c
          "say ""no"" now" "" x ; say "no" now||x
          --where="a > 1" "open ; --where=a > 1|open
          """)
  void aLineIsSplitAsWindowsProgramsSplitIt(String line, String words) {
    assertThat(String.join("|", WindowsArguments.split(line))).isEqualTo(words);
  }

  @Test
  void onlyInputsAreTakenFromWildcards() throws IOException {
    for (String name : List.of("b[1].csv", "A1.CSV", "c.txt")) {
      Files.writeString(folder.resolve(name), "x,y,v\n1,2,*\n");
    }
    assertThat(run("@*.csv --where \"v = '*'\" - --group-by file").rows())
        .extracting(row -> row.substring(0, row.indexOf(',')))
        .containsExactly("A1.CSV", "b[1].csv");
    assertThat(run("@b[?].csv -").rows()).hasSize(1);
    run("@c.txt @a?.csv --force --threads 1").assertFails(2, "cannot be a wildcard");
    run("--force @*.csv").assertFails(2, "cannot be a wildcard");
    run("@*.shp -").assertFails(1, "no file matches");
    assertThat(folder.resolve("A1.CSV")).hasContent("x,y,v\n1,2,*\n");
  }

  @Test
  void aConsoleGetsItsCodePageThoughALetterComesInPieces() throws IOException {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    OutputStream console = new WindowsMain.ConsoleStream(screen, Charset.forName("IBM866"));
    for (byte each : "Москва\n".getBytes(UTF_8)) {
      console.write(each);
      console.flush();
    }
    assertThat(screen.toString("IBM866")).isEqualTo("Москва\n");
  }

  /** An {@code @} stands for the folder. */
  private Outcome run(String line) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String full = line.replace("@", "\"" + folder + "/\"");
    int exitCode = Main.run(new String[0], full, out, new PrintStream(err, true, UTF_8));
    return new Outcome(exitCode, out.toString(UTF_8), err.toString(UTF_8));
  }
}
