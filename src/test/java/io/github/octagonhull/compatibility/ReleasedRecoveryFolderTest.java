package io.github.octagonhull.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** The released command was killed while it replaced a shapefile, and left no {@code .shp}. */
@ParameterizedClass
@EnumSource(Release.class)
class ReleasedRecoveryFolderTest {
  @Parameter Release release;
  @TempDir Path folder;
  private Path oldLayer;

  @BeforeEach
  void layOutWhatWasLeft() throws IOException {
    oldLayer = release.file("killed-run/hulls.shp.octagon-hull/old");
    release.copy("killed-run", folder);
    assertThat(folder.resolve("hulls.shp")).doesNotExist();
    assertThat(Files.mismatch(folder.resolve("hulls.dbf"), oldLayer.resolve("hulls.dbf")))
        .isNotNegative();
  }

  @Test
  void theNextRunPutsTheOldLayerBack() {
    CommandRun run = CommandRun.of("test-data/cities.shp", folder.resolve("hulls.shp").toString());

    assertThat(run.exitCode()).as("it now exists, and there was no --force").isEqualTo(1);
    assertHoldsJustTheOldLayer(folder);
  }

  @Test
  void theOldLayerIsSetAsideIfAnotherHasTakenItsPlace() throws IOException {
    Path output = Files.copy(Path.of("test-data/cities.shp"), folder.resolve("hulls.shp"));

    CommandRun run = CommandRun.of("test-data/cities.shp", output.toString(), "--force");

    assertThat(run.exitCode()).as(run.err()).isZero();
    assertHoldsJustTheOldLayer(folder.resolve("hulls.shp.old"));
  }

  private void assertHoldsJustTheOldLayer(Path place) {
    String[] names = oldLayer.toFile().list();
    assertThat(place.toFile().list()).contains("hulls.shp").containsExactlyInAnyOrder(names);
    for (String name : names) {
      assertThat(place.resolve(name)).hasSameBinaryContentAs(oldLayer.resolve(name));
    }
  }
}
