package io.github.octagonhull.io.output;

import static io.github.octagonhull.io.output.Layers.NEW;
import static io.github.octagonhull.io.output.Layers.OLD;
import static io.github.octagonhull.io.output.Layers.SIDECARS;
import static io.github.octagonhull.io.output.Layers.filesIn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.octagonhull.layer.DataException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFilesTest {
  @TempDir Path folder;

  @Test
  void nothingShowsBeforeTheCommitAndNothingElseAfterIt() throws IOException {
    try (OutputFiles files = open(false)) {
      Layers.draftNew(files);
      assertThat(filesIn(folder)).isEmpty();
      files.commit();
    }
    assertThat(filesIn(folder)).isEqualTo(NEW);
    assertThat(DiskOperations.list(folder)).hasSize(NEW.size());
  }

  @Test
  void closingWithoutACommitChangesNothing() throws IOException {
    Layers.put(folder, OLD);
    try (OutputFiles files = open(true)) {
      Layers.draftNew(files);
    }
    assertThat(filesIn(folder)).isEqualTo(OLD);
    assertThat(DiskOperations.list(folder)).hasSize(OLD.size());
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void staleSidecarsGoInAnyCaseAndOtherLayersStay() throws IOException {
    Layers.put(folder, Map.of("a.SHP", "", "a.Dbf", "", "a.prj", "", "a.shp.XML", ""));
    Layers.put(folder, Map.of("A.shp", "", "A.dbf", "", "a.csv", "", "a.b.prj", ""));
    replace();
    assertThat(filesIn(folder))
        .containsOnlyKeys("a.shp", "a.dbf", "a.cpg", "A.shp", "A.dbf", "a.csv", "a.b.prj");
  }

  @Test
  void aStaleSidecarGoesWhateverTheCaseOfItsWholeName() throws IOException {
    Layers.put(folder, Map.of("A.PRJ", "stale"));
    replace();
    assertThat(filesIn(folder)).isEqualTo(NEW);
  }

  @Test
  void evenALoneSidecarNeedsForce() throws IOException {
    Layers.put(folder, Map.of("a.DBF", "a table"));
    assertRefused(() -> open(false), "a.DBF: already exists; add force");
    assertThat(DiskOperations.list(folder)).hasSize(1);
  }

  @Test
  void aFileThatArrivesDuringTheRunNeedsForceToo() throws IOException {
    try (OutputFiles files = open(false)) {
      Layers.draftNew(files);
      Layers.put(folder, OLD);
      assertRefused(files::commit, "already exists");
    }
    assertThat(filesIn(folder)).isEqualTo(OLD);
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void theInputIsNeverReplacedWhateverItsName() throws IOException {
    Layers.put(folder, OLD);
    Path alias = Files.createSymbolicLink(folder.resolve("in.dbf"), folder.resolve("a.dbf"));
    assertRefused(() -> open(true, alias), "a.dbf: is part of the input");
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void forceReplacesALinkAndNotWhatItPointsTo() throws IOException {
    Path elsewhere = Layers.put(folder.resolve("elsewhere"), OLD);
    Path link = Files.createSymbolicLink(folder.resolve("a.shp"), elsewhere.resolve("a.shp"));
    assertRefused(() -> open(false), "already exists");
    replace();
    assertThat(Files.isSymbolicLink(link)).isFalse();
    assertThat(filesIn(folder)).isEqualTo(NEW);
    assertThat(filesIn(elsewhere)).isEqualTo(OLD);
  }

  @Test
  void namesWhatIsWrongWithThePlace() throws IOException {
    Files.createDirectory(folder.resolve("a.shp"));
    assertRefused(() -> open(true), "is not an ordinary file");
    Path lost = folder.resolve("missing").resolve("a.csv");
    assertRefused(() -> OutputFiles.open(lost, List.of(), rules(true)), "folder does not exist");
  }

  @Test
  void twoRunsCannotWriteOneOutput() throws IOException {
    try (OutputFiles first = open(true)) {
      Layers.draftNew(first);
      assertRefused(() -> open(true), "another run is writing it");
      first.commit();
    }
    assertThat(filesIn(folder)).isEqualTo(NEW);
  }

  @Test
  void aSwallowedWriteErrorStillStopsTheCommit() {
    DiskOperations disk = new FaultyDisk(3, 3, true, new IOException("Disk quota exceeded"));
    try (var files = OutputFiles.open(disk, folder.resolve("a.csv"), List.of(), rules(false))) {
      OutputStream out = files.create("a.csv");
      assertThatThrownBy(() -> out.write(new byte[1 << 20])).hasMessageContaining("disk is full");
      assertRefused(files::commit, "disk is full");
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void writesOfEverySizeArriveInOrder() throws IOException {
    byte[] bytes = new byte[1 << 20];
    new Random(1).nextBytes(bytes);
    Path file = Files.writeString(folder.resolve("a.csv"), "old");
    try (OutputFiles files = OutputFiles.open(file, List.of(), rules(true))) {
      OutputStream out = files.create("a.csv");
      out.write(bytes[0]);
      for (int at = 1; at < bytes.length; at *= 2) {
        out.write(bytes, at, at);
      }
      files.commit();
    }
    assertThat(Files.readAllBytes(file)).isEqualTo(bytes);
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aPrivateLayerStaysPrivate() throws IOException {
    var ownerOnly = PosixFilePermissions.fromString("rw-------");
    Files.setPosixFilePermissions(Layers.put(folder, OLD).resolve("a.shp"), ownerOnly);
    replace();
    assertThat(Files.getPosixFilePermissions(folder.resolve("a.dbf"))).isEqualTo(ownerOnly);
  }

  private void replace() throws IOException {
    try (OutputFiles files = open(true)) {
      Layers.draftNew(files);
      files.commit();
    }
  }

  private OutputFiles open(boolean force, Path... inputs) {
    return OutputFiles.open(folder.resolve("a.shp"), SIDECARS, rules(force, inputs));
  }

  private static OutputFiles.Rules rules(boolean force, Path... inputs) {
    return new OutputFiles.Rules(force, List.of(inputs), notice -> assertThat(notice).isNull());
  }

  private static void assertRefused(Runnable action, String words) {
    assertThatThrownBy(action::run).isInstanceOf(DataException.class).hasMessageContaining(words);
  }
}
