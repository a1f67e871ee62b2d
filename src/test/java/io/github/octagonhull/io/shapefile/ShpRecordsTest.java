package io.github.octagonhull.io.shapefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.octagonhull.io.Batches;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.UsageException;
import io.github.octagonhull.record.ReadOptions;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShpRecordsTest {
  private static final List<String> THREE = List.of("POINT (0 0)", "POINT (1 1)", "POINT (2 4)");

  @TempDir Path folder;
  private Path shp;
  private Path shx;

  @BeforeEach
  void writeThreePoints() throws IOException {
    shp = RawLayer.of("a", "b", "c").writeTo(folder);
    shx = folder.resolve("layer.shx");
  }

  @Test
  void readsWhatGdalWrote() throws IOException {
    Reading cities = Reading.of(Path.of("test-data/cities.shp"));
    assertThat(cities.features()).hasSize(312);
    assertThat(cities.shapes().get(0)).isEqualTo("POINT (1.51667 42.5)");
    assertThat(cities.warnings()).isEmpty();
  }

  @Test
  void needsOnlyTheShp() throws IOException {
    Files.delete(shx);
    Files.delete(folder.resolve("layer.dbf"));
    assertThreePoints();
  }

  @Test
  void findsSidecarsInAnyCase() throws IOException {
    Files.move(folder.resolve("layer.dbf"), folder.resolve("LAYER.Dbf"));
    assertThat(Reading.of(shp).values()).containsExactly("a", "b", "c");
  }

  @Test
  @DisabledOnOs({OS.WINDOWS, OS.MAC})
  void leavesANamesakeItsOwnSidecars() throws IOException {
    Files.move(folder.resolve("layer.dbf"), folder.resolve("LAYER.DBF"));
    Files.copy(shp, folder.resolve("LAYER.SHP"));
    assertThat(Reading.of(shp).fields()).isEmpty();
  }

  @Test
  void skipsGapsAndPaddingByTheIndex() throws IOException {
    new RawLayer(1)
        .point(0, 0)
        .gap(12)
        .record(1, 1.0, 1.0, 0.0)
        .gap(6)
        .point(2, 4)
        .gap(40)
        .writeTo(folder);
    assertThreePoints();
  }

  @Test
  void followsARecordThatAnEditorMovedToTheEnd() throws IOException {
    new RawLayer(1).point(0, 0).point(9, 9).point(2, 4).point(1, 1).writeTo(folder);
    RawLayer.patch(shp, bytes -> bytes.putInt(184, 2));
    RawLayer.patch(shx, bytes -> bytes.putInt(108, 184 / 2));
    RawLayer.resize(shx, -8);
    assertThreePoints();
  }

  @ParameterizedTest
  @CsvSource({
    "108, 50",
    "108, 66",
    "108, 78",
    "108, 9999",
    "108, -1",
    "112, 2",
    "120, 14",
    "100, 0"
  })
  void walksWhenAnEntryIsWrong(int position, int value) throws IOException {
    RawLayer.patch(shx, bytes -> bytes.putInt(position, value));
    assertThreePoints("layer.shx: does not match");
  }

  @ParameterizedTest
  @ValueSource(ints = {-124, -24, -8, -3, 8})
  void walksWhenTheIndexHasTheWrongSize(int by) throws IOException {
    RawLayer.resize(shx, by);
    assertThreePoints("layer.shx: does not match");
  }

  @Test
  void walksWhenTheIndexSkipsARecord() throws IOException {
    RawLayer.patch(shx, bytes -> bytes.putInt(108, 78));
    RawLayer.resize(shx, -8);
    assertThreePoints("layer.shx: does not match");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void ignoresNumbersAShortHeaderLengthAndALittleJunk(boolean indexed) throws IOException {
    RawLayer.patch(shp, bytes -> bytes.putInt(24, 60).putInt(100, 5).putInt(128, 5));
    RawLayer.resize(shp, 5);
    keepIndex(indexed);
    assertThreePoints();
  }

  @Test
  void warnsOfMoreJunkAfterTheDeclaredEnd() throws IOException {
    RawLayer.resize(shp, 512);
    keepIndex(false);
    assertThreePoints("ignored 512 bytes");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void refusesACutAtEveryByte(boolean indexed) throws IOException {
    keepIndex(indexed);
    while (Files.size(shp) > Integer.BYTES) {
      RawLayer.resize(shp, -1);
      assertRefused("layer.shp: is cut short");
    }
  }

  @Test
  void refusesForeignAndEmptyFiles() throws IOException {
    Files.writeString(shp, "x,y\n1,2\n".repeat(30));
    assertRefused("is not a shapefile");
    Files.writeString(shp, "");
    assertRefused("is empty");
  }

  @Test
  void stopsAWalkAtAnImplausibleRecord() throws IOException {
    new RawLayer(1).point(0, 0).gap(12).point(1, 1).writeTo(folder);
    keepIndex(false);
    assertRefused("shape 2, at byte 128, is damaged");
  }

  @ParameterizedTest
  @CsvSource({"1, 3", "1, 2147483647", "1, -1", "-1, 2", "2147483647, 2"})
  void believesNoCountLargerThanItsRecord(int parts, int points) throws IOException {
    new RawLayer(3).shape(new int[] {parts, points, 0}, 0, 0, 1, 1).writeTo(folder);
    assertRefused("shape 1, at byte 100, is damaged");
  }

  @Test
  void findsDamageInsideARunOfPoints() throws IOException {
    RawLayer.patch(shp, bytes -> bytes.put(136, (byte) 77));
    assertRefused("shape 2, at byte 128, is damaged");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the file would not be sparse")
  void readsPastFourGibibytes() throws IOException {
    byte[] last = Arrays.copyOfRange(Files.readAllBytes(shp), 156, 184);
    long far = 5L << 30;
    try (FileChannel file = FileChannel.open(shp, StandardOpenOption.WRITE)) {
      file.truncate(156).write(ByteBuffer.wrap(last), far);
    }
    RawLayer.patch(shx, bytes -> bytes.putInt(116, (int) (far / 2)));
    assertThreePoints();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void partsGiveEveryPointOnceAndInOrder(boolean indexed) throws IOException {
    RawLayer layer = new RawLayer(1).field("v", 'N', 9, 0);
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < 120_000; i++) {
      layer.row(Integer.toString(i % 70));
      if (i % 9001 == 0) {
        layer.record(0);
      } else if (i % 7001 == 0) {
        layer.point(-1, -1).delete(i);
      } else {
        layer.point(i, -i);
        expected.add(List.of(i % 70) + " " + i + " " + -i);
      }
    }
    layer.writeTo(folder);
    keepIndex(indexed);
    List<String> found = new ArrayList<>();
    try (Shapefile file = Shapefile.open(shp, ReadOptions.DEFAULTS, found::add)) {
      assertThat(file.parts(new int[] {0}, 3)).hasSize(3);
      Batches batches = new Batches();
      batches.readAll(file, 3, 0);
      batches.lines.stream().filter(line -> !line.endsWith("]")).forEach(found::add);
      assertThat(file.progress()).isEqualTo(1);
    }
    assertThat(found).isEqualTo(expected);
  }

  @Test
  void hasNoGeometryColumnToChoose() throws IOException {
    RawLayer.of("a").writeTo(folder);
    ReadOptions options = new ReadOptions(null, null, null, "v", null);
    assertThatThrownBy(() -> Shapefile.open(shp, options, message -> {}))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("has one geometry");
  }

  private void keepIndex(boolean keep) throws IOException {
    if (!keep) {
      Files.delete(shx);
    }
  }

  private void assertThreePoints(String... warnings) throws IOException {
    Reading reading = Reading.of(shp);
    assertThat(reading.shapes()).isEqualTo(THREE);
    assertThat(reading.warnings())
        .zipSatisfy(List.of(warnings), (found, part) -> assertThat(found).contains(part));
  }

  private void assertRefused(String cause) {
    assertThatThrownBy(() -> Reading.of(shp))
        .isInstanceOf(DataException.class)
        .hasMessageContaining(cause);
  }
}
