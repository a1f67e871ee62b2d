package io.github.octagonhull.io.shapefile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.UsageException;
import io.github.octagonhull.record.ReadOptions;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZippedLayerTest {
  @TempDir Path folder;
  private Path zip;

  @BeforeEach
  void writeLayer() throws IOException {
    RawLayer.of("a", "b").writeTo(folder);
    zip = folder.resolve("layers.zip");
  }

  @Test
  void findsTheLayerInAFolderAndIgnoresMacForks() throws IOException {
    pack(UTF_8, "__MACOSX/data/._a.shp", "data/._a.shp", "data/a.SHP", "data/A.dbf", "other/a.shx");
    assertThat(Reading.of(zip).values()).containsExactly("a", "b");
  }

  @Test
  void takesNamesInTheOldDosEncoding() throws IOException {
    pack(Charset.forName("IBM437"), "ü.shp", "v.shp");
    assertThat(Reading.of(zip, layer("ü")).features()).hasSize(2);
  }

  @Test
  void listsSeveralLayers() throws IOException {
    pack(UTF_8, "x/a.shp", "y\\a.shp", "y\\a.dbf", "b.shp");
    for (ReadOptions options : List.of(ReadOptions.DEFAULTS, layer("a"), layer("c"))) {
      assertThatThrownBy(() -> Reading.of(zip, options))
          .isInstanceOf(UsageException.class)
          .hasMessageEndingWith(" from b, x/a, y/a");
    }
    assertThat(Reading.of(zip, layer("y/a")).fields()).hasSize(1);
    assertThat(Reading.of(zip, layer("B.shp")).fields()).isEmpty();
  }

  @Test
  void anEntrysNameDecidesNoPath() throws IOException {
    Path target = folder.resolve("escaped.shp");
    pack(UTF_8, "../../.." + target);
    assertThat(Reading.of(zip).features()).hasSize(2);
    assertThat(target).doesNotExist();
  }

  @Test
  void saysWhatItHoldsInsteadOfALayer() throws IOException {
    pack(UTF_8, "a.dbf");
    assertRefused("holds no .shp, only a.dbf");
  }

  @Test
  void anEntrysNameKeepsAnErrorToOneShortLine() throws IOException {
    pack(UTF_8, "a\nb.dbf", "c".repeat(5000) + ".shx");
    assertRefused("only a b.dbf, " + "c".repeat(200) + "...; unzip");
  }

  @Test
  void refusesACutZip() throws IOException {
    pack(UTF_8, "a.shp");
    RawLayer.resize(zip, -30);
    assertRefused("cannot be unzipped");
  }

  @ParameterizedTest
  @CsvSource({
    "16, 1234, a.shp is damaged",
    "24, 10, a.shp is damaged",
    "24, 1000, a.shp is damaged",
    "24, 2000000000, expands more than 500 times"
  })
  void checksTheDirectorysChecksumAndSize(int field, int value, String cause) throws IOException {
    pack(UTF_8, "a.shp");
    int entry = Files.readString(zip, ISO_8859_1).indexOf("PK\1\2");
    RawLayer.patch(zip, bytes -> bytes.putInt(entry + field, Integer.reverseBytes(value)));
    assertRefused(cause);
  }

  /** Each entry holds the layer's file of the same extension. */
  private void pack(Charset names, String... entries) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip), names)) {
      for (String entry : entries) {
        out.putNextEntry(new ZipEntry(entry));
        String extension = entry.substring(entry.length() - 3).toLowerCase(Locale.ROOT);
        Files.copy(folder.resolve("layer." + extension), out);
      }
    }
  }

  private static ReadOptions layer(String name) {
    return new ReadOptions(null, null, null, name);
  }

  private void assertRefused(String cause) {
    assertThatThrownBy(() -> Reading.of(zip))
        .isInstanceOf(DataException.class)
        .hasMessageContaining(cause);
  }
}
