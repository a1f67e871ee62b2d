package io.github.octagonhull.io.output;

import static io.github.octagonhull.io.output.Layers.NEW;
import static io.github.octagonhull.io.output.Layers.OLD;
import static io.github.octagonhull.io.output.Layers.SIDECARS;
import static io.github.octagonhull.io.output.Layers.filesIn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Sends real signals to a real process. The JVM treats SIGTERM as it treats Ctrl-C. */
@EnabledOnOs({OS.LINUX, OS.MAC})
@Timeout(60)
class OutputSignalsTest {
  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();

  @Test
  void ctrlCWhileWritingLeavesOnlyTheOldLayer() throws Exception {
    Process run = startAndWaitFor("writing");
    assertThatThrownBy(this::open).hasMessageContaining("another run is writing it");
    run.toHandle().destroy();
    run.waitFor();
    assertThat(filesIn(folder)).isEqualTo(OLD);
    assertThat(DiskOperations.list(folder)).hasSize(OLD.size());
  }

  @Test
  void ctrlCDuringTheSwapLetsEveryOutputArrive() throws Exception {
    Process run = startAndWaitFor("swapping");
    run.toHandle().destroy();
    LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
    run.getOutputStream().close();
    run.waitFor();
    assertThat(folder.resolve("a.png")).hasContent("!");
    Files.delete(folder.resolve("a.png"));
    assertThat(filesIn(folder)).isEqualTo(NEW);
    assertThat(DiskOperations.list(folder)).hasSize(NEW.size());
  }

  @Test
  void aKillDuringTheSwapIsUndoneByTheNextRun() throws Exception {
    Process run = startAndWaitFor("swapping");
    run.toHandle().destroyForcibly();
    run.waitFor();
    assertThat(folder.resolve("a.shp")).doesNotExist();
    open().close();
    assertThat(filesIn(folder)).isEqualTo(OLD);
    assertThat(notices).singleElement().asString().contains("back in place");
  }

  private OutputFiles open() {
    var rules = new OutputFiles.Rules(true, List.of(), notices::add);
    return OutputFiles.open(folder.resolve("a.shp"), SIDECARS, rules);
  }

  private Process startAndWaitFor(String stage) throws IOException {
    Layers.put(folder, OLD);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    Process run =
        new ProcessBuilder(java, "-cp", classPath, Run.class.getName(), folder.toString(), stage)
            .start();
    assertThat(run.inputReader().readLine()).isEqualTo(stage);
    return run;
  }

  /** Replaces the layer, but waits at one stage until its standard input ends. */
  static final class Run extends DiskOperations {
    private final String stage;

    private Run(String stage) {
      this.stage = stage;
    }

    public static void main(String[] args) throws IOException {
      Run disk = new Run(args[1]);
      var rules = new OutputFiles.Rules(true, List.of(), System.err::println);
      try (var files = OutputFiles.open(disk, Path.of(args[0], "a.shp"), SIDECARS, rules);
          var plot = OutputFiles.open(disk, Path.of(args[0], "a.png"), List.of(), rules)) {
        Layers.draftNew(files);
        plot.create("a.png").write('!');
        disk.reach("writing");
        OutputFiles.commit(List.of(files, plot));
      }
    }

    @Override
    void move(Path from, Path to) throws IOException {
      super.move(from, to);
      if (to.endsWith("a.dbf")) {
        reach("swapping");
      }
    }

    private void reach(String reached) throws IOException {
      if (reached.equals(stage)) {
        System.out.println(stage);
        System.in.readAllBytes();
      }
    }
  }
}
