package io.github.octagonhull.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class TerminalProgressTest {
  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();

  @Test
  void aShortRunShowsNothing() {
    try (TerminalProgress progress =
        new TerminalProgress(new PrintStream(screen, true, UTF_8), true)) {
      progress.begin("Reading", () -> 0.5);
    }
    assertThat(screen.size()).isZero();
  }

  @Test
  @Timeout(60)
  void aLongRunShowsABarAndWipesIt() throws InterruptedException {
    try (TerminalProgress progress =
        new TerminalProgress(new PrintStream(screen, true, UTF_8), true)) {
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

  @Test
  @Timeout(60)
  void aRunThatIsStoppedWipesItToo() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder builder = new ProcessBuilder(java, Stopped.class.getName());
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    assertThat(Outcome.awaiting(builder.start()).out()).startsWith("\rReading").endsWith("    \r");
  }

  /** Exits as Ctrl-C does, with the bar showing and not closed. */
  static final class Stopped {
    private Stopped() {}

    public static void main(String[] args) {
      PrintStream screen =
          new PrintStream(System.out, true, UTF_8) {
            @Override
            public void print(String text) {
              super.print(text);
              new Thread(() -> System.exit(130)).start();
            }
          };
      new TerminalProgress(screen, true).begin("Reading", () -> 0.5);
      while (true) {
        LockSupport.park();
      }
    }
  }
}
