package io.github.octagonhull.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressTest {
  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();

  @Test
  void aShortRunShowsNothing() {
    try (Progress progress = new Progress(new PrintStream(screen, true, UTF_8), true)) {
      progress.begin("Reading", () -> 0.5);
    }
    assertThat(screen.size()).isZero();
  }

  @Test
  @Timeout(60)
  void aLongRunShowsABarAndWipesIt() throws InterruptedException {
    try (Progress progress = new Progress(new PrintStream(screen, true, UTF_8), true)) {
      progress.begin("Reading", () -> 0.5);
      while (!screen.toString(UTF_8).contains("50%")) {
        Thread.sleep(20);
      }
    }
    assertThat(screen.toString(UTF_8))
        .startsWith("\rReading")
        .endsWith("    \r")
        .doesNotContain("\n");
  }
}
