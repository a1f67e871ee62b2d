package io.github.octagonhull.io.parquet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.octagonhull.io.Batches;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On files from other writers, which {@code make.sql} beside them describes. */
class ParquetReaderTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private static Path sample(String name) {
    return Path.of("src/test/resources/parquet", name + ".parquet");
  }

  private BatchReader open(Path file, String x, String y) throws IOException {
    return ParquetReader.open(file, new ReadOptions(null, x, y, null), warnings::add);
  }

  private BatchReader open(Path file) throws IOException {
    return open(file, null, null);
  }

  private static String counted(int i) {
    int lat = 50 - i % 89;
    String point = i % 11 > 0 ? " " + Texts.exact(Math.floorDiv(i, 40) / 8.0) + " " + lat : "";
    return Arrays.asList(i % 7 > 0 ? "g" + i % 5 : null, lat) + point;
  }

  @ParameterizedTest
  @ValueSource(strings = {"snappy", "gzip", "zstd", "brotli", "lz4", "pages-v2"})
  void readsEveryCodecAndEncodingInAnyNumberOfParts(String name) throws IOException {
    for (int parts = 1; parts <= 4; parts++) {
      assertThat(new Batches().from(open(sample(name)), parts, 0, 2))
          .isEqualTo(IntStream.range(0, 5000).mapToObj(i -> counted(i)).toList());
    }
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"snappy", "zstd", "pages-v2"})
  void aColumnMayFirstBeAskedForAtAnyRow(String name) throws IOException {
    int[] asked = {0};
    Batches late =
        new Batches((cells, row) -> ++asked[0] > 3333 && cells.number(1, row) == 14.125, false);
    assertThat(late.from(open(sample(name)), 1, 0, 2))
        .isEqualTo(
            IntStream.range(4520, 4560).filter(i -> i % 11 > 0).mapToObj(i -> counted(i)).toList());
  }

  @Test
  void readsEveryType() throws IOException {
    BatchReader reader = open(sample("mixed"));
    assertThat(reader.unreadableFields()).containsExactly("list");
    assertThat(reader.fields()).extracting(Field::name).contains("nested.a");
    assertThat(Batches.all(reader))
        .containsExactly(
            "[-1.1, 0.10000000000000000000, Zoë, true, 4294967295, 18446744073709551615, 1.1,"
                + " 1969-12-31, 10:20:30, 1969-12-31T23:59:59.500, 2020-01-01T10:00:00Z,"
                + " 00000000-0000-0001-0000-000000000002,  7.5, POINT (3 4)] -1.1 0.1");
  }

  @ParameterizedTest
  @CsvSource({
    "F, nested.a, 1.100000023841858 7.5",
    "u32, u64, 4294967295 18446744073709552000",
    "shape, shape, 3 4"
  })
  void takesTheColumnsNamed(String x, String y, String point) throws IOException {
    assertThat(new Batches().from(open(sample("mixed"), x, y), 1)).containsExactly("[] " + point);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "|EPSG:32633|POINT (1 2)|GEOMETRYCOLLECTION EMPTY",
        "point|EPSG:4326|POINT (1 2)|POINT (5 6)",
        "line||LINESTRING (1 2, 3 4)|LINESTRING (5 6, 7 8)",
        "polygons||MULTIPOLYGON (((0 0, 0 9, 9 0, 0 0), (1 1, 1 2, 2 1, 1 1)),"
            + " ((10 10, 10 11, 11 10, 10 10)))|POLYGON ((3 3, 3 4, 4 3, 3 3))"
      })
  void readsGeoParquet(String column, String code, String first, String last) throws IOException {
    BatchReader reader = open(sample("shapes"), column, column);
    assertThat(reader.crs().isSameAs(code == null ? Crs.unknown() : Crs.ofCode(code))).isTrue();
    assertThat(warnings).hasSize("polygons".equals(column) ? 1 : 0);
    Batches batches = new Batches((cells, row) -> true, true);
    assertThat(batches.from(reader, 1, 0)).hasSize(3).element(1).isEqualTo("[2]");
    // A point may come without a shape.
    List<String> found = new ArrayList<>();
    batches.lines.forEach(line -> found.add("POINT (" + line.substring(3).strip() + ")"));
    batches.shapes.forEach(shape -> found.add(shape.toText()));
    assertThat(found).contains(first, last);
  }

  @ParameterizedTest
  @CsvSource({
    "a_lon_deg, a_lat_deg, -0.75 -2,",
    "b_lon, b_lat, -0.75 2, an empty cell for minutes or a hemisphere",
    "c_lon, c_lat, -0.75 -2,",
    "d_lon_W, d_lat, 0.75 -2, outside the hemisphere"
  })
  void readsAnglesAsInCsv(String x, String y, String last, String doubt) throws IOException {
    BatchReader reader = open(sample("angles"), x, y);
    Batches batches = new Batches();
    assertThat(batches.from(reader, 1)).containsExactly("[] -70.5 -41.25", "[] " + last);
    assertThat(batches.doubts)
        .hasSize(doubt == null ? 0 : 1)
        .allMatch(text -> text.contains(doubt));
  }

  @ParameterizedTest
  @CsvSource({"lon, lat,", "ewkt, ewkt,", "hex, hex,", "pair, pair, 'as latitude, then longitude'"})
  void readsSignsAndWholeLocationsAsInCsv(String x, String y, String notice) throws IOException {
    BatchReader reader = open(sample("spellings"), x, y);
    assertThat(reader.crs().isSameAs(Crs.wgs84())).isEqualTo(x.equals("ewkt"));
    assertThat(new Batches().from(reader, 1)).containsExactly("[] -70.5 -41.25", "[] -0.75 -2");
    assertThat(warnings).hasSize(notice == null ? 0 : 1).allMatch(text -> text.contains(notice));
  }

  @Test
  void refusesTextInTwoSystems() {
    assertThatThrownBy(() -> Batches.all(open(sample("spellings"), "mixed", "mixed")))
        .hasMessageContaining("a row has SRID 3857, but earlier rows have 4326");
  }

  @Test
  void refusesGeometriesInTwoSystems() {
    assertThatThrownBy(() -> Batches.all(open(sample("two-srids"))))
        .hasMessageContaining("has geometries in SRID 3857 and in 4326");
  }

  @Test
  void readsParquetsOwnGeometryType() throws IOException {
    BatchReader reader = open(sample("geometry"));
    assertThat(reader.crs().isSameAs(Crs.wgs84())).isTrue();
    assertThat(Batches.all(reader)).containsExactly("[a] 1 2, 3 4");
  }

  private void place(String name, String where) throws IOException {
    Files.createDirectories(folder.resolve(where).getParent());
    Files.copy(sample(name), folder.resolve(where));
  }

  @Test
  void readsAFolderOfPartsWithItsPartitions() throws IOException {
    place("geometry", "site=S%C3%A3o+1%/part-10.parquet");
    place("geometry", "site=__HIVE_DEFAULT_PARTITION__/000000");
    place("geometry", ".hidden.parquet");
    Files.writeString(folder.resolve("_SUCCESS"), "");
    Files.writeString(folder.resolve("README"), "Two parts");
    assertThat(new Batches().from(open(folder), 2, 0, 1))
        .containsExactly("[a, São+1%] 1 2, 3 4", "[a, null] 1 2, 3 4");
  }

  @Test
  void aPartitionMayGiveTheHemisphere() throws IOException {
    place("late-text", "hemisphere=N/a.parquet");
    place("late-text", "hemisphere=SW/a.parquet");
    assertThat(new Batches().from(open(folder, "lon", "lat"), 1))
        .containsOnly("[] 10 50", "[] -10 -50");
  }

  @Test
  void textIsSettledByItsFirstValues() throws IOException {
    assertThat(open(sample("late-text"), "ewkt", "ewkt").crs().isSameAs(Crs.wgs84())).isTrue();
  }

  @Test
  void refusesTwoSystemsThatDifferentThreadsMeet() throws IOException {
    assertThatThrownBy(() -> new Batches().from(open(sample("late-srids")), 3))
        .isInstanceOf(BatchReader.BadSplit.class);
    assertThatThrownBy(() -> new Batches().from(open(sample("late-srids")), 1))
        .hasMessageContaining("has SRID 3857, but earlier rows have 4326");
  }

  @Test
  void refusesPartsThatNameTheirTextDifferently() throws IOException {
    place("late-srids", "a.parquet");
    place("lon-lat", "b.parquet");
    assertThatThrownBy(() -> open(folder)).hasMessageContaining("has its locations in \"lon_lat\"");
  }

  @Test
  void aPartWithoutRowsDecidesNothing() throws IOException {
    place("no-rows", "a.parquet");
    assertThat(Batches.all(open(folder))).isEmpty();
    place("geometry", "b.parquet");
    assertThat(open(folder).crs().isSameAs(Crs.wgs84())).isTrue();
    assertThat(Batches.all(open(folder))).containsExactly("[a] 1 2, 3 4");
  }

  @Test
  void aFolderAboveTheInputGivesAFieldOnlyIfItIsAskedFor() throws IOException {
    place("geometry", "run=7/year=2020/a.parquet");
    ReadOptions options = ReadOptions.DEFAULTS.withFields(List.of("Year"));
    BatchReader reader =
        ParquetReader.open(folder.resolve("run=7/year=2020/a.parquet"), options, warnings::add);
    assertThat(Batches.all(reader)).containsExactly("[a, 2020] 1 2, 3 4");
  }

  @Test
  void undeclaredWkbIsToldByItsBytesAndIsNoField() throws IOException {
    assertThatThrownBy(() -> open(sample("trips")))
        .hasMessageContaining("could be in \"start\" or \"stop\"; choose with geometry");
    ReadOptions options = new ReadOptions(null, null, null, "STOP", null);
    BatchReader reader = ParquetReader.open(sample("trips"), options, warnings::add);
    assertThat(reader.unreadableFields()).containsExactly("start");
    assertThat(reader.locationColumns()).containsExactly("stop");
    assertThat(Batches.all(reader)).containsExactly("[old text] 3 4");
  }

  @Test
  void readsZstandardWithALargeWindow() throws IOException {
    assertThat(Batches.all(open(sample("zstd-high")))).hasSize(300);
  }

  @Test
  void recordsMayBeAskedForInAnyOrder() throws IOException {
    List<Object> names = new ArrayList<>();
    Batch.Taker backwards =
        batch -> {
          int at = names.size();
          for (int record = batch.size() - 1; record >= 0; record--) {
            names.add(at, batch.columns().value(0, record));
          }
        };
    open(sample("pages-v2")).parts(new int[0], 1).get(0).read(new Batch(backwards));
    assertThat(names)
        .isEqualTo(IntStream.range(0, 5000).mapToObj(i -> i % 7 > 0 ? "g" + i % 5 : null).toList());
  }

  @Test
  void aPartMayLackFields() throws IOException {
    place("snappy", "a.parquet");
    place("mixed", "b.parquet");
    assertThat(new Batches().from(open(folder), 3, 0, 5))
        .hasSize(5001)
        .contains("[g1, null] 0 49")
        .endsWith("[null, Zoë] -1.1 0.1");
  }

  @ParameterizedTest
  @CsvSource({
    "shapes, b.parquet, is in another CRS",
    "geometry, _delta_log/0.parquet, deleted rows",
    "geometry, _temporary/0.parquet, is not finished"
  })
  void refusesAFolderThatIsNotOneLayer(String name, String where, String why) throws IOException {
    assertThatThrownBy(() -> open(folder)).hasMessageContaining("without Parquet files");
    place("geometry", "a.parquet");
    place(name, where);
    assertThatThrownBy(() -> open(folder)).hasMessageContaining(why);
  }

  @Test
  void refusesACutOrForeignFile() throws IOException {
    byte[] whole = Files.readAllBytes(sample("shapes"));
    for (int length = 0; length < whole.length; length += 1 + length / 4) {
      assertRefused(Arrays.copyOf(whole, length), length < 4 ? "not a Parquet" : "is cut short");
    }
  }

  @Test
  void comparesChecksums() throws IOException {
    byte[] bytes = Files.readAllBytes(sample("pages-v2"));
    bytes[60] ^= 1;
    assertRefused(bytes, "damaged");
  }

  @Test
  void refusesABombBeforeExpandingIt() throws IOException {
    // The first page's header gives its kind, and then its size without compression: now 2 GiB.
    String file = Files.readString(sample("gzip"), ISO_8859_1);
    String bomb = file.replaceFirst("(?s)^(PAR1\\x15\\x00\\x15)...", "$1þÿÿÿ\u000f");
    assertRefused(bomb.getBytes(ISO_8859_1), "a page or footer of 2,047 MiB");
  }

  private void assertRefused(byte[] bytes, String why) throws IOException {
    Path file = Files.write(folder.resolve("bad.parquet"), bytes);
    assertThatThrownBy(() -> Batches.all(open(file, "name", "lat")))
        .isInstanceOf(DataException.class)
        .hasMessageStartingWith(file + ": ")
        .hasMessageContaining(why);
  }
}
