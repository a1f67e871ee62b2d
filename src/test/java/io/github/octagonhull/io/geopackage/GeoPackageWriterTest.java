package io.github.octagonhull.io.geopackage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.octagonhull.io.Batches;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.Feature;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import io.github.octagonhull.record.ReadOptions;
import io.github.octagonhull.record.Table;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.io.WKTReader;

class GeoPackageWriterTest {
  @TempDir Path folder;

  private Path write(String name, List<Field> fields, List<Object> values, String... shapes)
      throws Exception {
    List<Feature> features = new ArrayList<>();
    for (String wkt : shapes) {
      features.add(new Feature(values, new WKTReader().read(wkt)));
    }
    Table table = new Table(fields, Crs.wgs84(), features);
    new GeoPackageWriter().write(table, name, each -> Files.newOutputStream(folder.resolve(each)));
    return folder.resolve(name);
  }

  private static BatchReader open(Path file) throws Exception {
    return GeoPackageReader.open(file, ReadOptions.DEFAULTS, warning -> {});
  }

  @ParameterizedTest
  @ValueSource(strings = {"hulls.gpkg", "a`); DROP TABLE x; --'.gpkg", "gpkg_contents.gpkg"})
  void keepsNamesTypesAndValues(String name) throws Exception {
    List<Field> fields =
        List.of(
            new Field("a long name, with `quotes\" and 'more'", FieldType.TEXT),
            new Field("FID", FieldType.INTEGER),
            new Field("geom", FieldType.REAL),
            new Field("day", FieldType.DATE),
            new Field("seen", FieldType.BOOLEAN));
    List<Object> values = List.of("007", Long.MAX_VALUE, 0.1 + 0.2, LocalDate.EPOCH, true);
    BatchReader reader = open(write(name, fields, values, "LINESTRING (0.1 2, 3 4)"));
    assertThat(reader.crs().isSameAs(Crs.wgs84())).isTrue();
    assertThat(reader.fields().subList(1, 6)).isEqualTo(fields);
    assertThat(new Batches().from(reader, 1, 1, 2, 3, 4, 5))
        .containsExactly(values + " 0.1 2, 3 4");
  }

  @ParameterizedTest
  @CsvSource({"2022-05-06T07:08:09Z, true", "007, false"})
  void timestampsKeepTheirTypeUnlessAValueIsNone(String value, boolean isKept) throws Exception {
    List<Field> fields = List.of(Field.ofTimestamps("seen"));
    BatchReader reader = open(write("a.gpkg", fields, List.of(value), "POINT (1 2)"));
    assertThat(reader.fields().get(1).holdsTimestamps()).isEqualTo(isKept);
    assertThat(Batches.all(reader)).containsExactly("[1, " + value + "] 1 2");
  }

  @ParameterizedTest
  @CsvSource({"1234567890123456789, INTEGER", "0.25, REAL", "12345678901234567890.5, TEXT"})
  void losesNoDigitOfADecimal(BigDecimal value, FieldType type) throws Exception {
    List<Field> fields = List.of(new Field("n", FieldType.DECIMAL));
    BatchReader reader = open(write("a.gpkg", fields, List.of(value), "POINT (1 2)"));
    assertThat(reader.fields().get(1).type()).isEqualTo(type);
    assertThat(Batches.all(reader)).containsExactly("[1, " + value + "] 1 2");
  }

  @ParameterizedTest
  @CsvSource({"POINT (3 4), POINT", "'LINESTRING (1 2, 3 4)', GEOMETRY"})
  void declaresTheShapesAndTheirBounds(String second, String type) throws Exception {
    Path file = write("a.gpkg", List.of(), List.of(), "POINT (1 2)", second);
    try (Connection database = GeoPackages.connect(file)) {
      String sql =
          "SELECT geometry_type_name, min_x, min_y, max_x, max_y"
              + " FROM gpkg_geometry_columns JOIN gpkg_contents USING (table_name)";
      assertThat(Sqlite.run(database, sql))
          .containsExactly(List.of(type, "1.0", "2.0", "3.0", "4.0"));
    }
  }

  @Test
  void replacesOnlyItsOwnLayer() throws Exception {
    Path file = write("hulls.gpkg", List.of(), List.of(), "POINT (1 2)");
    new GeoPackageWriter().willReplace(file);
    try (Connection editor = GeoPackages.connect(file)) {
      GeoPackages.run(editor, "PRAGMA journal_mode = WAL", "CREATE TABLE roads (fid)");
      assertThatThrownBy(() -> new GeoPackageWriter().willReplace(file))
          .hasMessageContaining("would destroy \"roads\" in it");
    }
  }
}
