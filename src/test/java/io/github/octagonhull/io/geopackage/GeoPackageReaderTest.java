package io.github.octagonhull.io.geopackage;

import static io.github.octagonhull.io.geopackage.GeoPackages.blob;
import static io.github.octagonhull.io.geopackage.GeoPackages.layer;
import static io.github.octagonhull.io.geopackage.GeoPackages.registered;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.octagonhull.io.Batches;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.UsageException;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeoPackageReaderTest {
  @TempDir Path folder;
  private Path file;
  private final List<String> warnings = new ArrayList<>();

  @BeforeEach
  void nameTheFile() {
    file = folder.resolve("a #1 100%.gpkg");
  }

  private BatchReader open(String layer) throws IOException {
    return GeoPackageReader.open(file, new ReadOptions(null, null, null, layer), warnings::add);
  }

  private void makeOnePoint(String... more) throws Exception {
    String point = "INSERT INTO t VALUES (1, " + blob("POINT (1 2)") + ", 'a')";
    GeoPackages.make(file, layer("t", "g TEXT"), point, String.join("; ", more) + "; SELECT 1");
  }

  @Test
  void readsEveryTypeAndSkipsEmptyGeometries() throws Exception {
    GeoPackages.make(
        file,
        layer("t", "s TEXT(9), n MEDIUMINT, r FLOAT, b BOOLEAN, d DATE, t DATETIME, raw BLOB"),
        "INSERT INTO t VALUES (1, %s, 'Zoë', 7, 1.5, 1, '2020-02-29', '2020-01-01T10:00:00Z', x'00')"
            .formatted(blob("LINESTRING (1 2, 3 4)")),
        "INSERT INTO t (geom, s) VALUES (%s, ''), (NULL, CAST(x'41E9' AS TEXT))"
            .formatted(blob("POINT EMPTY")));
    BatchReader reader = open(null);
    assertThat(reader.unreadableFields()).containsExactly("raw");
    assertThat(Batches.all(reader))
        .containsExactly(
            "[1, Zoë, 7, 1.5, true, 2020-02-29, 2020-01-01T10:00:00Z] 1 2, 3 4",
            "[2, , null, null, null, null, null]",
            "[3, A\\xE9, null, null, null, null, null]");
    assertThat(warnings).isEmpty();
  }

  @Test
  void warnsOfAValueThatIsNotOfItsType() throws Exception {
    GeoPackages.make(file, layer("t", "n INT"), "INSERT INTO t VALUES (1, NULL, 'many')");
    assertThat(Batches.all(open(null))).containsExactly("[1, null]");
    assertThat(warnings).singleElement().asString().contains("\"n\"", "many", "not of its type");
  }

  @Test
  void choosesAmongLayersOfAnyName() throws Exception {
    String odd = "x`\"; DROP TABLE t; --'";
    makeOnePoint(layer(odd, "\"a`b\" TEXT"));
    assertThatThrownBy(() -> open(null))
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll("several layers", "\"t\"", odd);
    assertThatThrownBy(() -> open("u")).hasMessageContaining("has no layer \"u\"");
    assertThat(Batches.all(open(odd))).isEmpty();
    assertThat(Batches.all(open("T"))).containsExactly("[1, a] 1 2");
  }

  @Test
  void partsGiveEveryRowOnceAndOtherCellsOnDemand() throws Exception {
    GeoPackages.make(
        file,
        layer("t", "n INT"),
        "WITH RECURSIVE i(i) AS (SELECT -50 UNION ALL SELECT i + 1 FROM i WHERE i < 49)"
            + " INSERT INTO t SELECT 1000 * i, NULL, i FROM i");
    try (BatchReader reader = open(null)) {
      assertThat(reader.parts(new int[0], 3)).hasSize(3);
    }
    // Asking for an earlier record makes the query go back.
    Batches odd = new Batches((cells, row) -> cells.value(1, row / 2) != null, false);
    assertThat(odd.from(open(null), 3, 0))
        .isEqualTo(IntStream.range(-50, 50).mapToObj(i -> "[" + 1000 * i + "]").toList());
    assertThat(
            new Batches((cells, row) -> cells.value(1, row).equals(7L), false)
                .from(open(null), 3, 0))
        .containsExactly("[7000]");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8", "UTF-16le"})
  void blocksAndSingleRowsAgree(String encoding) throws Exception {
    try (Connection database = GeoPackages.connect(file)) {
      GeoPackages.run(
          database,
          "PRAGMA encoding = '" + encoding + "'",
          GeoPackages.TABLES,
          layer("t", "id TEXT, entry REAL"),
          """
          WITH RECURSIVE i(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM i WHERE i < 600)
          INSERT INTO t SELECT i * i, CASE i %% 4 WHEN 0 THEN %s WHEN 1 THEN %s WHEN 2 THEN x'' END,
            CASE i %% 5 WHEN 0 THEN 'NULL' WHEN 1 THEN 'é'' ' WHEN 2 THEN '' END,
            0.3 + i %% 3 * 5e-17 FROM i"""
              .formatted(blob("POINT (1 2)"), blob("LINESTRING (0 0, 3 4)")));
    }
    List<String> rows = new Batches().from(open(null), 1, 1, 2);
    assertThat(rows)
        .hasSize(600)
        .startsWith("[é' , 0.30000000000000004] 0 0, 3 4", "[, 0.3000000000000001]", "[null, 0.3]");
    assertThat(new Batches().from(open(null), 4, 1, 2)).isEqualTo(rows);
  }

  @Test
  void choosesAmongGeometryColumns() throws Exception {
    makeOnePoint(
        "ALTER TABLE t ADD nest POINT",
        "UPDATE t SET nest = " + blob("POINT (5 6)"),
        "INSERT INTO gpkg_spatial_ref_sys VALUES (7, 'EPSG', 32633, '')");
    assertThat(Batches.all(open(null))).containsExactly("[1, a] 1 2");
    BatchReader nests = openGeometry("NEST");
    assertThat(nests.crs().name()).isEqualTo("EPSG:32633");
    assertThat(nests.unreadableFields()).containsExactly("geom");
    assertThat(Batches.all(nests)).containsExactly("[1, a] 5 6");
    assertThatThrownBy(() -> openGeometry("g")).hasMessageContaining("are \"geom\", \"nest\"");
  }

  private BatchReader openGeometry(String column) throws IOException {
    return GeoPackageReader.open(
        file, new ReadOptions(null, null, null, column, null), warnings::add);
  }

  @Test
  void aDamagedGeometryThatIsNotChosenIsPassedOver() throws Exception {
    makeOnePoint("INSERT INTO t (geom) VALUES (x'01'), ((SELECT substr(geom, 1, 60) FROM t))");
    assertThat(new Batches((cells, row) -> cells.value(1, row) != null, false).from(open(null), 1))
        .containsExactly("[] 1 2");
  }

  @Test
  void givesShapesWhole() throws Exception {
    String wkt = "POLYGON ((0 0, 0 9, 9 0, 0 0), (1 1, 2 1, 1 2, 1 1))";
    makeOnePoint("UPDATE t SET geom = " + blob(wkt));
    Batches batches = new Batches((cells, row) -> true, true);
    batches.from(open(null), 1);
    assertThat(batches.shapes).singleElement().hasToString(wkt);
  }

  @Test
  void readsAViewUnlessItNeverEnds() throws Exception {
    makeOnePoint(
        "CREATE VIEW v AS SELECT geom, g || '!' AS loud FROM t",
        registered("v"),
        "CREATE VIEW w AS WITH RECURSIVE i(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM i)"
            + " SELECT NULL AS geom FROM i WHERE i < 0",
        registered("w"));
    assertThat(Batches.all(open("v"))).containsExactly("[a!] 1 2");
    assertThatThrownBy(() -> Batches.all(open("w"))).hasMessageContaining("save the view");
  }

  @Test
  void seesWhatAnEditorHasSavedToItsLogAndLeavesNoFileBehind() throws Exception {
    makeOnePoint();
    try (Connection editor = GeoPackages.connect(file)) {
      GeoPackages.run(editor, "PRAGMA journal_mode = WAL", "UPDATE t SET g = 'saved'");
      GeoPackages.run(editor, "BEGIN", "UPDATE t SET g = 'unsaved'");
      assertThat(Batches.all(open(null))).containsExactly("[1, saved] 1 2");
    }
    assertThat(Batches.all(open(null))).containsExactly("[1, saved] 1 2");
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "epsg|32633|undefined|EPSG:32633",
        "NONE|-1|undefined|",
        "GDAL|99999|LOCAL_CS[\"Undefined SRS\"]|",
        "NONE|100000|PROJCS[\"Own grid\"]|Own grid"
      })
  void findsTheSystem(String organization, int code, String wkt, String name) throws Exception {
    makeOnePoint(
        "INSERT INTO gpkg_spatial_ref_sys VALUES (7, '%s', %d, '%s')"
            .formatted(organization, code, wkt));
    try (BatchReader reader = open(null)) {
      assertThat(reader.crs().isKnown() ? reader.crs().name() : null).isEqualTo(name);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "UPDATE t SET geom = substr(geom, 1, 70)|feature 1 is unreadable, as it is cut short",
        "UPDATE t SET geom = substr(geom, 57)|not in a GeoPackage's standard form",
        "UPDATE gpkg_geometry_columns SET column_name = 'gone'|no such column: gone",
        "DELETE FROM gpkg_geometry_columns|has no layer of features",
        "DROP TABLE gpkg_geometry_columns; DROP TABLE gpkg_contents|but no GeoPackage",
        "UPDATE t SET geom = zeroblob(7e7)|more than 64 MiB",
        "DROP TABLE t; CREATE VIEW t AS SELECT zeroblob(1e8) AS geom|more than 64 MiB"
      })
  void namesWhatIsWrong(String damage, String message) throws Exception {
    makeOnePoint(damage);
    assertThatThrownBy(() -> Batches.all(open(null)))
        .isInstanceOf(DataException.class)
        .hasMessageStartingWith(file + ": ")
        .hasMessageContaining(message);
  }

  @Test
  void theLimitIsForEachRowAndNotForTheirSum() throws Exception {
    makeOnePoint(
        "UPDATE t SET g = hex(zeroblob(17e6))", "INSERT INTO t (geom, g) SELECT geom, g FROM t");
    assertThat(Batches.all(open(null)).stream().map(row -> row.substring(row.indexOf(']'))))
        .containsExactly("] 1 2", "] 1 2");
  }

  @Test
  void refusesACutOrForeignFile() throws Exception {
    makeOnePoint();
    byte[] whole = Files.readAllBytes(file);
    for (int length : new int[] {0, 50, 4096, whole.length - 4096, whole.length - 1}) {
      Files.write(file, Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> Batches.all(open(null)))
          .hasMessageContaining(length == 0 ? "is not a GeoPackage" : "is cut short");
    }
  }
}
