package io.github.octagonhull.io;

import static io.github.octagonhull.io.text.Packing.gzip;
import static io.github.octagonhull.io.text.Packing.zip;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sample's cities give the shapefile's hulls, to the last digit, however they arrive. */
class EveryFormatTest {
  private static final byte[] NOTHING = {};
  private static final List<List<String>> OPTIONS =
      List.of(
          List.of("--group-by=region"),
          List.of("--group-by=country", "--where=region <> 'Asia' AND city < 'M'"),
          List.of("--group-by=region", "--spherical", "--measure", "--crs=EPSG:4326"));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"csv", "geojson", "gpkg", "parquet"})
  void aFileAloneOrZipped(String extension) throws IOException {
    byte[] bytes = cities(extension);
    assertSameHulls("a." + extension, bytes);
    assertSameHulls("a.zip", zip("README.txt", "Cities", "data/a." + extension, bytes));
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "geojson"})
  void textGzippedOrPiped(String extension) throws IOException {
    byte[] bytes = cities(extension);
    byte[] packed = gzip(Arrays.copyOf(bytes, 999), Arrays.copyOfRange(bytes, 999, bytes.length));
    assertSameHulls("a." + extension + ".gz", packed);
    assertSameHulls("-", bytes);
    assertSameHulls("-", packed);
  }

  @Test
  void archivesOfSeveralFiles() throws IOException {
    assertSameHulls("a.zip", zip("a.shp", cities("shp"), "a.dbf", cities("dbf")));
    assertSameHulls("b.zip", SoundFiles.darwinCore());
    assertSameHulls("c.zip", zip("a.parquet/000000", "", "a.parquet/000001", cities("parquet")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.parquet", "export/fixes"})
  void aZippedParquetFolderKeepsItsPartitions(String name) throws IOException {
    byte[] part = cities("parquet");
    byte[] zip =
        zip(
            name + "/site=São+1%2F: */0.parquet",
            part,
            name + "/site=../../../../1.parquet",
            part,
            name + "/README.md",
            "Cities");
    Path file = Files.write(folder.resolve("a.zip"), zip);
    Command run = Command.run(NOTHING, file, "-", "--group-by=site");
    assertThat(run.out().lines().map(line -> line.substring(0, line.indexOf(','))))
        .as(run.err())
        .containsExactlyInAnyOrder("site", "São+1/: *", "..");
  }

  @Test
  void aZippedOutputIsNamedInWarnings() {
    Command run = Command.run(NOTHING, "test-data/cities.shp", folder.resolve("a.zip"), "--each");
    assertThat(run.err()).contains("a.zip: 312 hulls are points").doesNotContain("a.shp");
  }

  @Test
  void aZippedDeltaTableIsRefused() throws IOException {
    byte[] zip = zip("a.parquet/0.parquet", cities("parquet"), "a.parquet/_delta_log/0.json", "{}");
    Path file = Files.write(folder.resolve("a.zip"), zip);
    assertThat(Command.run(NOTHING, file, "-").err())
        .startsWith("error: " + file + " (a.parquet): belongs to a Delta");
  }

  @Test
  void aZippedGeoPackageHasLayersAndIsNamedInErrors() throws IOException {
    Path zip = Files.write(folder.resolve("a.zip"), zip("b.gpkg", cities("gpkg")));
    Command plain = Command.run(NOTHING, zip, "-");
    assertThat(plain.exitCode()).isZero();
    for (String layer : List.of("points", "b.gpkg", "b.gpkg/points")) {
      assertThat(Command.run(NOTHING, zip, "-", "--layer", layer)).isEqualTo(plain);
    }
    assertThat(Command.run(NOTHING, zip, "-", "--layer", "c").err())
        .startsWith("error: " + zip + " (b.gpkg): ")
        .contains("points");
  }

  private byte[] cities(String extension) throws IOException {
    Path file = Path.of("test-data", "cities." + extension);
    if (extension.equals("gpkg")) {
      file = folder.resolve("points.gpkg");
      Command.run(NOTHING, "test-data/cities.shp", file, "--each");
    } else if (extension.equals("parquet")) {
      file = Path.of("src/test/resources/parquet/cities.parquet");
    }
    return Files.readAllBytes(file);
  }

  private void assertSameHulls(String name, byte[] bytes) throws IOException {
    Object input = name.equals("-") ? name : Files.write(folder.resolve(name), bytes);
    for (List<String> options : OPTIONS) {
      Command expected = hulls(NOTHING, "test-data/cities.shp", options);
      Command found = hulls(bytes, input, options);
      assertThat(found.out()).as(found.err()).contains("POLYGON").isEqualTo(expected.out());
    }
  }

  private static Command hulls(byte[] standardInput, Object input, List<String> options) {
    Object[] words = Arrays.copyOf(options.toArray(), options.size() + 2, Object[].class);
    words[options.size()] = input;
    words[options.size() + 1] = "-";
    return Command.run(standardInput, words);
  }
}
