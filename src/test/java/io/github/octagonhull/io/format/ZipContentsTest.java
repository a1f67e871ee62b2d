package io.github.octagonhull.io.format;

import static io.github.octagonhull.io.text.Packing.gzip;
import static io.github.octagonhull.io.text.Packing.zip;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.octagonhull.io.text.Reading;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.UsageException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ZipContentsTest {
  private static final String CSV = "lon,lat\n1,2\n";
  private static final String JSON = "{\"type\":\"Point\",\"coordinates\":[3,4]}";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"observations-1.csv/observations-1.csv", "data\\FIXES.TXT", "metadata.csv"})
  void oneDataFileIsFoundAmongNotes(String name) throws IOException {
    byte[] zip =
        zip(
            "__MACOSX/a/._b.csv",
            "\0\5",
            "a/._b.csv",
            "\0\5",
            "a.csv/",
            "",
            "terms.pdf",
            "%PDF",
            "README.txt",
            "The columns are\nlatitude, longitude\nin degrees",
            name,
            CSV);
    Reading reading = read(zip, null);
    assertThat(reading.shapes()).isEqualTo("1 2");
    assertThat(reading.warnings()).isEmpty();
  }

  @Test
  void notesOfAnyNameAreToldFromData() throws IOException {
    byte[] zip = zip("Liesmich.txt", "Daten, 2024", "info.json", "{\"a\":1}", "b.txt", CSV);
    assertThat(read(zip, null).shapes()).isEqualTo("1 2");
  }

  @Test
  void theOneTableWithPlacesIsReadAndOtherDataIsNamed() throws IOException {
    assertThat(read(zip("fields.csv", "name,meaning\nlon,east", "b.csv", CSV), null).warnings())
        .isEmpty();
    Reading reading = read(zip("a.txt", "p\tq\n1\t2", "b.csv", CSV), null);
    assertThat(reading.shapes()).isEqualTo("1 2");
    assertThat(reading.warnings()).singleElement().asString().contains("read b.csv", "in a.txt");
  }

  @Test
  void deflate64AndUnicodeNamesAreRead() throws IOException {
    Path samples = Path.of("src/test/resources/zip");
    byte[] packed = Files.readAllBytes(samples.resolve("deflate64.zip"));
    assertThat(read(packed, null).points()).hasSize(30);
    assertThat(read(Files.readAllBytes(samples.resolve("oem-names.zip")), "реки").points())
        .hasSize(4);
    packed[200] ^= 1;
    assertThatThrownBy(() -> read(packed, null)).hasMessageContaining("cannot be unzipped");
  }

  @ParameterizedTest
  @CsvSource({"x/a.csv, 1 2", "A.CSV, 1 2", "x/a.json, 3 4", "b, 5 6", "y/b.tsv.gz, 5 6"})
  void aLayerIsNamedWithOrWithoutFolderAndExtension(String layer, String point) throws IOException {
    assertThat(read(several(), layer).shapes()).isEqualTo(point);
  }

  @Test
  void severalLayersAreListed() {
    for (String layer : Arrays.asList(null, "a", "c")) {
      assertThatThrownBy(() -> read(several(), layer))
          .isInstanceOf(UsageException.class)
          .hasMessageEndingWith(Option.LAYER + " from x/a.csv, x/a.json, y/b.tsv.gz");
    }
  }

  @Test
  void aShapefileComesFirstAndTheRestIsMentioned() throws IOException {
    byte[] zip = zip("a.csv", CSV, "a.shp", Files.readAllBytes(Path.of("test-data", "cities.shp")));
    assertThat(read(zip, null).points()).hasSize(312);
    assertThat(read(zip, null).warnings()).singleElement().asString().endsWith("choose a.csv");
    assertThat(read(zip, "a").points()).hasSize(312);
    assertThat(read(zip, "a.csv").shapes()).isEqualTo("1 2");
  }

  @Test
  void aZipWithoutDataSaysWhatItHolds() throws IOException {
    assertRefused(zip("a.kml", "<kml/>"), "only a.kml; unzip it");
  }

  @Test
  void aCutZipIsAnError() throws IOException {
    byte[] zip = zip("a.csv", CSV);
    for (int length = 0; length < zip.length; length += 7) {
      assertRefused(Arrays.copyOf(zip, length), "cannot be unzipped");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "16, 1234, a.csv is damaged",
    "24, 10, a.csv is damaged",
    "24, 1000, a.csv is damaged",
    "24, 900000000, expands more than 800 times",
    "8, 524289, unzip it with another tool"
  })
  void theDirectoryIsHeldToItsWord(int field, int value, String cause) throws IOException {
    byte[] zip = zip("a.csv", CSV);
    int entry = new String(zip, ISO_8859_1).indexOf("PK\1\2");
    ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + field, value);
    assertRefused(zip, cause);
  }

  private static byte[] several() throws IOException {
    return zip("x/a.csv", CSV, "x/a.json", JSON, "y/b.tsv.gz", gzip("x\ty\n5\t6\n"));
  }

  private void assertRefused(byte[] zip, String cause) {
    assertThatThrownBy(() -> read(zip, null))
        .isInstanceOf(DataException.class)
        .hasMessageStartingWith(folder.resolve("a.zip").toString())
        .hasMessageContaining(cause);
  }

  private Reading read(byte[] zip, @Nullable String layer) throws IOException {
    return Inputs.read(folder.resolve("a.zip"), zip, layer);
  }
}
