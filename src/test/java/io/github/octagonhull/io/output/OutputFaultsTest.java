package io.github.octagonhull.io.output;

import static io.github.octagonhull.io.output.Layers.NEW;
import static io.github.octagonhull.io.output.Layers.OLD;
import static io.github.octagonhull.io.output.Layers.SIDECARS;
import static io.github.octagonhull.io.output.Layers.filesIn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.octagonhull.layer.DataException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fails every step of a replacement in turn. */
class OutputFaultsTest {
  private static final String SUCCESS = "";

  @TempDir Path root;
  private final List<String> notices = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({"true, the disk is full", "false, permission denied"})
  void oneFailedStepLeavesTheOldLayerOrTheNew(boolean full, String cause) throws IOException {
    int failures = 0;
    for (int step = 0; ; step++) {
      Path folder = Layers.put(root.resolve("at" + step), OLD);
      IOException fault =
          full ? new IOException("No space left on device") : new AccessDeniedException("file");
      FaultyDisk disk = new FaultyDisk(step, step, full, fault);
      String error = replace(disk, folder);
      assertThat(filesIn(folder)).as("step %d", step).isEqualTo(error.isEmpty() ? NEW : OLD);
      if (!error.isEmpty()) {
        failures++;
        assertThat(error).startsWith(folder.resolve("a.shp") + ": ").contains(cause);
        assertThat(DiskOperations.list(folder)).hasSameSizeAs(OLD.keySet());
      }
      if (!disk.failed()) {
        break;
      }
    }
    assertThat(failures).isGreaterThan(20);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theRunAfterAKillFindsTheOldLayerAndSaysWhere(boolean hasLinks) throws IOException {
    int restored = 0;
    for (int step = 0; ; step++) {
      Path folder = Layers.put(root.resolve("at" + step), OLD);
      FaultyDisk disk = FaultyDisk.killedAt(step, hasLinks);
      String error = replace(disk, folder);
      boolean wasAway = assertWholeOrBackedUp(folder);
      Map<String, String> expected = error.isEmpty() ? NEW : OLD;

      notices.clear();
      open(FaultyDisk.killedAt(Integer.MAX_VALUE, hasLinks), folder).close();
      assertThat(filesIn(folder)).as("step %d", step).isEqualTo(expected);
      assertThat(folder.resolve("a.shp.octagon-hull")).doesNotExist();
      if (wasAway) {
        restored++;
        assertThat(error).contains("the old layer is kept in " + backup(folder));
        assertThat(notices).singleElement().asString().contains("old layer is back in place");
      }
      if (!disk.failed()) {
        break;
      }
    }
    assertThat(restored).isEqualTo(5);
  }

  @Test
  void aRunThatIsKilledWhileItRecoversLosesNothingEither() throws IOException {
    for (int first = firstStepWithoutMainFile(); ; first++) {
      for (int second = 0; ; second++) {
        Path folder = Layers.put(root.resolve(first + "-" + second), OLD);
        replace(FaultyDisk.killedAt(first, true), folder);
        if (!assertWholeOrBackedUp(folder)) {
          return;
        }
        FaultyDisk disk = FaultyDisk.killedAt(second, true);
        replace(disk, folder);
        assertWholeOrBackedUp(folder);
        assertThat(replace(FaultyDisk.killedAt(Integer.MAX_VALUE, true), folder)).isEmpty();
        assertThat(filesIn(folder)).isEqualTo(NEW);
        if (!disk.failed()) {
          break;
        }
      }
    }
  }

  @Test
  void aKilledFirstRunDoesNotMakeTheNextOneNeedForce() throws IOException {
    for (int step = 0; ; step++) {
      Path folder = Layers.put(root.resolve("at" + step), Map.of());
      if (replace(FaultyDisk.killedAt(step, true), folder).isEmpty()) {
        break;
      }
      assertThat(folder.resolve("a.shp")).doesNotExist();
      var rules = new OutputFiles.Rules(false, List.of(), notices::add);
      OutputFiles.open(folder.resolve("a.shp"), SIDECARS, rules).close();
      assertThat(folder).isEmptyDirectory();
    }
    assertThat(notices).isEmpty();
  }

  @Test
  void filesPutThereAfterAKillStayAndTheOldLayerIsShelved() throws IOException {
    Path folder = Layers.put(root.resolve("layer"), OLD);
    replace(FaultyDisk.killedAt(firstStepWithoutMainFile(), true), folder);
    Files.writeString(folder.resolve("a.shp"), "someone else's");
    Files.writeString(folder.resolve("a.shp.old"), "taken");

    open(new DiskOperations(), folder).close();

    assertThat(folder.resolve("a.shp")).hasContent("someone else's");
    assertThat(filesIn(folder.resolve("a.shp.old2"))).isEqualTo(OLD);
    assertThat(notices).singleElement().asString().endsWith(folder.resolve("a.shp.old2") + "");
  }

  @Test
  void aSingleFileIsNeverAwayThoughItCouldHaveSidecars() throws IOException {
    var rules = new OutputFiles.Rules(true, List.of(), notices::add);
    for (int step = 0; ; step++) {
      Path file = Layers.put(root.resolve("at" + step), Map.of("a.gpkg", "old")).resolve("a.gpkg");
      FaultyDisk disk = FaultyDisk.killedAt(step, true);
      try (OutputFiles files = OutputFiles.open(disk, file, List.of("a.gpkg-wal"), rules)) {
        files.create("a.gpkg").write('!');
        files.commit();
      } catch (DataException killed) {
        assertThat(file).hasContent("old");
        continue;
      }
      assertThat(file).hasContent("!");
      return;
    }
  }

  @Test
  void anOutputThatCannotMoveNamesThoseThatDid() throws IOException {
    DiskOperations held =
        new DiskOperations() {
          @Override
          void move(Path from, Path to) throws IOException {
            throw new AccessDeniedException(to.toString());
          }
        };
    var rules = new OutputFiles.Rules(true, List.of(), notices::add);
    try (OutputFiles hulls = open(new DiskOperations(), root);
        OutputFiles plot = OutputFiles.open(held, root.resolve("a.png"), List.of(), rules)) {
      Layers.draftNew(hulls);
      plot.create("a.png");
      assertThatThrownBy(() -> OutputFiles.commit(List.of(hulls, plot)))
          .hasMessageContaining("another program has it open")
          .hasMessageEndingWith("already written " + root.resolve("a.shp"));
    }
  }

  private int firstStepWithoutMainFile() throws IOException {
    for (int step = 0; ; step++) {
      Path folder = Layers.put(root.resolve("probe" + step), OLD);
      assertThat(replace(FaultyDisk.killedAt(step, true), folder)).isNotEmpty();
      if (!Files.exists(folder.resolve("a.shp"))) {
        return step;
      }
    }
  }

  /** Returns whether the main file is away. */
  private static boolean assertWholeOrBackedUp(Path folder) throws IOException {
    if (Files.exists(folder.resolve("a.shp"))) {
      assertThat(filesIn(folder)).as("%s", folder).isIn(OLD, NEW);
      return false;
    }
    assertThat(filesIn(backup(folder))).as("%s", folder).isEqualTo(OLD);
    return true;
  }

  private static Path backup(Path folder) {
    return folder.resolve("a.shp.octagon-hull").resolve("old");
  }

  private String replace(DiskOperations disk, Path folder) throws IOException {
    try (OutputFiles files = open(disk, folder)) {
      Layers.draftNew(files);
      files.commit();
      return SUCCESS;
    } catch (DataException e) {
      return e.getMessage();
    }
  }

  private OutputFiles open(DiskOperations disk, Path folder) {
    var rules = new OutputFiles.Rules(true, List.of(), notices::add);
    return OutputFiles.open(disk, folder.resolve("a.shp"), SIDECARS, rules);
  }
}
